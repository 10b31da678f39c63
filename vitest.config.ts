import { defineConfig } from 'vitest/config';

const FULL = 'test/**/*.full.test.ts';

// The time limits only end a hang: no test measures time.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'quick',
          include: ['test/**/*.test.ts'],
          exclude: [FULL],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      { test: { name: 'full', include: [FULL], testTimeout: 300_000, hookTimeout: 300_000 } },
    ],
  },
});
