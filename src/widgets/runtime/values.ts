// What a control shows: what was submitted, or else the model's value as the format, the schema or its type has it.
import { assertOption } from '../../core/option-checks.js';
import { isDate, isObject, isTime } from '../../core/type-guards.js';
import { isTicked } from '../../html/checkbox.js';
import { controlText, isTypedControl } from '../../html/control-text.js';
import { comparable } from '../../htmlfill/supply.js';
import { itemsOf } from '../../schema/list-items.js';
import type { WidgetOptions } from '../types.js';
import { escapeText } from './escape-text.js';
import { asLocale, formatValue } from './formats.js';
import { submitted } from './input.js';
import { bareValue, writtenBy } from './model-values.js';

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

const NEVER_SHOWN = /^(?:password|file)$/i;

const listOf = (value: unknown): readonly unknown[] => (value === '' ? [value] : itemsOf(value));

export function valueReaders(formats: WidgetOptions['formats']): ValueReaders {
  /** With a `type`, the value is for an input of that type. */
  function ofModel(given: unknown, name: string, [, schema, locale, format]: Sources, type = ''): unknown {
    const value = bareValue(given);
    if (isObject(value) || typeof value === 'function') {
      assertOption(
        !(value as Record<symbol, unknown>)[FACTORY_FIELD],
        name,
        'this is a field of widget(), which needs no preprocessing: list your models in the option "models"',
      );
    }
    if (format != null) return formatValue(value, format, asLocale(locale), formats);
    const written = schema ? writtenBy(given, name, schema, locale) : undefined;
    if (written) return isTypedControl(type) ? written.inControl(type).shown : written.shown;
    // A format provider knows of no other notation than its own.
    const writesItself = isTypedControl(type) && (!isObject(value) || isDate(value) || isTime(value));
    return formats && !writesItself ? formatValue(value, undefined, asLocale(locale), formats) : value;
  }

  function shown(value: unknown, name: string, ...sources: Sources): unknown {
    const sent = submitted(sources[0], name);
    if (sent === undefined) return ofModel(value, name, sources);
    return Array.isArray(sent) && sent.length === 1 && !Array.isArray(value) ? sent[0] : sent;
  }

  function plainText(value: unknown, name: string, type: string, ...sources: Sources): string {
    if (NEVER_SHOWN.test(type)) return '';
    const sent = submitted(sources[0], name);
    return controlText(sent === undefined ? ofModel(value, name, sources, type) : listOf(sent)[0], type);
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
      const found = sent ?? ofModel(value, name, [input, schema, locale, format]) ?? (multiple ? [] : '');
      if (typeof found === 'string' && !multiple) return [found];
      if (typeof found === 'boolean') return found ? ['true', '1', 'yes', 'on'] : ['false', '0', 'no', 'off'];
      const texts = listOf(found).map((item) => controlText(item));
      return multiple ? texts : texts.slice(0, 1);
    },
    ticked(value, name, own, input, schema, locale) {
      const byModel = (): unknown =>
        typeof value === 'boolean' ? value : ofModel(value, name, [input, schema, locale]);
      const found = isObject(input) ? submitted(input, name) : byModel();
      if (typeof found === 'boolean') return found;
      if (own == null) return isTicked(listOf(found)) ?? true;
      return listOf(found).some(
        (item) => item === true || comparable(controlText(item)) === comparable(controlText(own)),
      );
    },
  };
}
