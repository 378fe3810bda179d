import { Failure } from './outcome.js';
import type { Run, Runner } from './run.js';
import { UNDECIDED } from './user-code.js';

/** What a validator makes of an input, or `undefined` where only the application's own code could tell. */
export type Probed = { ok: true; value: unknown } | { ok: false } | undefined;

/** Tries an input without running custom code, which may be slow, async or have effects. */
export function probe(read: Runner, input: unknown, run: Run, probing: Run['probing'] = 'wary'): Probed {
  const outcome = read(input, { ...run, probing });
  if (!(outcome instanceof Failure)) return { ok: true, value: outcome };
  return outcome.faults.every(({ code }) => code === UNDECIDED) ? undefined : { ok: false };
}
