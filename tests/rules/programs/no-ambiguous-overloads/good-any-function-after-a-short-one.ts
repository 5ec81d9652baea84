export declare function lift(work: (first: string) => void): (first: string) => Promise<void>;
export declare function lift(work: (...all: any[]) => void): (...all: any[]) => Promise<void>;

export declare function keep(text: string): string;
export declare function keep<Text extends string | null>(text: Text): Text;
