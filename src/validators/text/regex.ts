import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';

export interface RegexOptions extends FieldOptions {
  /** Flags to add, in either letter case: `['i']`. */
  readonly regexOps?: readonly string[] | undefined;
}

export const patternMessages = { invalid: 'Please check the format' };

export const plainTextMessages = {
  invalid: 'Please use only the letters a to z, digits, hyphens and underscores',
};

export const isPlainText = (text: string): boolean => text !== '' && !/[^\w-]/.test(text);

/** Whether a pattern is in a text. A repeat over megabytes can overflow the engine's stack, and then nobody knows. */
export function isFound(pattern: RegExp, text: string): boolean | undefined {
  try {
    return pattern.test(text);
  } catch {
    return undefined;
  }
}

/** Drops the `g` and `y` flags, with which a pattern would remember its last match. */
export function toPattern(owner: string, pattern: RegExp | string, moreFlags = ''): RegExp {
  assertOption(
    typeof pattern === 'string' || kindOf(pattern) === 'RegExp',
    owner,
    'expected a RegExp or a string',
  );
  const flags = (typeof pattern === 'string' ? '' : pattern.flags) + moreFlags;
  return new RegExp(pattern, [...new Set(flags.replace(/[gy]/g, ''))].join(''));
}

const patternBlueprint = (pattern: RegExp): Blueprint<string, string> => ({
  shape: { type: 'text' },
  pure: true,
  control: 'text',
  accepts: 'text',
  // JSON Schema has no flags.
  jsonSchema: { type: 'string', pattern: /[imsv]/.test(pattern.flags) ? undefined : pattern.source },
  validateValue: (text) => (isFound(pattern, text) ? undefined : fail('invalid')),
});

/**
 * Text in which a pattern is found. Anchor it with `^` and `$` to match all of the text.
 * @example regex(/^[A-Z]{3}$/, { strip: true }).toValue(' EUR ') // 'EUR'
 */
export const regex = <const O extends RegexOptions = None>(
  pattern: RegExp | string,
  options?: ExactOptions<O, RegexOptions>,
): ValidatorOf<'regex', TypedOptions<O>> =>
  build(
    ({ regexOps = [] }: RegexOptions) => ({
      ...patternBlueprint(toPattern('regex', pattern, regexOps.join('').toLowerCase())),
      name: 'regex',
      optionNames: ['regexOps'],
      messages: patternMessages,
    }),
    options,
  );

/**
 * ASCII letters, digits, hyphens and underscores.
 * @example plainText().toValue('user_9') // 'user_9'
 */
export const plainText = <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'plainText', TypedOptions<O>> =>
  build(
    () => ({
      ...patternBlueprint(/^[\w-]+$/),
      validateValue: (text: string) => (isPlainText(text) ? undefined : fail('invalid')),
      name: 'plainText',
      optionNames: [],
      messages: plainTextMessages,
    }),
    options,
  );
