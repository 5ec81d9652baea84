type Seconds = number;
type Millis = number;
export interface Deadline { remaining(): number }

export interface DeadlineConstructor {
  new (timeout: Seconds): Deadline; // or-here
  new (timeout: Millis): Deadline; // expect
  readonly prototype: Deadline;
}
