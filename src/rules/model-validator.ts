import { shared } from '../core/copies.js';
import { assertOption } from '../core/option-checks.js';
import { after, Failure, Pending, type Fault } from '../core/outcome.js';
import { FORM_ERROR } from '../core/paths.js';
import { isRecord } from '../core/type-guards.js';
import type { Errors } from '../core/types.js';
import { fieldSetMessages } from '../names/field-set.js';
import { isModel, readField } from './model.js';
import { report, startCall } from './report.js';
import type { AnyRule, FieldRules, ModelValidator, ValidateOptions } from './rule-types.js';
import {
  asRule,
  checkEach,
  failWith,
  joinOutcomes,
  listCheck,
  startScope,
  tooDeep,
  type Check,
} from './rule.js';

type FieldChecks = readonly (readonly [name: string, check: Check])[];

/** The fields of each model validator, for `checker`. */
export const fieldChecks = /* @__PURE__ */ shared('fieldChecks', new WeakMap<object, FieldChecks>());

/** A fault's path grows on its way up, so one that is kept has to be a copy. */
const copy = (faults: Fault[]): Fault[] => faults.map((fault) => ({ ...fault }));

const modelCheck =
  (fields: FieldChecks): Check =>
  (model, scope) => {
    const { run, depth } = scope;
    if (!isModel(model)) return failWith('badDictType', fieldSetMessages.badDictType);
    // Each model is checked once, so a cycle ends and shared parts cost no more than a tree.
    const seen = scope.seen.get(fields) ?? new Map<object, Fault[]>();
    const known = seen.get(model);
    if (known) return known.length ? new Failure(copy(known)) : undefined;
    if (depth >= run.limits.depth) return tooDeep(run);
    scope.seen.set(fields, seen.set(model, []));

    const outcomes = checkEach(fields, run, ([field, check]) =>
      check(field === FORM_ERROR ? model : readField(model, field), {
        ...scope,
        model,
        field,
        depth: depth + 1,
      }),
    );
    const keyOf = (at: number): string | undefined =>
      fields[at]![0] === FORM_ERROR ? undefined : fields[at]![0];
    return after(joinOutcomes(outcomes, keyOf), (outcome) => {
      if (outcome instanceof Failure) seen.set(model, copy(outcome.faults));
      return outcome;
    });
  };

export function validatorOf(fields: FieldChecks): ModelValidator {
  const check = modelCheck(fields);
  const validator: ModelValidator = asRule(
    (value, scope) => (value == null ? undefined : check(value, scope)),
    {
      validate(model: unknown, errors: Errors, options: ValidateOptions = {}): boolean {
        const run = startCall('validate', errors, options, true);
        return report(check(model, startScope(run, options.stop)), errors, run);
      },
      async validateAsync(model: unknown, errors: Errors, options: ValidateOptions = {}): Promise<boolean> {
        options.signal?.throwIfAborted();
        const run = startCall('validateAsync', errors, options, false);
        const outcome = check(model, startScope(run, options.stop));
        const finish = (settled: unknown): boolean => report(settled, errors, run);
        return outcome instanceof Pending ? outcome.finish(finish) : finish(outcome);
      },
    },
  );
  fieldChecks.set(validator, fields);
  return validator;
}

/**
 * Checks the fields of a plain object, a class instance or a Map. A model must have the fields named.
 * @example modelValidator({ message: [required, length({ min: 5 })] }).validate(model, errors)
 */
export function modelValidator<Name extends string>(
  fields: Readonly<Record<Name, AnyRule | readonly AnyRule[]>>,
): ModelValidator<object, Name>;
/**
 * Checks a `Model`. Each name must be one of its fields, and each rule must fit that field's type.
 * @example modelValidator<User>({ name: [required], address: addressValidator })
 */
export function modelValidator<Model extends object = never>(
  fields: NoInfer<FieldRules<Model>>,
): ModelValidator<Model>;
export function modelValidator(fields: object): unknown {
  assertOption(isRecord(fields), 'modelValidator', 'expected an object of rules by field name');
  return validatorOf(
    Object.entries(fields).map(([name, rules]) => [name, listCheck(rules, `modelValidator field "${name}"`)]),
  );
}
