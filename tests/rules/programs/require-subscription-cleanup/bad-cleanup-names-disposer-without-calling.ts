declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function usePresence(room: { subscribe(run: () => void): () => void }, refresh: () => void): void {
  useEffect(() => {
    const leave = room.subscribe(refresh); // expect
    return () => { leave; }; // or-here
  }, [room, refresh]);
}
