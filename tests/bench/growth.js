import { SHAPES } from "./shapes.js";
import { median, ruleTime } from "./timing.js";

export function growth() {
  const rows = Object.entries(SHAPES).map(([shape, program]) => {
    const time = (size) =>
      median([0, 1, 2].map(() => ruleTime("shape.ts", { text: program(size), cwd: process.cwd() })));
    const [small, large] = [time(300), time(3000)];
    return { shape, "300, ms": small.toFixed(0), "3,000, ms": large.toFixed(0), ratio: (large / small).toFixed(1) };
  });
  console.table(rows);
}
