import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/test'],
  // These are other projects, with runners of their own: see scripts/check-package.ts.
  modulePathIgnorePatterns: ['<rootDir>/test/projects/'],
  testPathIgnorePatterns: ['<rootDir>/test/projects/'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 120_000,
  // Jest keeps a core for itself, which would leave one worker on two cores.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // A worker with a large heap on a busy machine needs more than the default half second.
  workerGracefulExitTimeout: 5000,
  testEnvironment: '<rootDir>/test/support/jest/environment.js',
  globalSetup: '<rootDir>/test/support/jest/chromium.js',
  globalTeardown: '<rootDir>/test/support/jest/teardown.js',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: { '\\.ts$': '<rootDir>/test/support/jest/transform.js' },
};
