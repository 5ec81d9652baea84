export class Legend {
  onAdd(map) {
    map.layers.addObserver(this);
    map.camera.addObserver(this); // expect
  }
  onRemove(map) {
    map.layers.removeObserver(this);
  }
}
