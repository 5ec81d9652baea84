type Only<T, Bound> = T extends Bound ? T : never;

export declare function total<T>(value: Only<T[], object>): number;
export declare function total<T>(value: Only<T, number>): number;
