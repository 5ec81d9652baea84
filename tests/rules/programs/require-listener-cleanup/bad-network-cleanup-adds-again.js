import { useEffect, useState } from "react";

export function useOffline() {
  const [offline, setOffline] = useState(false);
  useEffect(() => {
    const lost = () => setOffline(true);
    window.addEventListener("offline", lost); // or-here
    return () => { // or-here
      window.addEventListener("offline", lost); // expect
    };
  }, []);
  return offline;
}
