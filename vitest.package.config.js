import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/package/*.test.js"],
    globalSetup: "tests/package/pack.js",
    // Each file installs packages, from a cache that may be cold.
    testTimeout: 400_000,
    hookTimeout: 400_000,
    maxWorkers: 2,
  },
});
