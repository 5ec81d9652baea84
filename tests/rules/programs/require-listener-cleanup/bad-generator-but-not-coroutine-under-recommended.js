// preset: recommended
import { flow } from "mobx";

export const waitForFocus = flow(function* (onFocus, refresh) {
  window.addEventListener("focus", onFocus);
  yield refresh();
  window.removeEventListener("focus", onFocus);
});

export function* steps(onFocus) {
  window.addEventListener("focus", onFocus); // expect
  yield 1;
  window.removeEventListener("focus", onFocus);
}
