interface Screen {
  unmount(): void;
}

export class ScreenStack {
  readonly #screens: Screen[];

  constructor(root: Screen) {
    this.#screens = [root];
  }

  open(screen: Screen): void {
    this.#screens.push(screen);
  }

  backToRoot(): Screen {
    for (let n = this.#screens.length - 1; n > 0; n--) {
      this.#screens.splice(n, 1)[0].unmount();
    }
    return this.#screens[0];
  }
}
