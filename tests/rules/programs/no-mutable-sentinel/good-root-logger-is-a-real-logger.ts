export class Logger {
  static root = new Logger("root");

  level = "info";
  parent: Logger | undefined;

  constructor(readonly name: string) {}

  static create(name: string): Logger {
    const logger = new Logger(name);
    logger.parent = Logger.root;
    logger.level = Logger.root.level;
    return logger;
  }

  static setDefaultLevel(level: string): void {
    Logger.root.level = level;
  }

  log(text: string): void {
    console.log(this === Logger.root ? text : `[${this.name}] ${text}`);
  }
}
Logger.root.log("started");
