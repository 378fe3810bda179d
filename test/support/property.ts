import fc from 'fast-check';
import { isFullRun } from './full.js';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

/** Seeded runs, of which `npm test` makes the first tenth; under `npm run fuzz`, a fresh seed for as long as asked. */
export const runs = (numRuns = 300) =>
  seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns: isFullRun ? numRuns : Math.ceil(numRuns / 10), seed: 20_261 };

/** Checks a property of generated values. Name its test "property: …", which is how `npm run fuzz` finds it. */
export const holds = (arbitraries, predicate, numRuns?) =>
  fc.assert(fc.property(...arbitraries, predicate), runs(numRuns));
