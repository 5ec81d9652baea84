interface TagSet {
  add(tag: string): TagSet;
  equals(other: TagSet): boolean;
}
interface State { tags: TagSet; revision: number }

export function addTag(state: State, tag: string): State {
  const tags = state.tags.add(tag);
  // add() gives back its receiver when the tag is already there.
  if (tags === state.tags) return state;
  return { tags, revision: state.revision + 1 };
}
