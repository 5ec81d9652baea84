// Types that only the type checker can see from file.ts.
export declare class Money {
  equals(other: Money): boolean;
}
export interface Point {
  x: number;
}
export type Spot = Point;
export type Id = string & { brand: "id" };
export type Path = `/${string}`;
export type Octet = 0 | 1 | 255;
export type Done = (error: Error | null, ...rest: string[]) => void;
export type Finished = (error: Error | null) => boolean;
export type Pair = [string, number];
export enum Colour {
  Red,
  Green,
}
export declare const token: unique symbol;
export declare function bytes(): Uint8Array;
export declare function pages(): AsyncIterable<Uint8Array>;
export declare function rows(): AsyncIterable<Point>;
export declare function table(): Map<string, Point | null>;
export declare function anything(): object;
