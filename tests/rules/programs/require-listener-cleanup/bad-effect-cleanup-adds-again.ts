declare const React: { useEffect(run: () => void | (() => void), deps?: unknown[]): void };

export function useLeaveWarning(message: string) {
  React.useEffect(() => {
    function warn(event: BeforeUnloadEvent) {
      event.preventDefault();
      event.returnValue = message;
    }
    window.addEventListener("beforeunload", warn); // or-here
    return () => { // or-here
      window.addEventListener("beforeunload", warn); // expect
    };
  }, [message]);
}
