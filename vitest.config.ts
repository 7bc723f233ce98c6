import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { LongestFirst } from './test/harness/longest-first.ts'

/** These replace a module, or change what one keeps, and so need a process to themselves. */
const ALONE = ['pwa/**/*.test.ts', 'm4l/server/udp/discovery.test.ts']
const NO_TESTS = ['**/node_modules/**', '.cache/**', 'dist/**']
const PATIENCE = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000, interval: 20 } },
}

export default defineConfig({
  test: {
    globalSetup: 'test/harness/build-once.ts',
    // Most tests bring a server process, and some a browser, so a worker needs more than one core.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        test: {
          ...PATIENCE,
          name: 'shared',
          include: ['**/*.test.ts'],
          exclude: [...NO_TESTS, ...ALONE],
          // The simulator is then loaded and optimised once for each worker.
          isolate: false,
          setupFiles: 'test/harness/each-file.ts',
        },
      },
      { test: { ...PATIENCE, name: 'alone', include: ALONE, exclude: NO_TESTS } },
    ],
  },
})
