export function dropEmptyRules(sheet) {
  sheet.rules.forEach((rule, index, all) => { // or-here
    if (rule.declarations.length === 0) all.splice(index, 1); // expect
  });
  return sheet;
}
