interface Token { expiresAt?: Date | null; issuer: URL | undefined; key: Buffer | null }

export function usable(token: Token, now: Date): boolean {
  if (null == token.key) return false;
  if (token.issuer == undefined) return false;
  if (token.expiresAt != null) {
    return token.expiresAt.getTime() > now.getTime();
  }
  return true;
}
