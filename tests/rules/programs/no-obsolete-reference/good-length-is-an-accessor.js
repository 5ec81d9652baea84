export function Stack() {
  this._items = [];
}
defineTrimmingLength(Stack.prototype);
Stack.prototype.push = function (item) {
  this._items[this.length++] = item;
};
Stack.prototype.pop = function () {
  return this._items[--this.length];
};
