interface Peer {
  hangUp(): void;
}

export class Call {
  private readonly peers: Peer[] = [];

  join(peer: Peer): void {
    this.peers.push(peer);
  }

  leave(peer: Peer): void {
    const at = this.peers.indexOf(peer);
    if (at !== -1) this.peers.splice(at, 1);
    peer.hangUp();
  }

  end(): void {
    const peers = this.peers.slice();
    for (const peer of peers) this.leave(peer);
  }
}
