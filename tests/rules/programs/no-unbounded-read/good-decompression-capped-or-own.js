import zlib from "node:zlib";

export const capped = (packed) => zlib.gunzipSync(packed, { maxOutputLength: 1 << 20 });
export const leftToCaller = (packed, options) => zlib.gunzipSync(packed, options);
export const roundTrip = (plain) => zlib.gunzipSync(zlib.gzipSync(plain));
export const embedded = () => zlib.inflateSync(Buffer.from("eJwDAAAAAAE=", "base64"));
