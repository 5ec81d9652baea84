type Only<T, Bound> = T extends Bound ? T : never;

export declare function total<T>(value: Only<T, number>): number;
export declare function total<T>(value: Only<T, number>): bigint; // expect
