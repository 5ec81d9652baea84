declare function useEffect(run: () => void | (() => void), deps?: unknown[]): void;

interface MotionValue {
  on(name: "change", fn: (latest: number) => void): () => void;
}

export function useOpacity(value: MotionValue, node: HTMLElement) {
  useEffect(() => value.on("change", (latest) => (node.style.opacity = String(latest))), [value, node]);
}
