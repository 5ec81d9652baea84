declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;
declare class Player { destroy(): void }
declare function createPlayer(): Promise<Player>;

export function usePlayer(): void {
  useEffect(() => {
    let player: Player | undefined;
    let gone = false;
    void createPlayer().then((made) => {
      if (gone) made.destroy();
      else player = made;
    });
    return () => { gone = true; player?.destroy(); };
  }, []);
}
