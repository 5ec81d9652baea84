export interface Settings {
  get<T>(name: string): T | undefined;
  get<T>(name: string, fallback: T): T;
  get<T>(name: string, fallback?: T): T | undefined;
}
