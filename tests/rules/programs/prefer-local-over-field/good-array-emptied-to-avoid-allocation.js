export class Culler {
  #visible = [];

  draw(sprites, camera, paint) {
    // Runs every frame, so the one array is reused.
    const visible = this.#visible;
    visible.length = 0;
    for (const sprite of sprites) if (camera.sees(sprite)) visible.push(sprite);
    visible.sort((a, b) => a.depth - b.depth).forEach(paint);
  }
}
