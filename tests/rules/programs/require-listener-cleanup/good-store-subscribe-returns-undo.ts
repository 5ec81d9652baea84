export const connectivity = {
  snapshot: () => navigator.onLine,
  subscribe(notify: () => void) {
    const relay = () => notify();
    window.addEventListener("online", relay);
    window.addEventListener("offline", relay);
    return () => {
      window.removeEventListener("offline", relay);
      window.removeEventListener("online", relay);
    };
  },
};
