type Step<A, B> = (input: A) => B;

export function flow<A, B>(f: Step<A, B>): Step<A, B>;
export function flow<A, B, C>(f: Step<A, B>, g: Step<B, C>): Step<A, C>;
export function flow(...steps: Step<any, any>[]): Step<any, any>;
export function flow(...steps: Step<any, any>[]): Step<any, any> {
  return (input) => steps.reduce((value, step) => step(value), input);
}
