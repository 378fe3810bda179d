import type { Blueprint } from '../core/definition.js';
import type { Configurable, None, Unchanged } from '../core/inference.js';
import type { CommonOptions } from '../core/types.js';
import { build } from '../core/validator.js';
import { listCheck, startScope } from './rule.js';
import type { AnyRule } from './rule-types.js';

/**
 * Makes a validator of rules. It converts nothing, so pipe it after a validator that does.
 * @example schema({ qty: pipe(int(), fromRules(required, range({ min: 1 }))) })
 */
export function fromRules(
  ...rules: AnyRule[]
): Configurable<Unchanged<unknown>, CommonOptions, None, Unchanged<unknown>, unknown> {
  const check = listCheck(rules, 'fromRules');
  return build((): Blueprint => ({
    kind: 'fromRules',
    optionNames: [],
    handlesEmpty: true,
    textual: true,
    validateValue: (value, run) => check(value, startScope(run)),
  }));
}
