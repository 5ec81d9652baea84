interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare function useState<T>(value: T): [T, (next: T) => void];

export function ScoreLabel({ score$ }: { score$: Observable<number> }): string {
  const [score, setScore] = useState(0);
  score$.subscribe(setScore); // expect
  return `${score} points`;
}
