import type { Blueprint, Node } from '../core/definition.js';
import type { Configurable, Exact, Infer, InferForm, None } from '../core/inference.js';
import { assertOption } from '../core/option-checks.js';
import { fail, Failure } from '../core/outcome.js';
import type { CommonOptions, Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { submittedIndices } from '../names/decode.js';
import { listLengthMessages } from '../validators/length.js';
import { mayBeMissing, readField } from './fields.js';
import { joinItems, listMessages, readList } from './for-each.js';

/** An unticked checkbox leaves a gap, which must not close: each place has a meaning of its own. */
function inPlace(list: readonly unknown[], length: number): readonly unknown[] {
  const indices = submittedIndices.get(list);
  if (indices?.length !== list.length || indices.some((index) => index >= length)) return list;
  return Array.from({ length }, (_, at) => list[indices.indexOf(at)]);
}

const tupleBlueprint = (items: readonly Node[]): Blueprint => ({
  kind: 'tuple',
  optionNames: [],
  messages: { ...listMessages, tooLong: listLengthMessages.tooLong, missingValue: 'This field is required' },
  handlesEmpty: true,
  missingIsEmpty: (strict) => !strict && items.every((item) => mayBeMissing(item, strict)),
  parts: () => items,
  withParts: (replace) => tupleBlueprint(items.map(replace)),
  child: (key) => (typeof key === 'number' ? items[key] : undefined),
  convertToValue(input, run) {
    const sent = readList(input, !run.strict);
    if (sent instanceof Failure) return sent;
    if (sent.length > items.length) return fail('tooLong', { max: items.length });
    const list = inPlace(sent, items.length);
    return joinItems(
      items.map((item, at) => readField(item, list[at], run, {})),
      list,
    );
  },
  convertFromValue(value, run) {
    const list = readList(value, true) as unknown[];
    return joinItems(
      items.map((item, at) => item.back(list[at], run)),
      list,
    );
  },
});

/**
 * A list with a validator for each place.
 * @example tuple([number({ notEmpty: true }), string()]).toValue(['2.5', 'kg']) // [2.5, 'kg']
 */
export function tuple<const Items extends readonly Validator[], const O extends CommonOptions = None>(
  items: Items,
  options?: Exact<O, CommonOptions>,
): Configurable<
  { -readonly [At in keyof Items]: Infer<Items[At]> },
  CommonOptions,
  O,
  never,
  { -readonly [At in keyof Items]: InferForm<Items[At]> }
> {
  assertOption(Array.isArray(items) && items.length, 'tuple', 'expected a list of validators');
  const nodes = items.map((item) => nodeOf(item, 'tuple'));
  return build(() => tupleBlueprint(nodes), options);
}
