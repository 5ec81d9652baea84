import { decoratorsOf, lifeCycleOf } from "../../flow/index.js";
import { INITIALISERS, isRootName } from "../../platform/index.js";
import {
  consumerOf,
  isModuleLevel,
  isNullish,
  passedTo,
  remembered,
  type File,
  type Node,
} from "../../syntax/index.js";
import {
  classAt,
  constantOf,
  hostOf,
  isInstance,
  lifetimeOf,
  nameOf,
  occurrencesOf,
  optionOf,
  storedHome,
  writesOf,
  type Place,
} from "../../values/index.js";
import { isRootFile } from "./hooks.js";

function constructionsOf(file: File, owner: Place): Node[] {
  const uses = isInstance(owner) && owner.parent ? occurrencesOf(file, owner.parent) : [];
  return uses.map(consumerOf).filter((consumer, i) => consumer.type === "NewExpression" && consumer.callee === uses[i]);
}

/** Whether the file makes an instance, and later empties the place that holds it. */
export function isDroppedByItsUser(file: File, owner: Place): boolean {
  return constructionsOf(file, owner).some((construction) => {
    const home = storedHome(file, construction);
    return (
      home &&
      writesOf(file, home).some(
        ({ node, value }) =>
          value &&
          isNullish(value) &&
          node.type === "AssignmentExpression" &&
          !INITIALISERS.has(nameOf(file, hostOf(node))),
      )
    );
  });
}

/** Whether the program makes only one such object: the root component, a root service, or a module's own instance. */
export const isSingle = remembered((file, owner: Place): boolean => {
  if (!isInstance(owner)) return lifeCycleOf(file, owner) ? isRootFile(file) : isModulesOwn(file, owner);
  const isProvidedInRoot = decoratorsOf(classAt(owner.parent)).some(({ arguments: [options] }) => {
    const injector = options && optionOf(file, options, "providedIn");
    return injector && constantOf(file, injector) === "root";
  });
  if (isProvidedInRoot || isRootName(owner.parent?.key ?? "")) return true;
  const [construction, another] = constructionsOf(file, owner);
  if (!construction || another) return false;
  const home = storedHome(file, construction);
  return (
    isModuleLevel(construction) ||
    (home !== undefined &&
      (home.parent === owner.parent || isModuleLevel(home.variable?.defs[0]?.name ?? construction)))
  );
}, false);

/** A module's exports, or a literal at its top level that is not passed on to become a class or a mixin. */
function isModulesOwn(file: File, owner: Place): boolean {
  return (
    owner.external !== undefined || (lifetimeOf(file, owner) === "module" && !(owner.node && passedTo(owner.node)))
  );
}
