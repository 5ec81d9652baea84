interface Watch {
  path: string;
  close(): void;
}

export class Watches {
  private open?: Watch[];

  add(watch: Watch): void {
    (this.open ??= []).push(watch);
  }

  closeAllUnder(folder: string): void {
    this.open?.forEach((watch, i) => { // or-here
      if (watch.path.startsWith(folder)) {
        watch.close();
        this.open!.splice(i, 1); // expect
        return;
      }
      console.debug("still watching", watch.path);
    });
  }
}
