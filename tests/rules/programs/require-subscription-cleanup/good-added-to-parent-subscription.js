import { Subscription } from "rxjs";

export class RadarComponent {
  all = new Subscription();
  constructor(tower) { this.tower = tower; }
  ngOnInit() {
    const planes = this.tower.planes$.subscribe((list) => (this.planes = list));
    this.all.add(planes);
  }
  ngOnDestroy() { this.all.unsubscribe(); }
}
