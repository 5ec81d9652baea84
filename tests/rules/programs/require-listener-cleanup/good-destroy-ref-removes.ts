interface DestroyRef { onDestroy(run: () => void): () => void }

export class OfflineBannerComponent {
  offline = false;
  constructor(private readonly destroyRef: DestroyRef) {}
  ngOnInit(): void {
    const show = () => (this.offline = true);
    window.addEventListener("offline", show);
    this.destroyRef.onDestroy(() => window.removeEventListener("offline", show));
  }
}
