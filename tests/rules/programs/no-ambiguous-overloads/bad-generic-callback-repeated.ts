export declare function send<T>(encode: (value: T) => string, extra: any): void;
export declare function send<T>(encode: (value: T) => string, extra: Date): number; // expect
