export class Narrator {
  // Some browsers collect an utterance in mid-speech unless it is referenced.
  #speaking = new Set();

  say(text) {
    const utterance = new SpeechSynthesisUtterance(text);
    this.#speaking.add(utterance);
    utterance.onend = () => this.#speaking.delete(utterance);
    speechSynthesis.speak(utterance);
  }
}
