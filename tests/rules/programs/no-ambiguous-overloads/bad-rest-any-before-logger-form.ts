export declare namespace logger {
  interface Entry { id: number }

  function info(message: string, ...details: any[]): void; // or-here
  function info(message: string, extra: any): Entry; // expect

  function flush(): Promise<void>;
}
