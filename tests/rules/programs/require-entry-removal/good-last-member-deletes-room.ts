const rooms = new Map<string, Set<WebSocket>>();

export function enter(name: string, member: WebSocket): () => void {
  const room = rooms.get(name) ?? new Set<WebSocket>();
  rooms.set(name, room.add(member));
  return () => {
    room.delete(member);
    if (!room.size) rooms.delete(name);
  };
}
