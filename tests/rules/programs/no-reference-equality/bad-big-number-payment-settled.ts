declare class BigNumber {
  static from(value: string | number): BigNumber;
  eq(other: BigNumber): boolean;
  sub(other: BigNumber): BigNumber;
}

export function describePayment(due: BigNumber, paid: BigNumber, fee: BigNumber): string {
  const net = paid.sub(fee);
  return net === due ? "settled" : "open"; // expect
}
