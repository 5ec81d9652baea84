export class NewsComponent {
  private source?: EventSource;
  headline = "";
  ngOnInit(): void {
    this.source = new EventSource("/news"); // expect
    this.source.onmessage = (event) => (this.headline = String(event.data));
  }
  ngOnDestroy(): void { this.headline = ""; }
}
