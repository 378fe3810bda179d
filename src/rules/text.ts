import { commonMessages } from '../core/messages.js';
import { assertOption } from '../core/option-checks.js';
import { fail, type Failure } from '../core/outcome.js';
import type { Messages } from '../core/types.js';
import { numeric } from '../validators/number/number.js';
import { checkEmail, emailMessages } from '../validators/text/email.js';
import {
  isFound,
  isPlainText,
  patternMessages,
  plainTextMessages,
  toPattern,
} from '../validators/text/regex.js';
import type { BareRule, BuiltInRule, Nullable, RuleOptions } from './rule-types.js';
import { bareRule, failWith, makeRule, worded, type Check } from './rule.js';

type Text = Nullable<string>;

const textCheck =
  (check: (text: string) => Failure | undefined, messages: Messages | undefined): Check =>
  (value) => {
    if (value == null) return undefined;
    return typeof value === 'string'
      ? worded(check(value), messages)
      : failWith('badType', commonMessages.badType);
  };

const formatCheck = (fits: (text: string) => boolean, messages: Messages = patternMessages): Check =>
  textCheck((text) => (fits(text) ? undefined : fail('invalid')), messages);

export interface RegexRuleOptions extends RuleOptions {
  /** Pass only if the pattern is not found. */
  readonly negated?: boolean | undefined;
}

/**
 * Text in which a pattern is found. Anchor it with `^` and `$` to match all of the text.
 * @example regex(/https?:/, { negated: true, message: 'Please leave out links' })
 */
export function regex(pattern: RegExp | string, options: RegexRuleOptions = {}): BuiltInRule<Text> {
  const compiled = toPattern('regex', pattern);
  const { negated = false } = options;
  assertOption(typeof negated === 'boolean', 'regex', 'negated must be true or false');
  return makeRule(
    'regex',
    options,
    ['negated'],
    formatCheck((text) => isFound(compiled, text) === !negated),
  );
}

/**
 * ASCII letters, digits, hyphens and underscores.
 * @example modelValidator({ path: [slug] })
 */
export const slug: BareRule<Text> = /* @__PURE__ */ bareRule(
  'slug',
  /* @__PURE__ */ formatCheck(isPlainText, plainTextMessages),
);

/**
 * An email address.
 * @example modelValidator({ email: [required, email] })
 */
export const email: BareRule<Text> = /* @__PURE__ */ bareRule(
  'email',
  /* @__PURE__ */ textCheck(checkEmail, emailMessages),
);

const SCIENTIFIC = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/**
 * A number as text, with or without an exponent: `-1.5e3`.
 * @example modelValidator({ mass: [scientific] })
 */
export const scientific: BareRule<Text> = /* @__PURE__ */ bareRule('scientific', (value, scope) =>
  textCheck((text) => (isFound(SCIENTIFIC, text) ? undefined : fail('number')), numeric(false).messages)(
    value,
    scope,
  ),
);

const unpadded = (text: string): string => text.replace(/==?$/, '');

/**
 * Base64 with its padding, as in RFC 4648.
 * @example modelValidator({ key: [base64] })
 */
export const base64: BareRule<Text> = /* @__PURE__ */ bareRule(
  'base64',
  /* @__PURE__ */ formatCheck((text) => text.length % 4 === 0 && !/[^a-zA-Z\d+/]/.test(unpadded(text))),
);

/**
 * Base64 with `-` and `_` for `+` and `/`. The padding may be left out, as Node and JWT do.
 * @example modelValidator({ token: [urlSafeBase64] })
 */
export const urlSafeBase64: BareRule<Text> = /* @__PURE__ */ bareRule(
  'urlSafeBase64',
  /* @__PURE__ */ formatCheck(
    (text) =>
      (text.endsWith('=') ? text.length % 4 === 0 : text.length % 4 !== 1) && !/[^\w-]/.test(unpadded(text)),
  ),
);
