// preset: recommended
import { gunzipSync, inflateSync } from "node:zlib";

export function unpackSetting(stored) {
  return inflateSync(Buffer.from(stored, "base64"));
}

export function unpackBody(request) {
  return gunzipSync(request.body); // expect
}

export function unpackUpload(upload) {
  return gunzipSync(upload.buffer); // expect
}
