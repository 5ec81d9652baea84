declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useInboxPolling(refresh: () => void): void {
  useEffect(() => {
    window.setInterval(refresh, 20_000); // expect
  }, [refresh]);
}
