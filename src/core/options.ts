// A wrong option is the programmer's mistake, so it throws when the validator is made.

export function assertOption(holds: unknown, owner: string, problem: string): asserts holds {
  if (!holds) throw new TypeError(`${owner}: ${problem}`);
}

export function assertKnownOptions(owner: string, options: object, known: readonly string[]): void {
  for (const name in options) assertOption(known.includes(name), owner, `unknown option "${name}"`);
}
