interface Group {
  members: string[];
}

export function subtract(from: Group, banned: Group): void {
  if (from === banned) throw new Error("cannot subtract a group from itself");
  banned.members.forEach((member) => {
    const at = from.members.indexOf(member);
    if (at >= 0) from.members.splice(at, 1);
  });
}
