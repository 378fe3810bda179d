import type { Blueprint, Node, Run, Runner } from '../core/definition.js';
import type { Configurable, Exact, Infer, InferForm, None } from '../core/inference.js';
import { checkBounds } from '../core/option-checks.js';
import { after, afterAll, collect, fail, Failure, type Fault } from '../core/outcome.js';
import { isEmpty, isRecord } from '../core/type-guards.js';
import type { CommonOptions, Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { readRecord } from '../names/decode.js';
import { recordMessages } from '../validators/form-validator.js';
import { checkLength, listLengthMessages } from '../validators/length.js';

export interface RecordOptions extends CommonOptions {
  /** Checks each key, which stays as it was sent. */
  readonly keys?: Validator | undefined;
  /** Fewest entries. */
  readonly min?: number | undefined;
  /** Most entries. */
  readonly max?: number | undefined;
}

function recordBlueprint(item: Node, options: RecordOptions): Blueprint {
  const { keys, min, max } = options;
  checkBounds('record', min, max, 0);
  // A key is text even in JSON.
  const keyNode = keys && nodeOf(keys.with({ strict: false }), 'record');
  const child = (key: string | number): Node | undefined => (typeof key === 'string' ? item : undefined);

  function eachEntry(input: unknown, run: Run, runner: Runner, isForward: boolean): unknown {
    const data = readRecord(input, run, { child });
    if (data instanceof Failure) return data;
    const sent = Object.keys(data);
    if (sent.length > run.limits.fields) return fail('tooManyFields', { max: run.limits.fields });
    const names = sent.filter((name) => data[name] !== undefined);
    const faults: Fault[] = (isForward && checkLength(names.length, min, max)?.faults) || [];
    const outcomes: unknown[] = [];
    let count = 0;
    for (const name of names) {
      const outcome = after(isForward && keyNode?.forward(name, run), (key) =>
        key instanceof Failure ? key : runner(data[name], run),
      );
      outcomes.push(outcome);
      if (outcome instanceof Failure && (count += outcome.faults.length) > run.limits.issues) break;
    }
    return afterAll(outcomes, (settled) => {
      settled.forEach((outcome, at) => outcome instanceof Failure && collect(faults, outcome, names[at]));
      return faults.length
        ? new Failure(faults)
        : Object.fromEntries(names.map((name, at) => [name, settled[at]]));
    });
  }

  return {
    kind: 'record',
    optionNames: ['keys', 'min', 'max'],
    messages: { ...recordMessages, ...listLengthMessages },
    handlesEmpty: true,
    isEmpty: (input) => isEmpty(input) || (isRecord(input) && !Object.keys(input).length),
    missingIsEmpty: (strict) => !strict,
    parts: () => (keyNode ? [item, keyNode] : [item]),
    withParts: (replace) => recordBlueprint(replace(item), options),
    child,
    convertToValue: (input, run) => eachEntry(input, run, item.forward, true),
    convertFromValue: (value, run) => eachEntry(value ?? {}, run, item.back, false),
  };
}

/**
 * An object with any keys, each value of which passes a validator. It is `{}` when empty or not sent.
 * @example record(int({ notEmpty: true })).toValue({ apples: '3' }) // { apples: 3 }
 */
export function record<Item extends Validator, const O extends RecordOptions = None>(
  item: Item,
  options?: Exact<O, RecordOptions>,
): Configurable<Record<string, Infer<Item>>, RecordOptions, O, never, Record<string, InferForm<Item>>> {
  const node = nodeOf(item, 'record');
  return build((given: RecordOptions) => recordBlueprint(node, given), options);
}
