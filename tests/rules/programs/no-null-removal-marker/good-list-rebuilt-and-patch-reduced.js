export class Sprites {
  constructor() {
    this._all = [];
  }
  add(sprite) {
    sprite.at = this._all.push(sprite) - 1;
  }
  remove(sprite) {
    this._all[sprite.at] = undefined;
  }
}

export function compact(sprites) {
  const kept = [];
  for (const sprite of sprites._all) if (sprite) kept.push(sprite);
  sprites._all = kept;
}

export function deleteLabels(bucket, names) {
  const cleared = names.reduce((labelMap, name) => {
    labelMap[name] = null;
    return labelMap;
  }, {});
  return bucket.setLabels(cleared);
}
