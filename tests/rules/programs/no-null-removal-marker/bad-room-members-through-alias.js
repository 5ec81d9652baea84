const rooms = Object.create(null);
export function subscribe(room, client) {
  (rooms[room] ??= {})[client.id] = client;
}
export const unsubscribe = (room, client) => {
  const members = rooms[room];
  if (!members) return;
  members[client.id] = void 0; // expect
};
export function occupancy(room) {
  return Object.keys(rooms[room] ?? {}).length;
}
