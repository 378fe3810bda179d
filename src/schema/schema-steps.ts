// The stages of validating a schema. `compile` replaces the loop over the fields and shares the rest.
import type { Node, Run, Runner } from '../core/definition.js';
import { isObject } from '../core/kinds.js';
import { clip } from '../core/messages.js';
import { after, collect, fail, Failure, type Fault } from '../core/outcome.js';
import { getOwn, setOwn } from '../core/own.js';
import { submittedIndices } from './decode.js';
import type { SchemaOptions } from './schema-types.js';

type Values = Record<string, unknown>;

/** Whether a field's validator has an answer of its own when nothing was sent for it. */
export const mayBeMissing = ({ options, blueprint }: Node, strict: boolean): boolean =>
  'ifMissing' in options || !!blueprint.mayBeAbsent?.(options.strict ?? strict);

/** Runs one field, given `undefined` if it was not sent. It gives `undefined` to stay out of the value. */
export function fieldRunner(node: Node, options: SchemaOptions): Runner {
  const {
    forward,
    blueprint,
    options: { messages },
  } = node;
  return (input, run) => {
    if (input === undefined && !mayBeMissing(node, run.strict)) {
      if ('ifKeyMissing' in options) return forward(options.ifKeyMissing, run);
      if (options.ignoreKeyMissing) return undefined;
      const message = messages?.missing ?? messages?.missingValue ?? messages?.empty;
      return new Failure([{ path: [], code: 'missingValue', params: {}, message }]);
    }
    const outcome = forward(input, run);
    const several = Array.isArray(input) && input.length > 1 && blueprint.accepts;
    return several && outcome instanceof Failure ? fail('singleValueExpected') : outcome;
  };
}

export function takeExtraFields(
  data: Values,
  declared: object,
  values: Values,
  faults: Fault[],
  options: SchemaOptions,
  run: Run,
): void {
  for (const key of Object.keys(data)) {
    if (Object.hasOwn(declared, key) || data[key] === undefined) continue;
    if (options.allowExtraFields) {
      if (!options.filterExtraFields) setOwn(values, key, data[key]);
    } else if (faults.length <= run.limits.issues)
      collect(faults, fail('notExpected', { name: clip(key) }), key);
  }
}

/** A chained validator sees lists with their gaps closed, but its errors must name the controls. */
function restoreIndices({ faults }: Failure, data: unknown): void {
  for (const fault of faults) {
    let part = data;
    fault.path = fault.path.map((key) => {
      const list = isObject(part) ? (part as Values) : {};
      part = getOwn(list, key);
      return submittedIndices.get(list)?.[key as number] ?? key;
    });
  }
}

/** One that names its fields runs once those are valid; any other waits for all of them. */
export function runChained(
  chained: readonly Node[],
  data: Values,
  values: Values,
  failed: string[],
  faults: Fault[],
  run: Run,
): unknown {
  const [node, ...rest] = chained;
  if (!node) return faults.length ? new Failure(faults) : values;
  const { reads } = node.blueprint;
  const isReady = reads ? !reads.some((name) => failed.includes(name)) : !failed.length;
  return after(isReady ? node.forward(values, run) : values, (outcome) => {
    if (outcome instanceof Failure) {
      restoreIndices(outcome, data);
      collect(faults, outcome);
    } else values = outcome as Values;
    return runChained(rest, data, values, failed, faults, run);
  });
}
