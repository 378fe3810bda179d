import type { Blueprint, Node } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import { sameValue } from '../../core/same-value.js';
import { unwrapped } from '../../core/shape.js';
import { isEmpty, isObject } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { asSent } from '../../validators/choice/choices.js';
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

type Demand = (values: FormValues) => readonly string[];

/** A form-wide validator that requires the fields which `demand` names for the values at hand. */
function demanding(
  stated: { name: string; optionNames: string[]; reads: string[] },
  demand: Demand,
  fieldNamed?: (name: string) => Node | undefined,
): Blueprint<FormValues> {
  // `false` is an unticked box, unless it is the answer "no" of a choice.
  function isUnanswered(values: FormValues, name: string): boolean {
    const value = getOwn(values, name);
    if (value !== false) return isEmpty(value);
    const field = fieldNamed?.(name);
    return !field || unwrapped(field).shape.type === 'boolean';
  }

  return {
    ...formBlueprint({
      ...stated,
      pure: true,
      check: (values) =>
        failAll(demand(values).map((name) => isUnanswered(values, name) && fail('empty', {}, [name]))),
    }),
    amongFields: (named) => demanding(stated, demand, named),
  };
}

function requireIfBlueprint(
  name: string,
  field: string,
  { missing, present }: RequireIfOptions,
): Blueprint<FormValues> {
  assertOption(missing ?? present, name, 'expected the option missing or present');
  const reads = [field, missing, present].filter((each) => each !== undefined);
  return demanding({ name, optionNames: ['missing', 'present'], reads }, (values) => {
    const isGiven = (other: string): boolean => !isEmpty(getOwn(values, other)) && values[other] !== false;
    return (missing && !isGiven(missing)) || (present && isGiven(present)) ? [field] : [];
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

/** A form sends `2` as `'2'`, and a line break as CR LF. */
const matches = (value: unknown, expected: unknown): boolean =>
  sameValue(value, expected) ||
  (!isObject(value) && !isObject(expected) && asSent(String(value)) === asSent(String(expected)));

function matchingBlueprint(field: string, options: RequireIfMatchingOptions): Blueprint<FormValues> {
  const { expectedValue, requiredFields } = options;
  const name = 'requireIfMatching';
  assertOption(
    'expectedValue' in options && Array.isArray(requiredFields),
    name,
    'expected the options expectedValue and requiredFields',
  );
  const reads = [field, ...requiredFields];
  return demanding({ name, optionNames: ['expectedValue', 'requiredFields'], reads }, (values) => {
    const value = getOwn(values, field);
    const candidates = Array.isArray(value) ? [value, ...Object.values(value)] : [value];
    return candidates.some((one) => matches(one, expectedValue)) ? requiredFields : [];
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
