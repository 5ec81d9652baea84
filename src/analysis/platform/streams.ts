import { nameEndingWith, setOf } from "./words.js";

export const STREAM_TYPES = setOf(`
  Readable ReadableStream ReadStream Duplex Transform PassThrough Socket TLSSocket IncomingMessage Interface
  Http2Stream ClientHttp2Stream ServerHttp2Stream ReadableStreamDefaultReader`);

export const isStreamName = nameEndingWith(
  "stream|readable|stdin|stdout|stderr|socket|body|req|request|res|response|rl|create interface|read lines",
);

export const isChunkName = nameEndingWith("chunk|line|buf|buffer|bytes");

export const LINE_READERS = setOf("readLine readline readLineSync readLineAsync nextLine getLine");
export const UNIT_READERS = setOf("read readByte readChar getByte getc");
export const DATA_EVENTS = setOf("data line readable");

/** Functions that start a child process, or open a file, without `Sync`. */
export const CHILD_PROCESS_STARTERS = setOf("spawn exec execFile fork execa");
export const FILE_OPENERS = setOf("createReadStream readLines openFile");
