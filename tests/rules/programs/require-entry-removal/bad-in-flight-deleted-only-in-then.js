const inFlight = new Map();

export function load(address) {
  if (inFlight.has(address)) return inFlight.get(address);
  const request = fetch(address).then((response) => {
    inFlight.delete(address);
    return response.json();
  });
  inFlight.set(address, request); // expect
  return request;
}
