export class Tabs {
  _tabs = [];

  open(tab) {
    this._tabs.push(tab);
  }

  close(tab) {
    this._tabs = this._tabs.filter((other) => other !== tab);
    tab.dispose();
  }

  closeAll() {
    this._tabs.forEach((tab) => this.close(tab));
  }
}
