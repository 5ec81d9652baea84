export class PlayBadge {
  private show = () => { this.badge.hidden = false; };
  private hide = () => { this.badge.hidden = true; };

  constructor(private media: HTMLMediaElement, private badge: HTMLElement) {
    this.media.addEventListener("play", this.show);
    this.media.addEventListener("pause", this.hide); // or-here
  }

  dispose() { // or-here
    this.media.removeEventListener("play", this.show);
    this.media.removeEventListener("pause", this.show); // expect
  }
}
