export class Minimap {
  onAdd(map) {
    this.camera = map.camera;
    this.camera.addObserver(this);
  }
  onRemove() {
    const { camera } = this;
    camera.removeObserver(this);
  }
}
