declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;
declare const newsletter: { subscribe(address: string): Promise<boolean> };

export function useSignUp(address: string): void {
  useEffect(() => {
    void newsletter.subscribe(address);
  }, [address]);
}
