export interface Span { end(): void }

export interface Tracer {
  trace<T>(name: string, work: (span: Span) => Promise<T>): Promise<T>;
  trace<T>(name: string, work: (span: Span) => T): T;
}

export const answer = (tracer: Tracer) => tracer.trace("answer", async () => 42);
