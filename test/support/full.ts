// Marks for what is too slow for `npm test`. `npm run test:full` runs it.
import { describe, test } from '@jest/globals';

export const isFullRun = Boolean(process.env.FULL_TESTS);

export const testInFull = isFullRun ? test : test.skip;

export const describeInFull = isFullRun ? describe : describe.skip;

/** For `test.each(quickRows(table))`: the first `count` rows in `npm test`, and all of them in a full run. */
export const quickRows = (rows, count = 1) => (isFullRun ? rows : rows.slice(0, count));
