export enum Signal { Hangup = 1, Interrupt = 2, Kill = 9 }

export declare class Supervisor {
  /** Sends this signal to every worker. */
  static stop(signal: Signal): void; // or-here
  /** Stops the one worker with this process id. */
  static stop(pid: number): void; // expect
}
