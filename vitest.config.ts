import { defineConfig } from 'vitest/config';

const ignored = ['**/node_modules/**', '**/dist/**'];
// These need an outside program, or would keep the first suite from ending within five minutes.
const secondSuite = '**/*.{external,long}.test.ts';
// Built packages load natively, as they do for users: worker threads need that, and hot loops run faster.
const server = { deps: { external: [/\/dist\//] } };
// For users, a search that throws only loses its turn.
const env = { SOS_FATAL_FAULTS: '1' };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', exclude: [...ignored, secondSuite], testTimeout: 120_000, server, env } },
      {
        test: {
          name: 'external',
          include: [secondSuite],
          exclude: ignored,
          testTimeout: 600_000,
          hookTimeout: 600_000,
          server,
          env,
        },
      },
    ],
  },
});
