// preset: recommended
import { useCallback } from "react";

export function useDownload() {
  return useCallback((blob, name) => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(blob);
    link.download = name;
    link.click();
  }, []);
}
