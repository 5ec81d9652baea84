interface Team {
  name: string;
}

export function teamsOf(players: { team: Team }[]): Team[] {
  return [...new Set(players.map(({ team }) => team))];
}

export function twice(names: string[]): Team[] {
  const all: Team[] = [];
  const spare = { name: "spare" };
  for (const name of names) all.push({ name }, spare);
  return [...new Set(all)];
}

export function pending(names: string[]): Set<Team> {
  return new Set(names.map((name) => ({ name })));
}
