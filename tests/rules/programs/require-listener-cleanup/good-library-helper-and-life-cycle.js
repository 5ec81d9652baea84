import { Delegator, EVENT_FOCUS, Stages } from "./framework.js";

export class Banner {
  constructor(element, app) {
    Delegator.on(element, EVENT_FOCUS, () => this.hold());
    app.events.once(Stages.BOOT, this.show, this);
  }
  dispose() {}
}
