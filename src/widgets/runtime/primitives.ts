// What the widgets' descriptions call. Precompiled templates call the same functions by name, so a name, its
// arguments and their meaning can never change: see template-helpers.ts.
import { writeMessage } from '../../core/messages.js';
import { controlText } from '../../html/control-text.js';
import { escapeHtml } from '../../html/escape.js';
import { fieldId } from '../../html/ids.js';
import { summaryMessages } from '../messages.js';
import type { WidgetOptions } from '../types.js';
import { choices, describedBy, fieldClass, hint, inputType, labelText } from './annotations.js';
import { attribute, content, escape, tokens } from './attributes.js';
import { boxes, hiddens, options } from './choices.js';
import { constraints } from './constraints.js';
import { anchors, anyInvalid, invalid, invalidList, messages, summary } from './errors.js';
import { asLocale } from './formats.js';
import { bareValue, note, within } from './model-values.js';
import { idStep, name, nameStep } from './names.js';
import { inState } from './schema.js';
import { valueReaders, type ValueReaders } from './values.js';

const fixed = {
  anchors,
  anyInvalid,
  attribute,
  boxes,
  choices,
  constraints,
  content,
  describedBy,
  fieldClass,
  hint,
  inputType,
  inState,
  labelText,
  note,
  within,
  escape,
  hiddens,
  idStep,
  invalid,
  invalidList,
  messages,
  name,
  nameStep,
  options,
  summary,
  tokens,
  id: fieldId,
  rename: (given: unknown, own: string): string => controlText(given) || own,
  join: (...pieces: string[]): string => pieces.reduce((html, piece) => html + piece, ''),
  given: (value: unknown): boolean => value != null,
  filled: (html: string): boolean => html !== '',
  either: (value: unknown, otherwise: unknown): unknown => value ?? otherwise,
  unless: (test: unknown, value: unknown): unknown => (test == null || test === false ? value : undefined),
  nonZero: (value: unknown): unknown => (bareValue(value) ? value : undefined),
  json: (value: unknown): string => (value == null ? '' : escapeHtml(JSON.stringify(value))),
  heading: (given: unknown, locale: unknown): string =>
    content(given ?? writeMessage(summaryMessages.title, {}, { locale: asLocale(locale) })),
};

export type Primitives = typeof fixed & ValueReaders;

const withFormats = (formats: WidgetOptions['formats']): Primitives => ({
  ...fixed,
  ...valueReaders(formats),
});

const standard = /* @__PURE__ */ withFormats(undefined);

export const createPrimitives = (formats: WidgetOptions['formats']): Primitives =>
  formats ? withFormats(formats) : standard;
