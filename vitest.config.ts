import { defineConfig } from 'vitest/config';

// Every test makes its own district, so files can share a worker and load the app once.
const shared = { isolate: false, testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'node', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'] } },
      // These need programs besides Node, which .ci/run installs.
      { test: { ...shared, name: 'e2e', include: ['test/e2e/**/*.test.ts'], globalSetup: 'test/e2e/make-demo.ts' } },
    ],
  },
});
