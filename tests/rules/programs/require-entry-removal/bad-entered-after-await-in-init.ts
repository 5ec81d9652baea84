const tiles = new Set<MapTileComponent>();

export class MapTileComponent {
  constructor(private readonly load: () => Promise<void>) {}
  async ngOnInit(): Promise<void> {
    await this.load();
    tiles.add(this); // expect
  }
  ngOnDestroy(): void { tiles.delete(this); }
}
export const visibleTiles = () => tiles.size;
