declare class DestroyRef {
  onDestroy(callback: () => void): () => void;
}
declare function inject<T>(token: new () => T): T;

export class FullscreenButtonComponent {
  private readonly destroyRef = inject(DestroyRef);
  full = false;

  ngOnInit(): void {
    const sync = () => (this.full = document.fullscreenElement !== null);
    document.addEventListener("fullscreenchange", sync);
    this.destroyRef.onDestroy(() => document.removeEventListener("fullscreenchange", sync));
  }
}
