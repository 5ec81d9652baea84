declare function useEffect(run: () => void | (() => void), inputs?: unknown[]): void;

export function usePreview(photo: Blob, image: HTMLImageElement): void {
  useEffect(() => {
    image.src = URL.createObjectURL(photo); // expect
  }, [photo, image]);
}
