// What the validators of a choice share.
import { isWording, type Wording } from '../../core/field-options.js';
import { assertOption } from '../../core/option-checks.js';
import { isDate, isObject, isRecord } from '../../core/type-guards.js';
import { controlText } from '../../html/control-text.js';

/** The words for each choice, by its value. */
export type Labels = Readonly<Record<string, Wording | undefined>>;

export const choiceMessages = {
  notIn: 'Please choose {items}',
  invalid: 'Please choose one of the options',
};

/** More choices than this make a message too long to read. */
const MOST_LISTED = 20;

/** The message for the code `notIn`, which takes `{ items }`. */
export const notInMessage = (items: readonly unknown[]): string =>
  items.length > MOST_LISTED || !items.length ? choiceMessages.invalid : choiceMessages.notIn;

export function checkLabels(owner: string, labels: Labels | undefined, items: readonly unknown[]): void {
  if (labels === undefined) return;
  assertOption(isRecord(labels), owner, 'labels must be an object of texts by value');
  const known = new Set(items.map((item) => controlText(item)));
  for (const [value, label] of Object.entries(labels)) {
    assertOption(known.has(value), owner, `labels has "${value}", which is none of the choices`);
    assertOption(label === undefined || isWording(label), owner, `the label of "${value}" is no text`);
  }
}

/** A browser makes CR LF of every line break. */
export const asSent = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

/** Finds a choice by the text that a form sends for it. */
export function bySentText<T>(entries: Iterable<readonly [choice: unknown, found: T]>): Map<string, T> {
  const texts = [...entries].map(
    ([choice, found]) => [isObject(choice) ? controlText(choice) : String(choice), found] as const,
  );
  const sent = texts.map(([text, found]) => [asSent(text), found] as const);
  return new Map([...sent, ...texts].filter(([text]) => text !== ''));
}

/** JSON has no bigint and no `Date`, so even a strict validator takes these as the text that JSON makes of them. */
export function byJsonText(items: readonly unknown[]): Map<unknown, unknown> {
  const found = new Map<unknown, unknown>();
  for (const item of items) {
    if (typeof item === 'bigint') found.set(String(item), item);
    if (isDate(item)) found.set(item.toISOString(), item);
  }
  return found;
}
