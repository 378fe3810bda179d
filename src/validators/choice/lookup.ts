// Converters that look their value up in a table.
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, whenValid, type Failure } from '../../core/outcome.js';
import { isDate, isEmpty, isRecord, kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { INTEGER } from '../number/number.js';
import { byJsonText, bySentText, choiceMessages, notInMessage } from './choices.js';

export interface DictConverterOptions extends FieldOptions {
  /** Keep the keys and values out of the messages. */
  readonly hideDict?: boolean | undefined;
  /** Take `0` and `false` as empty too, unless they are keys. */
  readonly allowNull?: boolean | undefined;
}

type Entries = readonly (readonly [key: unknown, value: unknown])[];

const isScalar = (value: unknown): boolean =>
  ['string', 'number', 'bigint', 'boolean'].includes(typeof value);

/** A date that comes from a database is equal to the one in the table, but never the same. */
const indexOf = (values: readonly unknown[], value: unknown): number =>
  values.findIndex((known) => known === value || (isDate(known) && isDate(value) && +known === +value));

function dictBlueprint(entries: Entries, { hideDict, allowNull }: DictConverterOptions): Blueprint {
  const keys = entries.map(([key]) => key);
  const values = entries.map(([, value]) => value);
  const exact = new Map(entries);
  const byText = bySentText(entries.map(([key, value]) => [String(key), value]));
  const inJson = byJsonText(keys);
  const { invalid } = choiceMessages;

  function keyOf(value: unknown): unknown {
    const at = indexOf(values, value);
    if (at >= 0) return keys[at];
    return hideDict ? fail('valueNotFound') : fail('chooseValue', { items: values });
  }

  return {
    name: 'dictConverter',
    optionNames: ['hideDict', 'allowNull'],
    messages: {
      chooseKey: notInMessage(keys),
      chooseValue: values.every(isScalar) ? notInMessage(values) : invalid,
      keyNotFound: invalid,
      valueNotFound: invalid,
    },
    shape: { type: 'choice', options: () => keys.map((key) => [String(key)]) },
    pure: true,
    control: 'select',
    accepts: 'single',
    isEmpty: (input) =>
      isEmpty(input) || (!!allowNull && !input && !byText.has(String(input)) && !values.includes(input)),
    jsonSchema: { enum: keys },
    outputSchema: { enum: values },
    convertToValue(input, { strict }) {
      if (exact.has(input)) return exact.get(input);
      if (!strict && isScalar(input) && byText.has(String(input))) return byText.get(String(input));
      if (inJson.has(input)) return exact.get(inJson.get(input));
      return hideDict ? fail('keyNotFound') : fail('chooseKey', { items: keys });
    },
    convertFromValue: (value) => whenValid(keyOf(value), String),
    convertToJson: keyOf,
  };
}

function indexListBlueprint(items: readonly unknown[]): Blueprint {
  const { invalid } = choiceMessages;

  function placeOf(value: unknown): number | Failure {
    const at = indexOf(items, value);
    return at < 0 ? fail('notFound') : at;
  }

  return {
    name: 'indexListConverter',
    optionNames: [],
    messages: { integer: invalid, outOfRange: invalid, notFound: invalid },
    shape: {
      type: 'choice',
      options: () => items.map((item, at) => [String(at), controlText(item) || undefined]),
    },
    pure: true,
    control: 'select',
    accepts: 'single',
    trims: true,
    jsonSchema: { type: 'integer', minimum: 0, maximum: items.length - 1 },
    outputSchema: { enum: items },
    convertToValue(input, { strict }) {
      const isIndex = typeof input === 'string' ? !strict && INTEGER.test(input) : Number.isInteger(input);
      if (!isIndex) return fail('integer');
      return Number(input) in items ? items[Number(input)] : fail('outOfRange');
    },
    convertFromValue: (value) => whenValid(placeOf(value), String),
    convertToJson: placeOf,
  };
}

/**
 * Turns a key into its value, and back.
 * @example dictConverter({ s: 10, m: 20 }).toValue('m') // 20
 */
export function dictConverter<const T, const O extends DictConverterOptions = None>(
  dict: ReadonlyMap<unknown, T> | Readonly<Record<string, T>>,
  options?: ExactOptions<O, DictConverterOptions>,
): ValidatorOf<Converter<T, string | number | boolean, DictConverterOptions>, TypedOptions<O>> {
  assertOption(isRecord(dict) || kindOf(dict) === 'Map', 'dictConverter', 'expected an object or a Map');
  const entries = isRecord(dict) ? Object.entries(dict) : [...dict];
  return build((given: DictConverterOptions) => dictBlueprint(entries, given), options);
}

/**
 * Turns an index into that item of a list, and back.
 * @example indexListConverter(['small', 'large']).toValue('1') // 'large'
 */
export function indexListConverter<const T, const O extends FieldOptions = None>(
  list: readonly T[],
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<Converter<T, string | number>, TypedOptions<O>> {
  assertOption(Array.isArray(list), 'indexListConverter', 'expected a list');
  const items = [...list];
  return build(() => indexListBlueprint(items), options);
}
