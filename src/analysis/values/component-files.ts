import { HOOKS, TEARDOWN_HOOKS } from "../platform/index.js";
import { callsNamed, enclosingFunction, perFile, receiverOf, type File, type Node } from "../syntax/index.js";

const SCRIPT_ELEMENT = /<!--[^]*?(?:-->|$)|<script\b((?:[^<>"']|"[^"]*"|'[^']*')*)>/g;

/** The ranges of a file whose top level runs once for each instance of a component. */
const instanceRanges = perFile((file): (readonly [number, number])[] => {
  const { name, source } = file;
  const isVue = name.endsWith(".vue");
  if (!isVue && !name.endsWith(".svelte")) return mountsAtTopLevel(file) ? [[0, source.text.length]] : [];
  return [...source.text.matchAll(SCRIPT_ELEMENT)]
    .filter(
      ([, attributes]) =>
        attributes !== undefined && (isVue ? /\bsetup\b/.test(attributes) : !/\bmodule\b/.test(attributes)),
    )
    .map(({ index }) => [index, source.text.indexOf("</script", index)]);
});

/** A script that a processor has cut out of its component still shows what it is by its hooks. */
function mountsAtTopLevel(file: File): boolean {
  const mountHooks = [...HOOKS].flatMap(([name, { runsAgain }]) => (runsAgain ? [] : name));
  return callsNamed(file, [...mountHooks, ...TEARDOWN_HOOKS]).some(
    (call) => !receiverOf(call) && !enclosingFunction(call),
  );
}

/** Whether `node` is in Vue's `<script setup>` or in a Svelte component's own script. */
export function isInInstanceScript(file: File, { range: [start] }: Node): boolean {
  return instanceRanges(file).some(([from, to]) => from <= start && start < to);
}
