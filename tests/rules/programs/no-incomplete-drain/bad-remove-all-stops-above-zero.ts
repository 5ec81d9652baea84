interface Marker {
  hide(): void;
}

export class Overlay {
  private readonly markers: Marker[] = [];

  addMarker(marker: Marker): void {
    this.markers.push(marker);
  }

  removeAllMarkers(): void {
    for (let n = this.markers.length - 1; n > 0; n -= 1) { // expect
      this.markers[n].hide();
      this.markers.splice(n, 1); // or-here
    }
  }
}
