import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    exclude: ["tests/package/**"],
    // The first typed test of a file builds a TypeScript program.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default would leave one of two cores idle.
    maxWorkers: Math.min(availableParallelism(), 4),
    execArgv: ["--expose-gc"],
    coverage: {
      include: ["src/**/*.ts", "rules/**/*.ts"],
      reporter: ["text", "json"],
      thresholds: { lines: 95, branches: 90 },
    },
  },
});
