export function without(original, isUnwanted) {
  let items = original;
  for (let i = 0; i < items.length; i++) {
    if (isUnwanted(items[i])) {
      if (items === original) items = original.slice();
      items.splice(i, 1); // expect
    }
  }
  return items;
}
