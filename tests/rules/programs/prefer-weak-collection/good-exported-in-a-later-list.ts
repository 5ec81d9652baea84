const owners = new Map<Node, string>();

function claim(node: Node, owner: string): boolean {
  if (owners.has(node)) return false;
  owners.set(node, owner);
  return true;
}

export { claim, owners };
