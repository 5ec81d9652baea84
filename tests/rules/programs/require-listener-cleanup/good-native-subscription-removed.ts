declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;
declare const Keyboard: { addListener(name: string, run: () => void): { remove(): void } };

export function useKeyboard(shown: () => void): void {
  useEffect(() => {
    const subscription = Keyboard.addListener("keyboardDidShow", () => shown());
    return () => subscription.remove();
  }, [shown]);
}
