import parser from "@typescript-eslint/parser";

const MIRRORED = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "===": "===", "!=": "!=", "!==": "!==" };

/** The program's nodes, each with its parent, and its variables. */
export function parse({ text, file }) {
  const { ast, scopeManager, visitorKeys } = parser.parseForESLint(text, {
    filePath: file,
    range: true,
    loc: true,
    sourceType: "module",
  });
  const nodes = [ast];
  for (const node of nodes) {
    for (const child of visitorKeys[node.type].flatMap((key) => node[key] ?? []).filter(Boolean)) {
      child.parent = node;
      nodes.push(child);
    }
  }
  return { text, nodes, variables: scopeManager.scopes.flatMap((scope) => scope.variables) };
}

const source = (text, node) => text.slice(...node.range);
const insert = (at, text) => ({ range: [at, at], text });
const holds = (outer, inner) => outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];

function rename(identifier, name) {
  const { parent, range } = identifier;
  const property = parent.type === "AssignmentPattern" ? parent.parent : parent;
  const isShorthand = property.shorthand && property.range[0] === range[0];
  return {
    range: [range[0], range[0] + identifier.name.length],
    text: isShorthand ? `${identifier.name}: ${name}` : name,
  };
}

/** Operands and receivers that are plain reads, which can be wrapped without changing how a statement parses. */
function wrappable({ nodes }) {
  return nodes.filter(({ type, parent, range }) => {
    if (!/^(?:Identifier|MemberExpression)$/.test(type) || parent.optional) return false;
    const isHere = (other) => other?.range[0] === range[0] && other.range[1] === range[1];
    if (parent.type === "MemberExpression") return isHere(parent.object) && !/^TS/.test(parent.parent.type);
    return parent.type === "BinaryExpression" || (parent.type === "CallExpression" && parent.arguments.some(isHere));
  });
}

/** Each gives the independent changes that it can make to a program; none changes the meaning or the line numbers. */
export const REWRITES = {
  "rename a local": ({ variables }) =>
    variables
      .filter(
        ({ defs, scope }) =>
          defs.length === 1 && defs[0].type === "Variable" && scope.variableScope.type === "function",
      )
      // A function's name says what it is for, and rules read that.
      .filter(({ defs }) => !/Function/.test(defs[0].node.init?.type))
      .map((variable, i) =>
        [...new Set([...variable.identifiers, ...variable.references.map((one) => one.identifier)])].map((node) =>
          rename(node, `v${i}`),
        ),
      ),

  "private x to #x": ({ nodes, text }) =>
    nodes
      .filter(
        ({ type, accessibility, computed, kind }) =>
          /^(?:Property|Method)Definition$/.test(type) &&
          accessibility === "private" &&
          !computed &&
          (kind === "method") === (type === "MethodDefinition"),
      )
      .flatMap(({ key, range, parent }) => {
        const namesakes = nodes.filter(
          (node) =>
            node.name === key.name && node !== key && (node.parent.property === node || node.parent.key === node),
        );
        if (!namesakes.every((node) => node.parent.object?.type === "ThisExpression" && holds(parent, node))) return [];
        const modifier = text.indexOf("private", range[0]);
        return [
          [
            { range: [modifier, modifier + 7], text: "" },
            ...[key, ...namesakes].map((node) => insert(node.range[0], "#")),
          ],
        ];
      }),

  "alias a parameter": ({ variables }) =>
    variables
      .filter(
        ({ defs: [first], references }) =>
          first?.type === "Parameter" &&
          first.name.name !== "this" &&
          first.node.body?.type === "BlockStatement" &&
          first.node.parent.kind !== "constructor" &&
          references.every((one) => one.isReadOnly() && holds(first.node.body, one.identifier)),
      )
      .map(({ name, defs, references }, i) => [
        insert(defs[0].node.body.range[0] + 1, ` const alias${i} = ${name};`),
        ...references.map(({ identifier }) => rename(identifier, `alias${i}`)),
      ]),

  "alias this": ({ nodes }) =>
    nodes
      .filter(({ type, kind, value }) => type === "MethodDefinition" && kind === "method" && value.body)
      .filter(
        ({ value }) =>
          !nodes.some((node) => node !== value && /^(?:Function|Class)/.test(node.type) && holds(value, node)),
      )
      .map(({ value: { body } }) => [
        insert(body.range[0] + 1, " const that = this;"),
        ...nodes
          .filter((node) => node.type === "ThisExpression" && holds(body, node))
          .map(({ range }) => ({ range, text: "that" })),
      ]),

  "add parentheses": (program) =>
    wrappable(program)
      .filter(
        ({ range }) =>
          !/(?:^|\n)\s*$/.test(program.text.slice(0, range[0])) && !source(program.text, { range }).includes("?."),
      )
      .map(({ range }) => [insert(range[0], "("), insert(range[1], ")")]),

  "add !": (program, { isTypeScript }) =>
    isTypeScript ? wrappable(program).map(({ range }) => [insert(range[1], "!")]) : [],

  "arrow to function": ({ nodes, text }) =>
    nodes
      .filter(
        (node) =>
          node.type === "ArrowFunctionExpression" &&
          /^(?:async )?\(/.test(source(text, node)) &&
          !/\b(?:this|arguments|super)\b/.test(source(text, node)),
      )
      .map(({ range, body, async, params, returnType }) => {
        const arrow = text.indexOf("=>", (returnType ?? params.at(-1))?.range[1] ?? range[0]);
        const isBlock = body.type === "BlockStatement";
        return [
          insert(range[0] + (async ? 6 : 0), "function "),
          { range: [arrow, arrow + 2], text: isBlock ? "" : "{ return (" },
          insert(range[1], isBlock ? "" : "); }"),
        ];
      }),

  "flip a comparison": ({ nodes, text }) =>
    nodes
      .filter(
        ({ type, operator, loc }) =>
          type === "BinaryExpression" && operator in MIRRORED && loc.start.line === loc.end.line,
      )
      .filter(
        (node) =>
          !/[^=!<>]=[^=>]|\+\+|--/.test(source(text, node)) &&
          !nodes.some((other) => other !== node && other.operator in MIRRORED && holds(node, other)),
      )
      .map(({ range, left, right, operator }) => [
        { range, text: `(${source(text, right)}) ${MIRRORED[operator]} (${source(text, left)})` },
      ]),
};

export function applyEdits(text, edits) {
  const lastFirst = edits.toSorted((a, b) => b.range[0] - a.range[0] || b.range[1] - a.range[1]);
  return lastFirst.reduce(
    (result, { range, text: put }) => result.slice(0, range[0]) + put + result.slice(range[1]),
    text,
  );
}
