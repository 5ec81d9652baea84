export class SearchBoxComponent {
  constructor(private readonly input: HTMLInputElement) {}
  ngAfterViewInit(): void {
    setTimeout(() => this.input.focus(), 0);
  }
  ngOnDestroy(): void {
    this.input.value = "";
  }
}
