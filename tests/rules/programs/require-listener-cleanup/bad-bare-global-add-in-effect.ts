declare function useEffect(run: () => void | (() => void), deps?: unknown[]): void;
declare function useState<T>(first: T): [T, (next: T) => void];

export function useFragment() {
  const [fragment, setFragment] = useState("");
  useEffect(() => { // or-here
    addEventListener("hashchange", () => setFragment(location.hash)); // expect
  }, []);
  return fragment;
}
