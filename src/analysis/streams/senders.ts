import {
  ADDRESS_CONVERTERS,
  ADDRESS_KEYS,
  HTTP_CLIENTS,
  INPUT_METHODS,
  isAddressName,
  isDecompressorName,
  isFetchName,
  isOptionsName,
  isSettingName,
  SENDER_BY_EVENT,
  SENDER_BY_FUNCTION,
  SENDER_BY_NAME,
  SENDER_BY_TYPE,
  SERVER_MAKERS,
  SOCKET_MODULES,
  SOCKET_OPENERS,
  type Sender,
} from "../platform/index.js";
import {
  functionTaking,
  isInvocation,
  lastName,
  receiverOf,
  remembered,
  variableOf,
  type File,
  type Invocation,
  type Node,
} from "../syntax/index.js";
import {
  branchesOf,
  callSitesOf,
  constantOf,
  externalName,
  isPublic,
  optionOf,
  placeOf,
  present,
  typeOf,
} from "../values/index.js";
import { stageName, upstreamOf, valuesGivenTo } from "./upstream.js";

/** Who decides how much `source` gives. What the file shows goes before what names and types suggest. */
export const senderOf = remembered((file, source: Node): Sender => {
  const stages = upstreamOf(file, source);
  const firstAnswer = (ask: (file: File, stage: Node) => Sender | undefined): Sender | undefined =>
    stages.map((stage) => ask(file, stage)).find(Boolean);
  const sender = firstAnswer(shownSender) ?? firstAnswer(namedSender) ?? firstAnswer(typedSender);
  return sender ?? (stages.some(isDecompressor) ? "archives" : "unknown");
}, "unknown");

export function isDecompressor(stage: Node): boolean {
  return isInvocation(stage) && isDecompressorName(stageName(stage));
}

function shownSender(file: File, stage: Node): Sender | undefined {
  if (externalName(file, stage) === "process.stdin") return "stdin";
  if (!isInvocation(stage)) return undefined;
  const name = stageName(stage);
  const [module = ""] = externalName(file, stage.callee).split(".");
  const [first, second] = stage.arguments;
  if (INPUT_METHODS.has(name)) return first && SENDER_BY_EVENT.get(String(constantOf(file, first)));
  if (SERVER_MAKERS.has(name)) return SOCKET_MODULES.has(module) ? "sockets" : "requests";
  if (SOCKET_OPENERS.has(name) && SOCKET_MODULES.has(module))
    return first && isOwnPeer(file, first, second) ? "replies" : "sockets";
  if (isFetchName(name) || HTTP_CLIENTS.has(module))
    return first && isGivenAddress(file, first) ? "given-addresses" : "replies";
  return SENDER_BY_FUNCTION.get(name);
}

/** Whether `connect(first, second)` reaches a host that is written out, or a socket on this machine. */
function isOwnPeer(file: File, first: Node, second: Node | undefined): boolean {
  const option = optionOf(file, first, "host");
  if (option !== undefined) return option === null || constantOf(file, option) !== undefined;
  if (!second || typeOf(file, second).some(({ category }) => category === "function")) return true;
  return constantOf(file, second) !== undefined;
}

function namedSender(file: File, stage: Node): Sender | undefined {
  // A place's key is the original name behind an alias or a pattern.
  return senderCalled(lastName(stage)) ?? senderCalled(placeOf(file, stage)?.key ?? "");
}

function typedSender(file: File, stage: Node): Sender | undefined {
  const names = present(typeOf(file, stage)).flatMap((type) => [type.name, ...(type.bases?.() ?? [])]);
  return names.map((name) => SENDER_BY_TYPE.get(name)).find(Boolean);
}

/** Whether the host in an address is chosen outside the file, by a caller or in a request. */
const isGivenAddress = remembered(
  (file, address: Node): boolean =>
    branchesOf(address).some(
      (node) => isHandedIn(file, node) || hostPartsOf(file, node).some((part) => isGivenAddress(file, part)),
    ),
  false,
);

function isHandedIn(file: File, node: Node): boolean {
  const place = placeOf(file, node);
  const taker = place && !place.root.node && functionTaking(place.root.variable);
  if (!taker || isSettingName(place.key) || isSettingName(place.root.key)) return false;
  if (place.parent) return senderCalled(place.root.key) === "requests" || isAddressName(place.key);
  return !isOptionsName(place.key) && (isPublic(file, taker) || callSitesOf(file, taker).length === 0);
}

function senderCalled(name: string): Sender | undefined {
  return SENDER_BY_NAME.find(([, isNamedSo]) => isNamedSo(name))?.[0];
}

/** The parts of an address that its host comes from. */
function hostPartsOf(file: File, address: Node): readonly Node[] {
  switch (address.type) {
    case "TemplateLiteral":
      return isBeforeHost(address.quasis[0]?.value.raw) ? address.expressions.slice(0, 1) : [];
    case "BinaryExpression":
      return [isBeforeHost(constantOf(file, address.left)) ? address.right : address.left];
    case "ObjectExpression":
      return [...ADDRESS_KEYS].flatMap((key) => optionOf(file, address, key) ?? []);
    case "MemberExpression":
      return ADDRESS_KEYS.has(lastName(address)) ? [address.object] : [];
    case "NewExpression":
    case "CallExpression":
      return convertedBy(address);
    case "Identifier": {
      const variable = variableOf(file, address);
      return variable ? valuesGivenTo(file, variable) : [];
    }
    default:
      return [];
  }
}

function isBeforeHost(text: unknown): boolean {
  return typeof text === "string" && (text === "" || text.endsWith("//"));
}

/** The address behind `new URL(path, base)`, `parse(address)` or `address.toString()`. */
function convertedBy(call: Invocation): Node[] {
  const [first, second] = call.arguments;
  if (stageName(call) === "URL") return [second ?? first].flatMap((part) => part ?? []);
  const converted = first ?? (call.type === "CallExpression" ? receiverOf(call) : undefined);
  return converted && ADDRESS_CONVERTERS.has(stageName(call)) ? [converted] : [];
}
