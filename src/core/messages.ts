import { isDate } from './kinds.js';
import { getOwn } from './own.js';
import type { Locale, Message, Params, State, Template } from './types.js';

const PLACEHOLDER = /\{(\w+)\}/;

/** Cuts input down to what a message may quote. */
export const clip = (text: string): string =>
  text.length > 100 ? `${text.slice(0, 99).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** A list reads as alternatives, and a `Date` as its day in UTC. */
export function writeParam(value: unknown, tag: string): string {
  if (typeof value === 'number') return value.toLocaleString(tag, { maximumSignificantDigits: 21 });
  if (Array.isArray(value))
    return new Intl.ListFormat(tag, { type: 'disjunction' }).format(value.map(String));
  if (isDate(value)) return value.toLocaleDateString(tag, { dateStyle: 'long', timeZone: 'UTC' });
  return typeof value === 'bigint' ? value.toLocaleString(tag) : clip(String(value));
}

/** Fills the `{placeholders}` of a text, writing numbers, dates and lists as `tag` does. */
export function interpolate(text: string, params: Params, tag: string): string {
  return text
    .split(PLACEHOLDER)
    .map((part, at) => (at % 2 ? writeParam(getOwn(params, part) ?? `{${part}}`, tag) : part))
    .join('');
}

/** The number that picks a plural form. */
export const countOf = (plural: string, params: Params): number =>
  Number(params[PLACEHOLDER.exec(plural)?.[1] ?? 'count']);

export const englishForm = (template: Template, params: Params): string =>
  typeof template === 'string' ? template : template[countOf(template[1], params) === 1 ? 0 : 1];

/** The state's locale. A tag in its place would silently give English, and so misread `1.234`. */
export function localeOf({ locale }: State): Locale | undefined {
  if (locale && !locale.message)
    throw new TypeError('state.locale must come from formtrip/locales or formtrip/i18n');
  return locale;
}

/** The finished text of a message, in the state's language. */
export function writeMessage(message: Message, params: Params, state: State, code?: string): string {
  if (typeof message === 'function') return message(params, state);
  return (
    localeOf(state)?.message(message, params, code) ?? interpolate(englishForm(message, params), params, 'en')
  );
}
