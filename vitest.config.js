import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    exclude: ["tests/package/**"],
    // The first typed test of a file builds a TypeScript program.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: ["--expose-gc"],
    coverage: {
      include: ["src/**/*.ts", "rules/**/*.ts"],
      reporter: ["text", "json"],
      thresholds: { lines: 95, branches: 90 },
    },
  },
});
