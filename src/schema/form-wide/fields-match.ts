import type { FieldOptions } from '../../core/field-options.js';
import { clip } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import { sameValue } from '../../core/same-value.js';
import { isObject, isRecord } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import {
  failAll,
  formBlueprint,
  type FormValidator,
  type FormValues,
} from '../../validators/form-validator.js';

export interface FieldsMatchOptions extends FieldOptions {
  /** Quote the first field's value in the message, under the code `invalid`. Never set it for a password. */
  readonly showMatch?: boolean | undefined;
}

export const matchMessages = {
  invalidNoMatch: 'The two entries do not match',
  invalid: 'This should be {match}',
};

/** What most forms have, and so the first thing to ask. */
function areIdentical(values: FormValues, names: readonly string[]): boolean {
  const first = values[names[0]!];
  for (let at = 1; at < names.length; at++) if (values[names[at]!] !== first) return false;
  return true;
}

/**
 * Checks that fields have the same value. The error goes on each that differs from the first.
 * @example schema({ password: string(), confirm: string() }, { chainedValidators: [fieldsMatch('password', 'confirm')] })
 */
export function fieldsMatch<
  const Args extends [string, string, ...string[]] | [string, string, ...string[], FieldsMatchOptions],
>(...names: Args): FormValidator<Extract<Args[number], string>, FieldsMatchOptions>;
export function fieldsMatch(...args: unknown[]): unknown {
  const options = isRecord(args.at(-1)) ? (args.pop() as FieldsMatchOptions) : {};
  const reads = args as string[];
  const [first, ...others] = reads;
  assertOption(first !== undefined && others.length, 'fieldsMatch', 'expected at least two field names');
  return build(
    ({ showMatch }: FieldsMatchOptions) =>
      formBlueprint({
        name: 'fieldsMatch',
        optionNames: ['showMatch'],
        reads,
        tiesFields: true,
        pure: true,
        messages: matchMessages,
        check(values) {
          if (areIdentical(values, reads)) return undefined;
          const wanted = getOwn(values, first);
          const match = isObject(wanted) ? '' : clip(String(wanted ?? ''));
          const differs = (name: string): Failure =>
            showMatch && match ? fail('invalid', { match }, [name]) : fail('invalidNoMatch', {}, [name]);
          return failAll(others.map((name) => !sameValue(wanted, getOwn(values, name)) && differs(name)));
        },
      }),
    options,
  );
}
