/**
 * Past one of these, htmlfill throws a `RangeError` that names it.
 * @example fillStream(defaults, errors, { limits: { heldBack: 64 * 2 ** 20 } })
 */
export interface FillLimits {
  /** How deeply defaults and errors may nest. Default 64. */
  readonly depth: number;
  /** How many names the defaults may have, how many items a list, and how many entries nested errors. Default 10,000. */
  readonly fields: number;
  /** How many characters a stream may hold back. Default 16 MiB. */
  readonly heldBack: number;
}

const EXCESS = {
  depth: 'the data is nested deeper than',
  fields: 'there are more fields than',
  heldBack: 'more HTML is held back than',
};

export function assertWithin<K extends keyof FillLimits>(
  limits: Pick<FillLimits, K>,
  name: K,
  amount: number,
): void {
  if (amount > limits[name])
    throw new RangeError(`htmlfill: ${EXCESS[name]} limits.${name} (${limits[name]})`);
}
