import type { Blueprint } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { Unchanged } from '../core/option-types.js';
import type { Converter } from '../core/traits.js';
import { build } from '../core/validator.js';
import type { AnyRule } from './rule-types.js';
import { listCheck, startScope } from './rule.js';

/**
 * Makes a validator of rules. It converts nothing, so pipe it after a validator that does.
 * @example schema({ qty: pipe(int(), fromRules(required, range({ min: 1 }))) })
 */
export function fromRules(
  ...rules: AnyRule[]
): ValidatorOf<Converter<Unchanged<unknown>, unknown, FieldOptions, Unchanged<unknown>, unknown>> {
  const check = listCheck(rules, 'fromRules');
  return build((): Blueprint => ({
    name: 'fromRules',
    optionNames: [],
    handlesEmpty: true,
    textual: true,
    validateValue: (value, run) => check(value, startScope(run)),
  }));
}
