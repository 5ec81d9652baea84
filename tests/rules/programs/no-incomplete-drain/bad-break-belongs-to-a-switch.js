export function pruneTokens(tokens) {
  for (let i = 0; i < tokens.length; i++) { // or-here
    switch (tokens[i].type) {
      case "comment":
      case "space":
        tokens.splice(i, 1); // expect
        break;
      default:
        tokens[i].significant = true;
    }
  }
}
