declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useFeed(ticket: () => Promise<string>): void {
  useEffect(() => {
    let socket: WebSocket | undefined;
    void ticket().then((address) => {
      socket = new WebSocket(address); // expect
    });
    return () => socket?.close();
  }, [ticket]);
}
