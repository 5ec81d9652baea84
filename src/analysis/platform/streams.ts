import { nameEndingWith, nameStartingWith, nameWith, setOf } from "./words.js";

/** Who decides how large an input is. A reply counts as `given-addresses` when a caller chose where to ask. */
export type Sender =
  | "requests"
  | "sockets"
  | "uploads"
  | "archives"
  | "given-addresses"
  | "replies"
  | "files"
  | "stdin"
  | "child-processes"
  | "records"
  | "unknown";

export const STRANGERS: ReadonlySet<Sender> = new Set([
  "requests",
  "sockets",
  "uploads",
  "archives",
  "given-addresses",
]);

export const STREAM_TYPES = setOf(`
  Readable ReadableStream ReadStream Duplex Transform PassThrough Socket TLSSocket IncomingMessage Interface
  Http2Stream ClientHttp2Stream ServerHttp2Stream Http2ServerRequest Gunzip Inflate InflateRaw Unzip BrotliDecompress
  ReadableStreamDefaultReader ReadableStreamBYOBReader`);

export const isStreamName = nameEndingWith(
  "stream|readable|stdin|stdout|stderr|socket|body|req|request|res|response|rl|create interface|read lines",
);

export const CHUNK_TYPES = setOf("Buffer Uint8Array ArrayBuffer");
export const isChunkName = nameEndingWith("chunk|line|buf|buffer|bytes");
export const isChunkListName = nameEndingWith("chunks|buffers|bufs|lines|parts|pieces|rows|body|data");
export const isLineName = nameEndingWith("line");
export const isRecordName = nameEndingWith("row|record|item|entry|doc|document|obj|object");

// Reading

export const LINE_READERS = setOf("readLine readline readLineSync readLineAsync nextLine getLine");
export const LINE_SPLITTERS = setOf("createInterface readLines");
export const BYTE_READERS = setOf("readByte getByte getc");
export const UNIT_READERS = new Set(["read", "readChar", ...BYTE_READERS]);
export const isEndMarkName = nameWith("eof|eos|end of (?:file|stream|input)");

/** Calls that fill a buffer as far as they can, and say how far that was. */
export const BUFFER_FILLERS = setOf("read readSync");
export const COUNT_OF_FILLER = "bytesRead";

/** Methods that leave the text "null" what it is. */
export const TEXT_NORMALISERS = setOf("trim trimStart trimEnd trimLeft trimRight toLowerCase toUpperCase");

/** Methods that only ask about contents, where bytes that were never read merely fail to match. */
export const CONTENT_TESTS = setOf("equals compare includes indexOf startsWith test match");

/** Calls that take every byte of their argument for data. */
export const isDataSinkName = nameWith(
  "write|append|update|push|enqueue|send|end|emit|upload|decode|parse|from|string|resolve|callback|cb|done|on \\w+",
);

/** Calls that throw when a chunk is null. */
export const CHUNK_TAKERS = setOf("write update Buffer.from Buffer.concat");

/** What a Node stream says about the data that it holds ready. */
export const BUFFERED_AMOUNT = "readableLength";

export const DATA_EVENTS = setOf("data line readable");
export const LASTING_SUBSCRIBERS = setOf("on addListener prependListener");

/** The functions of `node:stream/consumers`. */
export const STREAM_CONSUMERS = setOf("text json buffer arrayBuffer blob bytes");

/** The methods of a `Request` or `Response` that read its whole body into something with a size. */
export const BODY_READERS = setOf("text arrayBuffer bytes blob buffer");

/** The methods through which a Node stream is fed, and the options that stand for them, also on a web stream. */
export const STREAM_HOOKS = setOf("_write _transform");
export const STREAM_HOOK_OPTIONS = setOf("write transform");
export const FED_STREAMS = setOf("Writable Duplex Transform WritableStream TransformStream");

/** Functions that are fed input whatever they call it, and those that are when they call it a chunk. */
export const isFeedName = nameStartingWith("feed|ingest|(?:on|handle|process|receive) (?:\\w+ )?(?:data|chunk|bytes)");
export const isTextName = nameEndingWith("data|text");
export const isParseName = nameStartingWith("parse|decode|push|write|append|add|put|consume|receive|process|execute");

// What a stream is made from

export const PIPE_METHODS = setOf("pipe pipeThrough pipeTo compose");

/** Members and methods that give their owner's input in another form. */
export const isInputMemberName = nameEndingWith("body|data|stdio|stdout|stderr|readable|stream|raw|buffer|file|input");
export const INPUT_METHODS = setOf(`
  on once addListener prependListener setEncoding resume pause getReader values iterator stream clone tee then
  map filter flatMap drop readLines readableWebStream subarray slice text arrayBuffer bytes blob buffer toString`);

export const DECOMPRESSORS = setOf("inflate inflateRaw gunzip unzip brotliDecompress zstdDecompress");
export const isDecompressorName = nameWith("gunzip|inflate|unzip|decompress(?:ion|or)?");

/** Streams that give about as much as they get, and those that give one short digest. */
export const isEncoderName = nameWith("gzip|deflate|cipher(?:iv)?|compress(?:ion|or)?|encode");
export const isDigestName = nameWith("hash|hmac");

const namesLimit = nameWith("limit\\w*|cap|capped|bounded|take|max|truncat\\w*|meter");
const namesPace = nameWith("rate|speed|bandwidth|throttl\\w*|concurren\\w*");

/** A stream that ends past some size, as opposed to one that only slows its input. */
export function isLimiterName(name: string): boolean {
  return namesLimit(name) && !namesPace(name);
}

/** These end the child once its output passes `maxBuffer`. */
export const BUFFERING_STARTERS = setOf("child_process.exec child_process.execFile");
export const IN_MEMORY_SOURCES = setOf("Blob File");

/** These make a stream of their first argument, which is in memory unless it is itself a stream. */
export const STREAM_MAKERS = setOf("stream.Readable.from ReadableStream.from stream/web.ReadableStream.from Response");
export const FILE_MEASURERS = setOf("stat statSync lstat lstatSync fstat fstatSync");

// Who sends

export const SENDER_BY_FUNCTION = senders({
  "child-processes": "spawn spawnSync exec execSync execFile execFileSync fork execa",
  files: "createReadStream openFile readFile readFileSync openAsBlob",
  archives: "openReadStream",
});

/** By the event whose listener is given the stream. */
export const SENDER_BY_EVENT = senders({
  requests: "request stream",
  sockets: "connection secureConnection upgrade",
  uploads: "file part",
  archives: "entry",
});

export const SENDER_BY_TYPE = senders({
  requests: "IncomingMessage Http2ServerRequest ServerHttp2Stream Request",
  sockets: "Socket TLSSocket WebSocket",
  replies: "Response ClientHttp2Stream",
  files: "ReadStream FileHandle",
  "child-processes": "ChildProcess",
});

/** By what the code calls the stream, where nothing shows more. */
export const SENDER_BY_NAME: readonly (readonly [Sender, (name: string) => boolean])[] = [
  ["stdin", nameEndingWith("stdin")],
  ["child-processes", nameEndingWith("stdout|stderr")],
  ["replies", nameEndingWith("res|resp|response|reply")],
  ["requests", nameEndingWith("req|request")],
  ["sockets", nameEndingWith("socket|sock|conn|connection|peer")],
  ["uploads", nameWith("upload|uploaded|attachment")],
  ["archives", nameEndingWith("archive|zip entry|tar entry")],
];

export const SERVER_MAKERS = setOf("createServer createSecureServer");
export const SOCKET_MODULES = setOf("net tls");
export const SOCKET_OPENERS = setOf("connect createConnection");
export const HTTP_CLIENTS = setOf("http https undici axios got needle request node-fetch superagent ky");
export const isFetchName = nameEndingWith("fetch");

/** The options of a client that say where it connects, and the parts of a URL that hold the host. */
export const ADDRESS_KEYS = setOf("url uri href host hostname origin");
export const ADDRESS_CONVERTERS = setOf("parse toString trim String encodeURI decodeURIComponent Request");
export const isAddressName = nameEndingWith(
  "url|uri|href|link|host|hostname|domain|origin|address|target|src|location",
);
export const isOptionsName = nameEndingWith("options|opts|params|args|init|request|req");
export const isSettingName = nameWith("base|api|server|endpoint|config|settings|env|proxy|registry|emulator");

// Limits

export const SIZE_MEMBERS = setOf("length byteLength size bytesRead");
export const isMeasureName = nameWith("length|size|sizeof|len");
export const SEARCH_METHODS = setOf("indexOf lastIndexOf search match exec");
export const CUTTING_METHODS = setOf("slice subarray substring substr");
export const isJoinName = nameWith("concat\\w*|append|merge");

/** Calls that take from the input a number large enough to exhaust the heap, as 16 bits are not. */
export const isWideNumberReaderName = (name: string): boolean =>
  /^(?:(?:read|get)(?:Big)?U?[iI]nt(?:32|64)(?:[BL]E)?|readU?[iI]nt[BL]E|readVar[iI]nt|parseInt|Number)$/.test(name);

export const isReadStopName = nameWith(
  "destroy|abort|cancel|kill|close|pause|unpipe|off|remove|terminate|exit|stop|flush",
);

/** Calls that tell someone, and let the input go on arriving. A socket's `end` closes only its writing side. */
export const isNoticeName = nameWith(
  "emit|progress|report|reject|resolve|callback|cb|next|done|write|write head|set header|status|send|json|end|error",
);

/** Functions that enforce a limit, and those that do when they are told how much has been kept. */
export const isLimitCheckName = nameWith(
  "limit|quota|budget|exceed\\w*|(?:assert|check|ensure|enforce) (?:\\w+ )?(?:size|length|capacity)",
);
export const isAssertionName = nameWith("assert|check|ensure|enforce");

export const DATA_LISTENER_REMOVERS = setOf("off removeListener removeAllListeners");

function senders(namesBySender: Partial<Record<Sender, string>>): ReadonlyMap<string, Sender> {
  const entries = Object.entries(namesBySender) as [Sender, string][];
  return new Map(entries.flatMap(([sender, names]) => [...setOf(names)].map((name) => [name, sender])));
}
