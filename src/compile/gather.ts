// How generated code fails. It gathers the faults of all the parts in one function into one list, each with its whole
// path at once. The containers in between are spared the failures that the interpreter makes at every level.
import { Failure, type Fault } from '../core/outcome.js';
import type { Path } from '../core/types.js';
import type { Program } from './program.js';

export type Settle = (outcome: unknown) => unknown;

/** Where a container is, beneath the one whose function it is written into. */
export interface Position {
  /** An expression for each key of its path. */
  readonly keys: readonly string[];
  /** Of the containers from here outwards. They word the faults that come without a message. */
  readonly settlers: readonly Settle[];
  /** An expression that holds only if no part can be pending. Otherwise the containers' own rules join the outcomes. */
  readonly isSettled: string;
  /** Whether a chained validator may want the value here, though another part has failed. */
  readonly isChecked: boolean;
}

/** The outcome of a part whose faults are in the list. It never leaves the function. */
export const GATHERED = /* @__PURE__ */ new Failure([]);

function joined(head: Readonly<Path>, tail: Readonly<Path>): Path {
  const path: Path = new Array(head.length + tail.length);
  for (let at = 0; at < head.length; at++) path[at] = head[at]!;
  for (let at = 0; at < tail.length; at++) path[head.length + at] = tail[at]!;
  return path;
}

/** Adds the faults of the part at `path` to the list. Those of the first part become the list. */
function gather(
  list: Fault[] | undefined,
  failure: Failure,
  path: Path,
  settlers: readonly Settle[],
): Fault[] {
  const { faults } = failure;
  let areWorded = true;
  for (let at = 0; at < faults.length; at++) {
    const fault = faults[at]!;
    fault.path = at || fault.path.length ? joined(path, fault.path) : path;
    if (!fault.message) areWorded = false;
    list?.push(fault);
  }
  if (!areWorded) for (const settle of settlers) settle(failure);
  return list ?? faults;
}

/** The failure of a function that has gathered faults. Those of its own outcome come last. */
export function withGathered(list: Fault[] | undefined, outcome: unknown): unknown {
  if (!list) return outcome;
  if (outcome instanceof Failure) for (const fault of outcome.faults) list.push(fault);
  return new Failure(list);
}

/** An expression for how many faults the function has gathered in its variable `faults`. */
export const FAULT_COUNT = '(faults === undefined ? 0 : faults.length)';

/** An expression for whether a container is to give no value. The variable `before` has the count at its start. */
export const hasFailed = ({ isChecked }: Position, before: string): string =>
  isChecked ? `${FAULT_COUNT} > ${before}` : 'faults !== undefined';

/** A statement that gathers the failure that an expression gives. */
export const gatherSource = (failure: string, { keys, settlers }: Position, program: Program): string =>
  `faults = ${program.ref(gather)}(faults, ${failure}, [${keys.join()}], ${program.ref(settlers)});`;

/** As `gatherSource`, for the outcome of a container, which may have gathered its faults itself. */
export const gatherRest = (value: string, position: Position, program: Program): string =>
  `if (${value} !== ${program.ref(GATHERED)}) ${gatherSource(value, position, program)}`;

export const outermost = (isSettled: string): Position => ({
  keys: [],
  settlers: [],
  isSettled,
  isChecked: false,
});

export const beneath = (position: Position, key: string): Position => ({
  ...position,
  keys: [...position.keys, key],
});
