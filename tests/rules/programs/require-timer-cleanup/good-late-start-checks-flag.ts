declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function useSync(pace: () => Promise<number>, sync: () => void): void {
  useEffect(() => {
    let gone = false;
    let timer: number | undefined;
    void pace().then((ms) => {
      if (gone) return;
      timer = window.setInterval(sync, ms);
    });
    return () => { gone = true; window.clearInterval(timer); };
  }, [pace, sync]);
}
