// What a control shows: what was submitted, or else the model's value as the format, the schema or its type has it.
import { assertOption } from '../../core/option-checks.js';
import { Halt } from '../../core/outcome.js';
import { startRun } from '../../core/run.js';
import { isDate, isObject, isTime, kindOf } from '../../core/type-guards.js';
import { statesNotation } from '../../describe/field.js';
import { controlText, isTypedControl } from '../../html/control-text.js';
import { bool } from '../../validators/choice/boolean.js';
import type { WidgetOptions } from '../types.js';
import { escapeText } from './escape-text.js';
import { asLocale, formatValue } from './formats.js';
import { submitted } from './input.js';
import { stateOf, trailOf } from './schema.js';

/** Marks the fields of a runtime factory, which a preprocessed template could take for a model's values. */
export const FACTORY_FIELD = Symbol('formtrip.field');

/** The last arguments of a reader: the template's variables, and what `format` was given. */
type Sources = [input?: unknown, schema?: unknown, locale?: unknown, format?: unknown];

export interface ValueReaders {
  /** The escaped text of an input of this type, or of a `textarea`. */
  text(value: unknown, name: string, type: unknown, ...sources: Sources): string;
  /** The values of the choices that are chosen. */
  chosen(value: unknown, name: string, multiple: boolean, ...sources: Sources): string[];
  /** Whether a checkbox is ticked. `own` is its `value` attribute, if it was given one. */
  ticked(value: unknown, name: string, own: unknown, ...sources: Sources): boolean;
  /** The value for a custom widget. */
  shown(value: unknown, name: string, ...sources: Sources): unknown;
  formatted(value: unknown, format: unknown, locale: unknown): unknown;
}

const CHECKBOX = /* @__PURE__ */ bool();
const NEVER_SHOWN = /^(?:password|file)$/i;

function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value == null) return [];
  return isObject(value) && kindOf(value) === 'Set' ? [...(value as Set<unknown>)] : [value];
}

/** A zone-aware validator writes local time, which a `Date` alone cannot tell. */
const LOCAL_DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/;

export function valueReaders(formats: WidgetOptions['formats']): ValueReaders {
  function ofModel(
    value: unknown,
    name: string,
    schema: unknown,
    locale: unknown,
    format: unknown,
    control?: string,
  ): unknown {
    if (isObject(value) || typeof value === 'function') {
      assertOption(
        !(value as Record<symbol, unknown>)[FACTORY_FIELD],
        name,
        'this is a field of widget(), which needs no preprocessing: list your models in the option "models"',
      );
    }
    const node = schema && format == null ? trailOf(schema, name).field : undefined;
    if (node) {
      const written = node.write(value, { ...startRun(stateOf(schema, locale)), control });
      return written instanceof Halt ? value : written;
    }
    return format == null && !formats ? value : formatValue(value, format, asLocale(locale), formats);
  }

  function shown(value: unknown, name: string, ...[input, schema, locale, format]: Sources): unknown {
    const sent = submitted(input, name);
    if (sent === undefined) return ofModel(value, name, schema, locale, format);
    return Array.isArray(sent) && sent.length === 1 && !Array.isArray(value) ? sent[0] : sent;
  }

  function plainText(value: unknown, name: string, type: string, ...sources: Sources): string {
    const [input, schema, locale, format] = sources;
    if (NEVER_SHOWN.test(type)) return '';
    const sent = submitted(input, name);
    if (sent !== undefined) return controlText(listOf(sent)[0], type);
    const control = isTypedControl(type) ? type : undefined;
    const written = ofModel(value, name, schema, locale, format, control);
    if (format != null || written === value || !control) return controlText(written, type);
    if (statesNotation(trailOf(schema, name).field)) return controlText(written, type);
    // A custom validator or a format provider may know of no other notation than its own.
    const isTyped = typeof value !== 'object' || isDate(value) || isTime(value);
    const isLocalTime = type === 'datetime-local' && LOCAL_DATE_TIME.test(controlText(written));
    return controlText(isTyped && !isLocalTime ? value : written, type);
  }

  return {
    shown,
    formatted: (value, format, locale) => formatValue(value, format, asLocale(locale), formats),
    text(value, name, type, input, schema, locale, format) {
      const isAsItStands =
        (typeof value === 'string' || typeof value === 'number') &&
        (type === 'text' ||
          type === 'email' ||
          type === 'number' ||
          type === 'hidden' ||
          type === 'textarea') &&
        (input ?? schema ?? format ?? formats) == null;
      if (isAsItStands && typeof value === 'number') return `${value}`;
      const text = isAsItStands
        ? (value as string)
        : plainText(value, name, controlText(type), input, schema, locale, format);
      // A browser drops one line break after <textarea>.
      return type === 'textarea' && (text[0] === '\n' || text[0] === '\r')
        ? `\n${escapeText(text)}`
        : escapeText(text);
    },
    chosen(value, name, multiple, input, schema, locale, format) {
      // A list with nothing chosen is not submitted at all.
      const sent =
        input == null
          ? undefined
          : (submitted(input, name) ?? (multiple && isObject(input) ? [] : undefined));
      const found = sent ?? ofModel(value, name, schema, locale, format) ?? (multiple ? [] : '');
      if (typeof found === 'string' && !multiple) return [found];
      if (typeof found === 'boolean') return found ? ['true', '1', 'yes', 'on'] : ['false', '0', 'no', 'off'];
      const texts = listOf(found).map((item) => controlText(item));
      return multiple ? texts : texts.slice(0, 1);
    },
    ticked(value, name, own, input, schema, locale) {
      const found = isObject(input)
        ? submitted(input, name)
        : typeof value === 'boolean'
          ? value
          : ofModel(value, name, schema, locale, undefined);
      if (typeof found === 'boolean') return found;
      if (own == null) return CHECKBOX.toValue(listOf(found));
      return listOf(found).some((item) => item === true || controlText(item) === controlText(own));
    },
  };
}
