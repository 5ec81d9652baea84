declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

const fields = new Map<string, HTMLInputElement>();

export function useField(id: string, input: HTMLInputElement): void {
  useEffect(() => {
    fields.set(id, input); // expect
  }, [id, input]);
}
export const focusField = (id: string) => fields.get(id)?.focus();
