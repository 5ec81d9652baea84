class Tween {
  killed = false;

  constructor(private readonly onKill: (tween: Tween) => void) {}

  kill(): void {
    this.killed = true;
    this.onKill(this);
  }
}

export class Animator {
  private readonly tweens = new Set<Tween>();

  start(): void {
    this.tweens.add(new Tween((tween) => this.tweens.delete(tween)));
  }

  killAll(): void {
    for (const tween of this.tweens) if (!tween.killed) tween.kill();
  }
}
