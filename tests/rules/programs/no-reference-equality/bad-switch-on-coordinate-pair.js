export function heading(delta) {
  switch (delta) { // or-here
    case [0, 1]: // expect
      return "north";
    default:
      return "elsewhere";
  }
}
