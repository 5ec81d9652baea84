class ObjectId {
  constructor(private readonly hex: string) {}
  equals(other: ObjectId): boolean {
    return this.hex === other.hex;
  }
}
interface Team { members: { userId: ObjectId; role: string }[] }

export function isAdmin(team: Team, rawId: string): boolean {
  const caller = new ObjectId(rawId);
  return team.members.some(
    (m) => m.role === "admin" && m.userId === caller, // expect
  );
}
