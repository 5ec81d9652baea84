export class Handle {
  static None = Object.freeze({}); // expect
}

export function isReal(handle: object): boolean {
  return handle !== Handle.None;
}
