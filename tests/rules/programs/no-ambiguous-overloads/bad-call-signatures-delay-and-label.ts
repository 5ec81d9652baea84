export interface Timer { cancel(): void }

export interface Schedule {
  (label: string, delayMs: number): Timer; // or-here
  (delayMs: number, label: string): Timer; // expect
  readonly pending: number;
}

export declare const schedule: Schedule;
