export class Sender {
  follow(next) {
    this.relays.forEach((relay, event) => next.addEventListener(event, relay));
    if (next !== this.track) this.relays.forEach((relay, event) => this.track.removeEventListener(event, relay));
  }
}
