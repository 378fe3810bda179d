import type { Blueprint, Node } from '../core/blueprint.js';
import { mayBeMissing } from '../core/emptiness.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../core/option-types.js';
import { assertOption } from '../core/option-checks.js';
import { fail, whenValid } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { submittedIndices } from '../names/submitted-indices.js';
import { listLengthMessages } from '../validators/length.js';
import { readMissing } from './group-rule.js';
import { itemsOf, joinItems, listMessages } from './list-items.js';
import type { TupleOf } from './container-types.js';

/** An unticked checkbox leaves a gap, which must not close: each place has a meaning of its own. */
function inPlace(list: readonly unknown[], length: number): readonly unknown[] {
  const indices = submittedIndices.get(list);
  if (indices?.length !== list.length || indices.some((index) => index >= length)) return list;
  return Array.from({ length }, (_, at) => list[indices.indexOf(at)]);
}

function writeItems(items: readonly Node[], value: unknown, run: Run): unknown {
  const list = itemsOf(value);
  return joinItems(
    items.map((item, at) => item.write(list[at], run)),
    list,
  );
}

const withoutAbsentEnd = (list: unknown[]): unknown[] =>
  list.slice(0, list.findLastIndex((item) => item !== undefined) + 1);

const tupleBlueprint = (items: readonly Node[]): Blueprint => ({
  name: 'tuple',
  optionNames: [],
  messages: { ...listMessages, tooLong: listLengthMessages.tooLong, missingValue: 'This field is required' },
  shape: { type: 'tuple', parts: items },
  pure: true,
  handlesEmpty: true,
  missingIsEmpty: (strict) => !strict && items.every((item) => mayBeMissing(item, strict)),
  withParts: (replace) => tupleBlueprint(items.map(replace)),
  child: (key) => (typeof key === 'number' ? items[key] : undefined),
  convertToValue(input, run) {
    if (run.strict && !Array.isArray(input)) return fail('badType');
    const sent = itemsOf(input);
    if (sent.length > items.length) return fail('tooLong', { max: items.length });
    const list = inPlace(sent, items.length);
    return joinItems(
      items.map((item, at) =>
        list[at] === undefined ? readMissing(item, 'refuse', run) : item.read(list[at], run),
      ),
      list,
    );
  },
  convertFromValue: (value, run) => writeItems(items, value, run),
  // JSON can leave out only the last places.
  convertToJson: (value, run) =>
    whenValid(writeItems(items, value, run), (written) => withoutAbsentEnd(written as unknown[])),
});

/**
 * A list with a validator for each place.
 * @example tuple([number({ notEmpty: true }), string()]).toValue(['2.5', 'kg']) // [2.5, 'kg']
 */
export function tuple<const Items extends readonly Validator[], const O extends FieldOptions = None>(
  items: Items,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<TupleOf<Items>, TypedOptions<O>> {
  assertOption(Array.isArray(items) && items.length, 'tuple', 'expected a list of validators');
  const nodes = items.map((item) => nodeOf(item, 'tuple'));
  return build(() => tupleBlueprint(nodes), options);
}
