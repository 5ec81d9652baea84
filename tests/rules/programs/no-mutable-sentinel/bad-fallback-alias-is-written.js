const EMPTY_PROPS = {}; // expect

export function createNode(tag, props, key) {
  const own = props || EMPTY_PROPS; // or-here
  if (key !== undefined) own.key = key; // or-here
  return { tag, props: own };
}

export function emptyNode(tag) {
  return { tag, props: EMPTY_PROPS };
}

export function hasProps(node) {
  return node.props !== EMPTY_PROPS;
}
