// npm run fuzz [-- SECONDS [WORD]]: runs each property test for that long, with fresh seeds.
// WORD picks the test files that have it in their path.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [seconds = '60', word = ''] = process.argv.slice(2);

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((name) => join('test', name))
  .filter(
    (path) =>
      path.endsWith('.test.ts') && path.includes(word) && readFileSync(path, 'utf8').includes('property: '),
  );

if (!(Number(seconds) > 0) || !files.length) {
  console.error(
    files.length ? 'Usage: npm run fuzz -- [SECONDS [WORD]]' : `No property test has "${word}" in its path.`,
  );
  process.exit(2);
}

const flags = [
  '--verbose',
  '--testNamePattern=property: ',
  `--testTimeout=${(Number(seconds) + 120) * 1000}`,
];
const { status } = spawnSync(
  process.execPath,
  [
    '--experimental-vm-modules',
    '--disable-warning=ExperimentalWarning',
    'node_modules/jest/bin/jest.js',
    ...flags,
    '--runTestsByPath',
    ...files,
  ],
  { stdio: 'inherit', env: { ...process.env, FULL_TESTS: '1', FUZZ_SECONDS: seconds } },
);
process.exitCode = status ?? 1;
