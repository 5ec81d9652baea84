export class QueueBoardComponent {
  private poll?: number;
  constructor(private readonly api: { pace(): Promise<number>; refresh(): void }) {}
  async ngOnInit(): Promise<void> {
    const pace = await this.api.pace();
    this.poll = window.setInterval(() => this.api.refresh(), pace); // expect
  }
  ngOnDestroy(): void {
    window.clearInterval(this.poll);
  }
}
