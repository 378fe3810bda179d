// The accepting path of the most common validators, as data. Each test is sufficient, not necessary: what
// passes it is valid and is its own value, strict or not. All other input goes to the validator's own code.
import type { Node } from '../core/definition.js';
import { isObject } from '../core/type-guards.js';
import { jsonSchemaOf } from '../validators/json-schema-of.js';
import type { NumberOptions } from '../validators/number/number.js';

/** ASCII, and with `SIMPLE_EMAIL_LENGTH` too short for any part to pass its limit. */
const SIMPLE_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]{2,}$/;
const SIMPLE_EMAIL_LENGTH = 64;

export interface HotScalar {
  readonly type: 'text' | 'integer' | 'number' | 'choice';
  /** The bounds of a number, or of a text's length in code units. */
  readonly low: number;
  readonly high: number;
  /** What else must hold of a text, or all that must hold of a choice. */
  readonly test: ((value: never) => boolean) | undefined;
  /** Whether, outside `strict`, the plain digits of a number are that number. */
  readonly readsDigits?: boolean;
  readonly choices?: readonly unknown[];
}

interface Facts {
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  enum?: readonly unknown[];
}

const isVisibleAscii = (unit: number): boolean => unit > 32 && unit < 127;

export const isTrimmed = (text: string): boolean =>
  (isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1))) ||
  text.trim().length === text.length;

const isSimpleEmail = (text: string): boolean => SIMPLE_EMAIL.test(text);

function choice(items: readonly unknown[]): HotScalar {
  const choices = items.filter((item) =>
    typeof item === 'string' ? item && isTrimmed(item) : item != null && !isObject(item),
  );
  const set = new Set(choices);
  return { type: 'choice', low: 0, high: 0, test: (value) => set.has(value), choices };
}

export function hotScalar(node: Node): HotScalar | undefined {
  const { blueprint, options } = node;
  const {
    minimum = -Number.MAX_VALUE,
    maximum = Number.MAX_VALUE,
    minLength = 0,
    maxLength = Infinity,
    enum: items,
  }: Facts = jsonSchemaOf(node);
  const unlessStripped = options.strip ? isTrimmed : undefined;
  switch (blueprint.kind) {
    case 'string':
      // A character is one or two code units.
      return {
        type: 'text',
        low: Math.max(2 * Math.ceil(minLength) - 1, 1),
        high: maxLength,
        test: unlessStripped,
      };
    case 'email':
      return { type: 'text', low: 1, high: SIMPLE_EMAIL_LENGTH, test: isSimpleEmail };
    case 'int':
    case 'number':
      return {
        type: blueprint.kind === 'int' ? 'integer' : 'number',
        low: Math.max(minimum, -Number.MAX_VALUE),
        high: Math.min(maximum, Number.MAX_VALUE),
        test: undefined,
        readsDigits: !options.strict && !(options as NumberOptions).localized,
      };
    case 'bool':
    case 'stringBool':
      return choice([true, false]);
    case 'oneOf':
      return items && choice(items);
    default:
      return undefined;
  }
}
