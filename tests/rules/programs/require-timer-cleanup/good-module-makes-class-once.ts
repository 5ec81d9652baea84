class LoadLogger {
  constructor() {
    setInterval(() => console.log(process.memoryUsage().rss), 60_000);
  }
}
export const loadLogger = new LoadLogger();
