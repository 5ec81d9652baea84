const underWay = new Map();

export function loadOnce(address) {
  if (underWay.has(address)) return underWay.get(address);
  const request = fetch(address).finally(() => underWay.delete(address));
  underWay.set(address, request);
  return request;
}
