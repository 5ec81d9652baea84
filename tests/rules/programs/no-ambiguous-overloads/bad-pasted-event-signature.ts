export interface Progress { loaded: number; total: number }

export interface Upload {
  on(event: "start", listener: () => void): this;
  on(event: "progress", listener: (progress: Progress) => void): this; // or-here
  on(event: "error", listener: (error: Error) => void): this;
  on(event: "progress", listener: (progress: Progress) => void): this; // expect
}
