var internals = new Map(); // expect

function Wallet(balance) {
  internals.set(this, { balance: balance });
}

Wallet.prototype.deposit = function (amount) {
  var self = this;
  internals.get(self).balance += amount;
};

module.exports = Wallet;
