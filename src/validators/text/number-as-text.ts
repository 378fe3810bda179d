/** Whether a number still has the digits that it was written with. Past these, parsing JSON has changed them. */
export function hasExactDigits(value: number): boolean {
  if (Number.isInteger(value)) return Number.isSafeInteger(value);
  return Number.isFinite(value) && Number(value.toPrecision(15)) === value;
}

/** Outside `strict`, a number stands for its digits. */
export function textOf(input: unknown, strict: boolean): string | undefined {
  if (typeof input === 'string') return input;
  const isNumber = typeof input === 'bigint' || (typeof input === 'number' && hasExactDigits(input));
  return isNumber && !strict ? String(input) : undefined;
}
