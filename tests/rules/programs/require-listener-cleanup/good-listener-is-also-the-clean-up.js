export async function step(signal, source) {
  function finish() {
    signal.removeEventListener("abort", finish);
  }
  signal.addEventListener("abort", finish);
  try {
    source.start({ onEnd: finish });
  } catch (error) {
    finish();
    throw error;
  }
}
