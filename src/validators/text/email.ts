import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { fail, type Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { build } from '../../core/validator.js';
import { narrow } from '../../i18n/ascii.js';
import { tidyThenCheck } from './tidy-then-check.js';

export const emailMessages = {
  noAt: 'An email address needs an @',
  badUsername: 'Please check the part before the @',
  badDomain: 'Please check the part after the @',
};

/** Most addresses. In 64 characters, no part of one can pass its limit. Lazy repeats have less to take back. */
const ORDINARY = /^[\w+-]+?(?:\.[\w+-]+?)*?@[a-z\d]+?(?:[.-][a-z\d]+?)*?\.[a-z]{2,}$/;

const isOrdinary = (text: string): boolean => text.length <= 64 && ORDINARY.test(text);

/** A non-joiner that shows, since it parts two Arabic letters that would join. Persian spelling needs it. */
const VISIBLE_NON_JOINER =
  /(?<=[\u0626\u0628\u062a-\u062e\u0633-\u063a\u0641-\u0647\u064a\u067e\u0686\u06a9\u06af\u06cc])\u200c(?=[\u0622-\u064a\u067e-\u06d3])/g;

/** Invisible characters. A joiner within a word of another script may be part of its spelling, so that stays. */
const DROPPED = /(?!(?<=[^ -~\p{DI}])\p{Join_C}+[^ -~\p{DI}])\p{DI}/gu;

/** What is invisible, or is another form of an ASCII character, lets two addresses look alike. */
const isDisguised = (text: string): boolean =>
  /[ -~\p{DI}]/u.test(text.replace(/[ -~]/g, '').normalize('NFKC'));

/** The lengths are those of RFC 5321. Letters of any script are allowed, as in RFC 6531. */
const USERNAME = /^(?!\.)([\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]|\.(?![.@])){1,64}@/u;
const DOMAIN =
  /^[^@]+@((?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+([\p{L}\p{M}]{2,63}|xn--[\p{L}\p{M}\p{N}-]{1,63}(?<!-))$/iu;

function checkAnyEmail(address: string): Failure | undefined {
  if (!address.includes('@')) return fail('noAt');
  const text = address.replace(VISIBLE_NON_JOINER, '');
  const [username] = USERNAME.exec(text) ?? [];
  if (!username || isDisguised(username)) return fail('badUsername');
  return address.length > 254 || !DOMAIN.test(text) || isDisguised(text) ? fail('badDomain') : undefined;
}

export const checkEmail = (address: string): Failure | undefined =>
  isOrdinary(address) ? undefined : checkAnyEmail(address);

/** Undoes what copying and keyboards do to an address: invisible marks, wide letters, accents as separate marks. */
const tidy = (text: string, { strict }: Run): string =>
  strict || text.length > 1000 ? text : narrow(text).replace(DROPPED, '').normalize().trim();

const emailBlueprint = (options: FieldOptions): Blueprint<string, string> => ({
  name: 'email',
  optionNames: [],
  messages: emailMessages,
  shape: { type: 'text' },
  pure: true,
  // `type="email"` refuses and rewrites addresses that are valid.
  control: 'text',
  inputHints: { inputmode: 'email', autocomplete: 'email' },
  jsonSchema: { type: 'string', format: 'email', maxLength: 254 },
  handsOn: 'same',
  accepts: 'text',
  trims: true,
  ...tidyThenCheck({ isOrdinary, tidy, check: checkAnyEmail }, options),
});

/**
 * An email address, in the letter case that was typed. To look its domain up, pipe it into `domainExists`.
 * @example email().toValue(' ada@example.com ') // 'ada@example.com'
 */
export const email = <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'email', TypedOptions<O>> => build(emailBlueprint, options);
