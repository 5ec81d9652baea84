export function whenSignedIn(store) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("not signed in")), 5000);
    const stop = store.subscribe(() => { // expect
      if (!store.getState().user) return;
      clearTimeout(timer);
      stop();
      resolve();
    });
  });
}
