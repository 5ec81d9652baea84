import { useEffect, useState } from "react";

export function useTabVisible() {
  const [visible, setVisible] = useState(true);
  useEffect(() => {
    document.addEventListener("visibilitychange", () => setVisible(!document.hidden)); // or-here
    return () => { // or-here
      document.removeEventListener("visibilitychange", () => setVisible(!document.hidden)); // expect
    };
  }, []);
  return visible;
}
