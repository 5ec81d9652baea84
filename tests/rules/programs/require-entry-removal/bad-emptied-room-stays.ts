const rooms = new Map<string, Set<WebSocket>>();

export function join(room: string, member: WebSocket): void {
  if (!rooms.has(room)) rooms.set(room, new Set()); // expect
  rooms.get(room)!.add(member);
}
export function leave(room: string, member: WebSocket): void {
  rooms.get(room)?.delete(member); // or-here
}
