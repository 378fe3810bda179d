import { checkLocale } from '#option-checks';
import { kindOf } from './kinds.js';
import { getOwn } from './own.js';
import type { Locale, Message, Params, State, Template } from './types.js';

/** Cuts input down to what a message may quote. */
export const clip = (text: string): string =>
  text.length > 100 ? `${text.slice(0, 99).replace(/\p{Cs}$/u, '')}…` : text;

/** A list reads as alternatives, and a `Date` as its day in UTC. */
export function writeParam(value: unknown, tag: string): string {
  if (Array.isArray(value))
    return new Intl.ListFormat(tag, { type: 'disjunction' }).format(value.map(String));
  if (!/^(Number|BigInt|Date)$/.test(kindOf(value))) return clip(String(value));
  // Numbers and dates ignore each other's options. Without any, the engine is many times faster.
  const options = { maximumSignificantDigits: 21, dateStyle: 'long', timeZone: 'UTC' } as const;
  return (value as Date).toLocaleString(tag, /^-?\d+$/.test(String(value)) ? undefined : options);
}

/** Fills the `{placeholders}` of a text, writing numbers, dates and lists as `tag` does. */
export const interpolate = (text: string, params: Params, tag: string): string =>
  text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    writeParam(getOwn(params, name) ?? placeholder, tag),
  );

/** The number that picks a plural form. */
export const countOf = (plural: string, params: Params): number =>
  Number(params[plural.split(/[{}]/)[1] ?? 'count']);

export const englishForm = (template: Template, params: Params): string =>
  typeof template === 'string' ? template : template[countOf(template[1], params) === 1 ? 0 : 1];

export function localeOf(state: State): Locale | undefined {
  checkLocale(state.locale);
  return state.locale;
}

/** The finished text of a message, in the state's language. */
export function writeMessage(message: Message, params: Params, state: State, code?: string): string {
  if (typeof message === 'function') return message(params, state);
  checkLocale(state.locale);
  return (
    state.locale?.message(message, params, code) ?? interpolate(englishForm(message, params), params, 'en')
  );
}
