// A quicker way through the fields of a schema, with the same results and no generated code.
import type { Node, Runner } from '../core/definition.js';
import { isFormData, isObject } from '../core/type-guards.js';
import { Halt } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import { entryOf } from './entry.js';
import { hotScalar, type HotScalar } from './hot-scalars.js';
import { formDecoder } from '../names/layouts.js';
import { readField, type Join } from './fields.js';
import type { SchemaOptions } from './schema-types.js';

type Values = Record<string, unknown>;

function isAccepted({ type, low, high, test }: HotScalar, input: unknown): boolean {
  if (type === 'choice') return test!(input as never);
  if (type === 'text')
    return (
      typeof input === 'string' &&
      input.length >= low &&
      input.length <= high &&
      (!test || test(input as never))
    );
  return (
    typeof input === 'number' &&
    input >= low &&
    input <= high &&
    (type === 'number' || Number.isInteger(input))
  );
}

/** The number of a text that is written just as JavaScript writes it, if that is valid. Or else the text. */
function spelledNumber(scalar: HotScalar, text: string): unknown {
  const number = Number(text);
  return isAccepted(scalar, number) && `${number}` === text ? number : text;
}

/** `general` takes any input, and gets what the shortcut is not for. */
export function shortcut(
  general: Runner,
  fields: ReadonlyMap<unknown, Node>,
  options: SchemaOptions,
  join: Join,
): Runner | undefined {
  const keys = [...fields.keys()] as string[];
  if (keys.includes('__proto__')) return undefined;
  const nodes = [...fields.values()].map((node) => ({ ...node, forward: entryOf(node) }));
  // All get the same members in the same order, so that the engine sees one shape.
  const scalars = nodes.map(hotScalar).map(
    (scalar) =>
      scalar && {
        type: scalar.type,
        low: scalar.low,
        high: scalar.high,
        test: scalar.test,
        readsDigits: !!scalar.readsDigits,
      },
  );
  const decode = formDecoder({ child: (key) => fields.get(key) });
  const isFinal = !options.chainedValidators?.length;

  /** The input of each field, if an object has just the fields, in their order. A `for in` reads them quickest. */
  function inOrder(data: Values): unknown[] | undefined {
    const inputs = new Array<unknown>(keys.length);
    let at = 0;
    for (const key in data) {
      // Spelled so, the engine answers the second test from the loop itself.
      if (key !== keys[at] || !Object.prototype.hasOwnProperty.call(data, key)) return undefined;
      inputs[at++] = data[key];
    }
    return at && at === keys.length ? inputs : undefined;
  }

  const read: Runner = (input, run) => {
    if (!isObject(input) || keys.length > run.limits.fields) return general(input, run);
    if (Symbol.iterator in input) {
      const decoded = isFormData(input) && decode(input, run.limits);
      return decoded ? read(decoded, run) : general(input, run);
    }
    const data = input as Values;
    let inputs = inOrder(data);
    let sent = keys.length;
    if (!inputs) {
      if (Object.getPrototypeOf(input) !== Object.prototype) return general(input, run);
      sent = Object.keys(data).length;
      if (sent > run.limits.fields) return general(data, run);
      inputs = keys.map((key) => getOwn(data, key));
    }
    const values: Values = {};
    let isDone = isFinal;
    let missing = 0;
    for (let at = 0; at < keys.length; at++) {
      const scalar = scalars[at];
      let value = inputs[at];
      if (scalar?.readsDigits && typeof value === 'string' && !run.strict)
        inputs[at] = value = spelledNumber(scalar, value);
      if (!scalar || !isAccepted(scalar, value)) {
        if (value === undefined) missing++;
        inputs[at] = value = readField(nodes[at]!, value, run, options);
        if (value instanceof Halt) isDone = false;
        if (value === undefined) continue;
      }
      values[keys[at]!] = value;
    }
    return isDone && sent + missing === keys.length ? values : join(inputs, data, run);
  };
  return read;
}
