import type { Blueprint } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { Configurable, None, Unchanged } from '../core/inference.js';
import { build } from '../core/validator.js';
import type { AnyRule } from './rule-types.js';
import { listCheck, startScope } from './rule.js';

/**
 * Makes a validator of rules. It converts nothing, so pipe it after a validator that does.
 * @example schema({ qty: pipe(int(), fromRules(required, range({ min: 1 }))) })
 */
export function fromRules(
  ...rules: AnyRule[]
): Configurable<Unchanged<unknown>, FieldOptions, None, Unchanged<unknown>, unknown> {
  const check = listCheck(rules, 'fromRules');
  return build((): Blueprint => ({
    name: 'fromRules',
    optionNames: [],
    handlesEmpty: true,
    textual: true,
    validateValue: (value, run) => check(value, startScope(run)),
  }));
}
