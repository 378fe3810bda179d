// A wrong option is the programmer's mistake, so it throws when the validator is made.

export const COMMON_OPTIONS = [
  'notEmpty',
  'strip',
  'ifEmpty',
  'ifMissing',
  'ifInvalid',
  'ifInvalidValue',
  'acceptValue',
  'messages',
  'strict',
  'limits',
];

export function assertOption(holds: unknown, owner: string, problem: string): asserts holds {
  if (!holds) throw new TypeError(`${owner}: ${problem}`);
}

export function assertKnownOptions(owner: string, options: object, known: readonly string[]): void {
  for (const name in options) assertOption(known.includes(name), owner, `unknown option "${name}"`);
}

/** Both bounds are optional, and `floor` is the lowest that either may be. */
export function assertRange(
  owner: string,
  min: number | undefined,
  max: number | undefined,
  floor = -Infinity,
): void {
  assertOption(
    (min ?? floor) >= floor && (min ?? floor) <= (max ?? Infinity),
    owner,
    'min and max are not a valid range',
  );
}
