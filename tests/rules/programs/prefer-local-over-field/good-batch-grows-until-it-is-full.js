export class Shipper {
  _batch = [];

  log(entry, send) {
    this._batch.push(entry);
    if (this._batch.length < 50) return;
    send(this._batch);
    this._batch = [];
  }
}
