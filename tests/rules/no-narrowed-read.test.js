import { finding, testRule } from "./rule-tester.js";

testRule("no-narrowed-read", {
  valid: [
    "while ((c = s.nextByte() & 0xff) !== -1) use(c);",
    "const a = s.read(), b = s.read(); if ((a | b) < 0) throw 0; use(a & 0xff, b & 0xff);",
    "process.stdin.on('readable', () => use(process.stdin.read()?.toString()));",
    "while ((c = s.read() & 0x0f) !== -1) use(c);",
  ],
  invalid: [
    finding("while ((c = «s.nextByte() & 0xff») !== -1) use(c);", "neverEnds", {
      options: { readers: ["nextByte"] },
      data: { narrowing: "s.nextByte() & 0xff", read: "s.nextByte()", line: "1" },
    }),
    finding("switch («s.read() >>> 0») { case EOF: }", "neverEnds"),
    finding("const b = new Int8Array(1); for (;;) { «b[0] = s.read()»; if (b[0] === -1) break; }", "endsEarly"),
    finding("let c; do { c = s.read(); out.push(«c & 255»); } while (c >= 0);", "endKeptAsData"),
    finding("if ((«s.read() as 0 | 1») === -1) stop();", "typeHidesEnd"),
    finding("s.on('readable', () => use(«`${s.read()}`»));", "nullConverted"),
    finding("s.on('readable', () => (total += «s.read().length»));", "nullUsed", {
      data: { read: "s.read()", use: "s.read().length" },
    }),
    finding("const b = Buffer.alloc(9); await «file.read(b)»; out.write(b);", "countIgnored", {
      data: { read: "file.read", buffer: "b", line: "1" },
    }),
  ],
  needTypes: [finding('import { Octet } from "./library"; if ((«s.read() as Octet») < 0) stop();', "typeHidesEnd")],
});
