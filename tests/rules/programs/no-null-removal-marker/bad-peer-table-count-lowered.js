function Swarm() {
  this._peers = {};
  this.peerCount = 0;
}
Swarm.prototype.addPeer = function (peer) {
  this._peers[peer.id] = peer;
  this.peerCount++;
};
Swarm.prototype.removePeer = function (id) {
  this._peers[id] = null; // expect
  this.peerCount--;
};
Swarm.prototype.ids = function () { return Object.keys(this._peers); };
module.exports = Swarm;
