interface DestroyRef { onDestroy(run: () => void): () => void }

export class UptimeComponent {
  seconds = 0;
  constructor(private readonly destroyRef: DestroyRef) {}
  ngOnInit(): void {
    const counting = setInterval(() => this.seconds++, 1_000);
    this.destroyRef.onDestroy(() => clearInterval(counting));
  }
}
