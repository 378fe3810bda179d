import { kindOf } from './kinds.js';
import { getOwn } from './own.js';
import type { Locale, Message, Params, State, Template } from './types.js';

/** For numbers and dates alike: each ignores the other's options. */
const FORMAT = { maximumSignificantDigits: 21, dateStyle: 'long', timeZone: 'UTC' } as const;

/** Cuts input down to what a message may quote. */
export const clip = (text: string): string =>
  text.length > 100 ? `${text.slice(0, 99).replace(/\p{Cs}$/u, '')}…` : text;

/** A list reads as alternatives, and a `Date` as its day in UTC. */
export function writeParam(value: unknown, tag: string): string {
  if (Array.isArray(value))
    return new Intl.ListFormat(tag, { type: 'disjunction' }).format(value.map(String));
  // Without options the engine keeps its formatter, which is many times faster.
  if (Number.isInteger(value) || typeof value === 'bigint') return (value as number).toLocaleString(tag);
  return /^(Number|Date)$/.test(kindOf(value))
    ? (value as Date).toLocaleString(tag, FORMAT)
    : clip(String(value));
}

/** Fills the `{placeholders}` of a text, writing numbers, dates and lists as `tag` does. */
export const interpolate = (text: string, params: Params, tag: string): string =>
  text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    writeParam(getOwn(params, name) ?? placeholder, tag),
  );

/** The number that picks a plural form. */
export const countOf = (plural: string, params: Params): number =>
  Number(params[/\{(\w+)\}/.exec(plural)?.[1] ?? 'count']);

export const englishForm = (template: Template, params: Params): string =>
  typeof template === 'string' ? template : template[countOf(template[1], params) === 1 ? 0 : 1];

/** The state's locale. A tag in its place would silently give English, and so misread `1.234`. */
export function localeOf({ locale }: State): Locale | undefined {
  if (locale && !locale.message) throw new TypeError('state.locale: expected a catalogue');
  return locale;
}

/** The finished text of a message, in the state's language. */
export function writeMessage(message: Message, params: Params, state: State, code?: string): string {
  if (typeof message === 'function') return message(params, state);
  return (
    localeOf(state)?.message(message, params, code) ?? interpolate(englishForm(message, params), params, 'en')
  );
}
