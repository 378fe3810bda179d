// A quicker way through the fields of a schema, with the same results and no generated code. Import it as
// `#shortcut`: a production bundle for a browser, where size counts for more, gets `shortcut.lean.ts`.
import type { Node, Runner } from '../core/definition.js';
import { isFormData, isObject } from '../core/kinds.js';
import { Halt } from '../core/outcome.js';
import { getOwn } from '../core/own.js';
import { hotScalar, type HotScalar } from './hot-scalars.js';
import { formDecoder } from './layouts.js';
import { readField, type Join } from './schema-steps.js';
import type { SchemaOptions } from './schema-types.js';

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

/** `general` takes any input, and gets what the shortcut is not for. */
export function shortcut(
  general: Runner,
  fields: ReadonlyMap<unknown, Node>,
  options: SchemaOptions,
  join: Join,
): Runner | undefined {
  const keys = [...fields.keys()] as string[];
  if (keys.includes('__proto__')) return undefined;
  const nodes = [...fields.values()];
  const scalars = nodes.map(hotScalar);
  const decode = formDecoder({ child: (key) => fields.get(key) });
  const isFinal = !options.chainedValidators?.length;

  const read: Runner = (input, run) => {
    if (!isObject(input) || Object.getPrototypeOf(input) !== Object.prototype) {
      const decoded = isFormData(input) && decode(input, run.limits);
      return decoded ? read(decoded, run) : general(input, run);
    }
    const data = input as Record<string, unknown>;
    const sent = Object.keys(data);
    if (sent.length > run.limits.fields) return general(data, run);
    const values: Record<string, unknown> = {};
    let isDone = isFinal && sent.length === keys.length;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      const scalar = scalars[at];
      // Keys mostly come in the order of the fields, which saves asking whether they are the object's own.
      let value = key === sent[at] ? data[key] : getOwn(data, key);
      if (!scalar || !isAccepted(scalar, value)) {
        if (value === undefined) isDone = false;
        value = readField(nodes[at]!, value, run, options);
        if (value === undefined || value instanceof Halt) isDone = false;
      }
      values[key] = value;
    }
    return isDone ? values : join(Object.values(values), data, run);
  };
  return read;
}
