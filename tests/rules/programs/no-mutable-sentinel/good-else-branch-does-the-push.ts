const NO_ISSUES: string[] = [];

export function validate(fields: Record<string, string>): string {
  let issues = NO_ISSUES;
  for (const [name, value] of Object.entries(fields)) {
    if (value !== "") continue;
    if (issues === NO_ISSUES) issues = [name];
    else issues.push(name);
  }
  return issues === NO_ISSUES ? "ok" : `missing ${issues.join(", ")}`;
}
