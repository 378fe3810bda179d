import { assertOption } from './option-checks.js';
import { getOwn } from './own-properties.js';
import { kindOf } from './type-guards.js';
import type { Locale, Message, Params, State, Template } from './types.js';

/** The messages that any validator may give, by code. */
export const commonMessages = {
  tooDeep: 'This is nested too deeply (the limit is {max})',
  tooManyFields: 'There are too many fields (the limit is {max})',
  tooManyIssues: 'There are too many errors to show (the limit is {max})',
  empty: 'This field is required',
  noneType: 'This field is required',
  badType: 'Please enter text',
  invalid: 'This value is not valid',
};

/** Cuts input down to what a message may quote. */
export const clip = (text: string): string =>
  text.length > 100 ? `${text.slice(0, 99).replace(/\p{Cs}$/u, '')}…` : text;

interface Formattable {
  toLocaleString(tag: string, options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions): string;
}

/** A list reads as alternatives, and a `Date` as its day in UTC. */
export function writeParam(value: unknown, tag: string): string {
  if (Array.isArray(value))
    return new Intl.ListFormat(tag, { type: 'disjunction' }).format(value.map(String));
  if (!/^(Number|BigInt|Date)$/.test(kindOf(value))) return clip(String(value));
  // Numbers and dates ignore each other's options. Without any, the engine is many times faster.
  return (value as Formattable).toLocaleString(
    tag,
    Number.isInteger(value)
      ? undefined
      : { maximumSignificantDigits: 21, dateStyle: 'long', timeZone: 'UTC' },
  );
}

/** The number that picks a plural form: that of the first placeholder. */
export const countOf = (plural: string, params: Params): number =>
  Number(params[plural.split(/[{}]/)[1] ?? 'count']);

const englishForm = ([one, other]: readonly [string, string], params: Params): string =>
  countOf(other, params) === 1 ? one : other;

/** Fills the `{placeholders}` of a text, writing numbers, dates and lists as `tag` does. A pair has English plurals. */
export function interpolate(template: Template, params: Params, tag: string): string {
  const text = typeof template === 'string' ? template : englishForm(template, params);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    writeParam(getOwn(params, name) ?? placeholder, tag),
  );
}

/** A tag in place of a locale would give English, and so misread `1.234`. */
export function localeOf({ locale }: State): Locale | undefined {
  assertOption(
    !locale || locale.message,
    'state.locale',
    'expected a locale from formtrip/locales/<tag> or createLocale',
  );
  return locale;
}

/** The finished text of a message, in the state's language. */
export function writeMessage(message: Message, params: Params, state: State, code?: string): string {
  if (typeof message === 'function') return message(params, state);
  return localeOf(state)?.message(message, params, code) ?? interpolate(message, params, 'en');
}
