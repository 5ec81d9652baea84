interface State {
  isFinal: boolean;
}

export class Line {
  private readonly states = { open: { isFinal: false }, closed: { isFinal: true } };
  private state: State = { isFinal: false };
  isOpen(): boolean {
    return this.state == this.states.open;
  }
}
