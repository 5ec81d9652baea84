declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

const lines = new Map<string, WebSocket>();
function lineTo(address: string): WebSocket {
  let line = lines.get(address);
  if (!line) lines.set(address, (line = new WebSocket(address)));
  return line;
}

export function useGreeting(address: string): void {
  useEffect(() => {
    const line = lineTo(address);
    line.send("hello");
  }, [address]);
}
