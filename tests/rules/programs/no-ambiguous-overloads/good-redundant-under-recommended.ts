// preset: recommended
export interface Cipher {
  seal(text: string, key?: string): string;
  seal(text: string): string;
}
