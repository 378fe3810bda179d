import type { IsValidator } from '../core/argument-types.js';
import type { Blueprint, Node } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../core/option-types.js';
import { checkBounds } from '../core/option-checks.js';
import { afterAll, collect, fail, Failure, whenValid } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Run } from '../core/run.js';
import { isEmpty } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { fieldSetMessages, isFieldSet, readFieldSet, type FieldSet } from '../names/field-set.js';
import { checkLength, listLengthMessages } from '../validators/length.js';
import type { RecordOf } from './container-types.js';

export interface RecordOptions extends FieldOptions {
  /** Checks each key, which stays as it was sent. */
  readonly keys?: Validator | undefined;
  /** Fewest entries. */
  readonly min?: number | undefined;
  /** Most entries. */
  readonly max?: number | undefined;
}

/** Runs `step` on each entry, and stops once there are more faults than will be reported. */
function eachEntry(
  data: FieldSet | Failure,
  run: Run,
  step: (input: unknown, name: string, run: Run) => unknown,
  { min, max }: RecordOptions = {},
): unknown {
  if (data instanceof Failure) return data;
  const sent = Object.keys(data);
  if (sent.length > run.limits.fields) return fail('tooManyFields', { max: run.limits.fields });
  const names = sent.filter((name) => data[name] !== undefined);
  const outcomes: unknown[] = [];
  let count = 0;
  for (let at = 0; at < names.length && count <= run.limits.issues; at++) {
    const outcome = step(data[names[at]!], names[at]!, run);
    outcomes.push(outcome);
    if (outcome instanceof Failure) count += outcome.faults.length;
  }
  return afterAll(outcomes, (settled) => {
    const faults = checkLength(names.length, min, max)?.faults ?? [];
    const values: FieldSet = {};
    settled.forEach((outcome, at) => {
      if (outcome instanceof Failure) collect(faults, outcome, names[at]);
      else setOwn(values, names[at]!, outcome);
    });
    return faults.length ? new Failure(faults) : values;
  });
}

function recordBlueprint(item: Node, key: Node | undefined, options: RecordOptions): Blueprint {
  const { min, max } = options;
  checkBounds('record', min, max, 0);
  const guide = { child: (name: string | number) => (typeof name === 'string' ? item : undefined) };
  const readEntry = (input: unknown, name: string, run: Run): unknown =>
    key ? whenValid(key.read(name, run), () => item.read(input, run)) : item.read(input, run);
  return {
    name: 'record',
    optionNames: ['keys', 'min', 'max'],
    messages: { ...fieldSetMessages, ...listLengthMessages },
    shape: { type: 'record', parts: key ? [item, key] : [item], item, key, min, max },
    pure: true,
    handlesEmpty: true,
    isEmpty: (input) => isEmpty(input) || (isFieldSet(input) && !Object.keys(input).length),
    missingIsEmpty: (strict) => !strict,
    convertToValue: (input, run) => eachEntry(readFieldSet(input, run, guide), run, readEntry, options),
    convertFromValue: (value, run) =>
      eachEntry(readFieldSet(value ?? {}, run, guide), run, (part) => item.write(part, run)),
    child: guide.child,
    withParts: (replace) => recordBlueprint(replace(item), key, options),
  };
}

/**
 * An object with any keys, each value of which passes a validator. It is `{}` when empty or not sent.
 * @example record(int({ notEmpty: true })).toValue({ apples: '3' }) // { apples: 3 }
 */
export function record<Item extends IsValidator<Item>, const O extends RecordOptions = None>(
  item: Item,
  options?: ExactOptions<O, RecordOptions>,
): ValidatorOf<RecordOf<Item>, TypedOptions<O>> {
  const node = nodeOf(item, 'record');
  // A key is text even in JSON.
  const keyOf = ({ keys }: RecordOptions): Node | undefined =>
    keys && nodeOf(keys.with({ strict: false }), 'record');
  return build((given: RecordOptions) => recordBlueprint(node, keyOf(given), given), options);
}
