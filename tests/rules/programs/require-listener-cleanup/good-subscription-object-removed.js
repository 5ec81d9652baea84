import { useEffect, useState } from "react";
import { AppState, Keyboard } from "react-native";

export function useTyping() {
  const [typing, setTyping] = useState(false);
  useEffect(() => {
    const shown = Keyboard.addListener("keyboardDidShow", () => setTyping(true));
    const paused = AppState.addEventListener("change", () => setTyping(false));
    return () => {
      shown.remove();
      paused.remove();
    };
  }, []);
  return typing;
}
