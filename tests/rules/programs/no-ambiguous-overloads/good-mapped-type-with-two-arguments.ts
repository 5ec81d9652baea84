interface Options<Value> {
  from: Value;
}

export declare function animate(options: Partial<Options<number[]>>): number[];
export declare function animate(options: Partial<Options<number>>): number;
