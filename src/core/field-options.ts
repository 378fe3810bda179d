// The options that say how a field is presented. They never change what is valid.
import type { JsonSchema } from './definition.js';
import { isAttributeName, isMarkup, type Markup } from './markup.js';
import { isObject, isRecord } from './type-guards.js';
import type { CommonOptions, State } from './types.js';

/** Words for a person: plain text, `Markup`, or a function that gives either, such as in `state.locale`. */
export type Wording = string | Markup | ((state: State) => string | Markup);

export const CONTROLS = [
  'text',
  'textarea',
  'password',
  'hidden',
  'search',
  'email',
  'url',
  'tel',
  'color',
  'number',
  'range',
  'date',
  'month',
  'week',
  'time',
  'datetime-local',
  'checkbox',
  'radio',
  'select',
  'file',
] as const;

/** An HTML control: `'textarea'`, `'select'`, or the `type` of an `<input>`. */
export type Control = (typeof CONTROLS)[number];

/** What pages and JSON Schema show of a field. A wrapper has those of what it wraps, unless it sets its own. */
export interface Annotations {
  /** The field's name for a person, and JSON Schema's `title`. */
  readonly label?: Wording | undefined;
  /** Help with filling it in, and JSON Schema's `description`. */
  readonly hint?: Wording | undefined;
  /** The control, where the default is not wanted. */
  readonly control?: Control | undefined;
  /** More HTML attributes, such as `autocomplete`. They join those of `constraints`; `false` takes one away. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  /** More JSON Schema annotations, such as `examples`. With `id`, the schema is defined once and referred to. */
  readonly meta?: (Readonly<JsonSchema> & { readonly id?: string | undefined }) | undefined;
}

/**
 * The options that every validator takes.
 * @example const required: FieldOptions = { notEmpty: true, label: 'Name' };
 */
export interface FieldOptions extends CommonOptions, Annotations {}

export const isWording = (value: unknown): value is Wording =>
  typeof value === 'string' || typeof value === 'function' || isMarkup(value);

const isAttribute = ([name, value]: [string, unknown]): boolean =>
  isAttributeName(name) && !isObject(value) && typeof value !== 'function';

const WORDING = { fits: isWording, expected: 'a text, Markup or a function of the state' };

/** How to tell each of ours from a mistake, or from a custom validator's own option of that name. */
export const ANNOTATIONS: Record<keyof Annotations, { fits(value: unknown): boolean; expected: string }> = {
  label: WORDING,
  hint: WORDING,
  control: {
    fits: (value) => CONTROLS.includes(value as Control),
    expected: '"textarea", "select" or the type of an input',
  },
  attributes: {
    fits: (value) => isRecord(value) && Object.entries(value).every(isAttribute),
    expected: 'texts, numbers or booleans by the names of HTML attributes',
  },
  meta: {
    fits: (value) => isRecord(value) && (value.id === undefined || typeof value.id === 'string'),
    expected: 'an object, with a text for its id',
  },
};
