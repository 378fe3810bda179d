// What a validator around others asks of them.
import type { Node } from '../core/definition.js';
import { isEmpty } from '../core/type-guards.js';

/** Whether strings are a validator's input in JSON too. */
export const isTextual = ({ blueprint }: Node): boolean => blueprint.textual ?? blueprint.accepts === 'text';

/** Whether a validator takes an input as empty, as it does white space if it trims. */
export function isEmptyTo({ blueprint, options }: Node, input: unknown, strictAbove: boolean): boolean {
  const strict = options.strict ?? strictAbove;
  const trims = typeof input === 'string' && (options.strip ?? (blueprint.trims && !strict));
  return (blueprint.isEmpty ?? isEmpty)(trims ? input.trim() : input, strict);
}

/** Whether the steps after this one see the very input that it saw, or the number that it spells. */
export const keepsInput = ({ blueprint, options }: Node): boolean =>
  !('ifInvalid' in options) &&
  (!blueprint.convertToValue ||
    /^(string|email|int|number|bool|stringBool|oneOf)$/.test(blueprint.kind ?? ''));
