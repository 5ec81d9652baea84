export function flushDraft(draft: { dirty: boolean; write(): void }): boolean {
  const warn = (event: BeforeUnloadEvent) => {
    event.preventDefault();
  };
  window.addEventListener("beforeunload", warn); // expect
  if (!draft.dirty) {
    return false; // or-here
  }
  draft.write();
  window.removeEventListener("beforeunload", warn); // or-here
  return true;
}
