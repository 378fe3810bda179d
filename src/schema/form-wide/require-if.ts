import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import { sameValue } from '../../core/same-value.js';
import { isEmpty, isObject } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import {
  failAll,
  formBlueprint,
  type FormValidator,
  type FormValues,
} from '../../validators/form-validator.js';

export interface RequireIfOptions<Name extends string = string> extends FieldOptions {
  /** Require the field when this one is empty, or an unticked checkbox. */
  readonly missing?: Name | undefined;
  /** Require the field when this one is filled in, or a ticked checkbox. */
  readonly present?: Name | undefined;
}

export interface RequireIfMatchingOptions<Name extends string = string> extends FieldOptions {
  /** The value that makes the others required. In a list, any member may have it. */
  readonly expectedValue: unknown;
  readonly requiredFields: readonly Name[];
}

const demand = (values: FormValues, names: readonly string[]): unknown =>
  failAll(names.map((name) => isEmpty(getOwn(values, name)) && fail('empty', {}, [name])));

function requireIfBlueprint(
  name: string,
  field: string,
  { missing, present }: RequireIfOptions,
): Blueprint<FormValues> {
  assertOption(missing ?? present, name, 'expected the option missing or present');
  return formBlueprint({
    name,
    optionNames: ['missing', 'present'],
    pure: true,
    reads: [field, missing, present].filter((name) => name !== undefined),
    check(values) {
      const isGiven = (name: string): boolean => !isEmpty(getOwn(values, name)) && values[name] !== false;
      return demand(values, (missing && !isGiven(missing)) || (present && isGiven(present)) ? [field] : []);
    },
  });
}

/**
 * Requires a field when another is empty.
 * @example requireIfMissing('email', { missing: 'phone' })
 */
export const requireIfMissing = <const Field extends string, const Other extends string>(
  field: Field,
  options: RequireIfOptions<Other>,
): FormValidator<NoInfer<Field | Other>, RequireIfOptions> =>
  build((given: RequireIfOptions) => requireIfBlueprint('requireIfMissing', field, given), options);

/**
 * Requires a field when another is filled in.
 * @example requireIfPresent('phoneType', { present: 'phone' })
 */
export const requireIfPresent: typeof requireIfMissing = (field, options) =>
  build((given: RequireIfOptions) => requireIfBlueprint('requireIfPresent', field, given), options);

/** A form sends `2` as `'2'`. */
const matches = (value: unknown, expected: unknown): boolean =>
  sameValue(value, expected) ||
  (!isObject(value) && !isObject(expected) && String(value) === String(expected));

function matchingBlueprint(field: string, options: RequireIfMatchingOptions): Blueprint<FormValues> {
  const { expectedValue, requiredFields } = options;
  const name = 'requireIfMatching';
  assertOption(
    'expectedValue' in options && Array.isArray(requiredFields),
    name,
    'expected the options expectedValue and requiredFields',
  );
  return formBlueprint({
    name,
    optionNames: ['expectedValue', 'requiredFields'],
    pure: true,
    reads: [field, ...requiredFields],
    check(values) {
      const value = getOwn(values, field);
      const candidates = Array.isArray(value) ? [value, ...value] : [value];
      return demand(values, candidates.some((one) => matches(one, expectedValue)) ? requiredFields : []);
    },
  });
}

/**
 * Requires fields when another has a certain value.
 * @example requireIfMatching('delivery', { expectedValue: 'post', requiredFields: ['street', 'city'] })
 */
export const requireIfMatching = <const Field extends string, const Other extends string>(
  field: Field,
  options: RequireIfMatchingOptions<Other>,
): FormValidator<NoInfer<Field | Other>, RequireIfMatchingOptions> =>
  build((given: RequireIfMatchingOptions) => matchingBlueprint(field, given), options);
