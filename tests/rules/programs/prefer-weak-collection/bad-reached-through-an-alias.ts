export class Uploader {
  private buffers = new Map<Float32Array, WebGLBuffer>(); // expect

  bufferFor(gl: WebGLRenderingContext, vertices: Float32Array): WebGLBuffer {
    const { buffers } = this;
    let buffer = buffers.get(vertices);
    if (!buffer) {
      buffer = gl.createBuffer()!;
      buffers.set(vertices, buffer);
    }
    return buffer;
  }
}
