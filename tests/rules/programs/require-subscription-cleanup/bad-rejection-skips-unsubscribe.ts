interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }

export async function upload(job: { progress$: Observable<number>; run(): Promise<void> }): Promise<void> {
  const progress = job.progress$.subscribe((percent) => console.log(percent)); // expect
  await job.run();
  progress.unsubscribe();
}
