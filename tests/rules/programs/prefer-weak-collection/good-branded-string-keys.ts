type UserId = string & { readonly brand: "UserId" };

const nicknames = new Map<UserId, string>();

export function rename(user: UserId, nickname: string): void {
  nicknames.set(user, nickname);
}

export function nicknameOf(user: UserId): string | undefined {
  return nicknames.get(user);
}
