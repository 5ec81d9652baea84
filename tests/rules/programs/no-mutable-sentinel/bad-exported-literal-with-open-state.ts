export interface Account {
  name: string;
  roles: string[];
}

export const NO_ACCOUNT: Account = { name: "", roles: [] }; // expect

const seats: Account[] = [];

export function occupy(account: Account): number {
  return seats.push(account) - 1;
}

export function vacate(seat: number): void {
  seats[seat] = NO_ACCOUNT;
}

export function firstFreeSeat(): number {
  return seats.indexOf(NO_ACCOUNT);
}
