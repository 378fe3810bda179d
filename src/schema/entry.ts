import type { Node, Runner } from '../core/definition.js';
import { settler } from '../core/node.js';
import { after, Halt } from '../core/outcome.js';

/**
 * A node's `forward`, or a quicker equal of it: an object for a schema, or items for a list, need none of
 * the common options on their way in.
 */
export function entryOf({ blueprint, options, forward }: Node): Runner {
  const { kind, convertToValue } = blueprint;
  const hasOptions = ['strict', 'limits', 'notEmpty', 'ifEmpty'].some((name) => name in options);
  if (hasOptions || (kind !== 'schema' && kind !== 'forEach')) return forward;
  const settle = settler(blueprint, options, 'ifInvalid');
  return (input, run) => {
    if (typeof input !== 'object') return forward(input, run);
    const outcome = convertToValue!(input, run);
    return outcome instanceof Halt ? after(outcome, settle) : outcome;
  };
}
