export async function confirmed(yes: HTMLElement, no: HTMLElement): Promise<boolean> {
  const asking = new AbortController();
  const { signal } = asking;
  try {
    return await new Promise<boolean>((resolve) => {
      yes.addEventListener("click", () => resolve(true), { signal });
      no.addEventListener("click", () => resolve(false), { signal });
    });
  } finally {
    asking.abort();
  }
}
