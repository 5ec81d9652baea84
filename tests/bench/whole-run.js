import path from "node:path";
import { CORPUS, unpack } from "../corpus/packages.js";
import { inFreshProcess, median } from "./timing.js";

const PACKAGES = ["mongodb@7.10.1", "@xterm/xterm@6.0.0", "undici@7.30.5"];
const ROUNDS = Number(process.env.ROUNDS ?? 9);

/** Each round runs the contenders in turn, so that a ratio compares runs made under the same load. */
export function wholeRun() {
  const rows = [];
  for (const spec of PACKAGES) {
    for (const mode of [["typed"], []]) {
      const run = (contender) =>
        inFreshProcess("process.js", contender, path.join(unpack(spec), CORPUS[spec]), ...mode);
      const rounds = Array.from({ length: ROUNDS }, () => ({
        floor: run("floor"),
        ours: run("watertight"),
        idle: mode.length === 0 && run("idle"),
        peer: mode.length > 0 && run("typescript-eslint"),
      }));
      const ratio = (who, measure) =>
        median(rounds.map((round) => round[who][measure] / round.floor[measure])).toFixed(2);
      rows.push({
        package: spec,
        types: mode.length > 0,
        "floor, s": median(rounds.map(({ floor }) => floor.seconds)).toFixed(1),
        "strict CPU": ratio("ours", "seconds"),
        "strict memory": ratio("ours", "megabytes"),
        "idle rules CPU": mode.length === 0 ? ratio("idle", "seconds") : "",
        "typescript-eslint CPU": mode.length > 0 ? ratio("peer", "seconds") : "",
        "typescript-eslint memory": mode.length > 0 ? ratio("peer", "megabytes") : "",
      });
      console.error(`measured ${spec} ${mode.length > 0 ? "with" : "without"} types`);
    }
  }
  console.table(rows);
}
