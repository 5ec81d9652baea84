import { setOf } from "./words.js";

/**
 * What the platform makes whose usual closer neither throws nor rejects, however often it is called. Not so a `dgram`
 * socket, an `AudioContext`, a file handle, or a `ws` socket that is still connecting.
 */
export const QUIETLY_CLOSED = setOf(`
  WebSocket EventSource BroadcastChannel RTCPeerConnection Worker worker_threads.Worker fs.watch net.connect
  net.createConnection tls.connect`);

/** Closers that by convention may be called twice. A pool's `release` and a server's `close` may not. */
export const REPEATABLE_CLOSERS = setOf("dispose destroy");

/** The event whose handler a property holds: `close` for `onclose`. */
export const eventHandledBy = (property: string): string | undefined => /^on([a-z]+)$/.exec(property)?.[1];
