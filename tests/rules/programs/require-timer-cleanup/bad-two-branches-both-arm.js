export class Autosave {
  constructor(draft, { local, remote }) {
    if (local) this.timer = setInterval(() => draft.store(), 5000); // or-here
    if (remote) this.timer = setInterval(() => draft.upload(), 60000); // expect
  }
  destroy() {
    clearInterval(this.timer);
  }
}
