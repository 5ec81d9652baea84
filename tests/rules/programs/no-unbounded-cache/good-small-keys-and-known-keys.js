import { SOURCES } from "./sources.js";

const boxes = {};
export function box(value) {
  const isSmall = value >= 0 && value < 256;
  if (boxes[value]) return boxes[value];
  const made = makeBox(value);
  if (isSmall) boxes[value] = made;
  return made;
}

const loaded = new Map();
export function load(file) {
  if (!loaded.has(file)) loaded.set(file, SOURCES[file]);
  return loaded.get(file);
}
