const pendingImages = [];

export function decodeLater(image) {
  pendingImages.push(new WeakRef(image));
  requestIdleCallback(work);
}

function work() {
  while (pendingImages.length > 0) {
    pendingImages.shift().deref()?.decode();
  }
}
