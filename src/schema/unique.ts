// The option `unique` of `forEach`.
import type { Node } from '../core/blueprint.js';
import { assertOption } from '../core/option-checks.js';
import { afterAll, fail, Failure } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import type { Run } from '../core/run.js';
import { isWrapper } from '../core/shape.js';
import { isDate, isEmpty, isObject, kindOf } from '../core/type-guards.js';
import type { State } from '../core/types.js';
import { userStep } from '../core/user-code.js';
import { controlText } from '../html/control-text.js';
import type { FieldSet } from '../names/field-set.js';
import { isFile } from '../validators/file/file.js';

export const uniqueMessages = { duplicate: 'This is in the list already' };

export type Unique<Item> =
  boolean | (Item extends object ? keyof Item & string : never) | ((item: Item, state: State) => unknown);

/** A text that is the same for two values just when they hold the same. */
function contentOf(value: unknown, depth: number): string {
  if (!isObject(value))
    return typeof value === 'string' ? JSON.stringify(value) : `${typeof value} ${String(value)}`;
  if (depth === 0) return '…';
  const all = (parts: Iterable<unknown>): string[] => [...parts].map((part) => contentOf(part, depth - 1));
  const kind = kindOf(value);
  if (isDate(value)) return `Date ${value.getTime()}`;
  // The bytes of a file can only be waited for.
  if (isFile(value)) return `File(${all([value.name, value.size, value.type])})`;
  if (kind === 'Set' || kind === 'Map') return `${kind}(${all(value as Set<unknown>).sort()})`;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${all(Object.values(value))}]`;
  return `${JSON.stringify(controlText(value))}{${all(Object.entries(value)).sort()}}`;
}

/** What each of the outcomes of a list's items is, once those that repeat an earlier one have failed. */
export type UniqueCheck = (outcomes: readonly unknown[], run: Run) => unknown;

export function uniqueCheck(unique: Unique<never> | string, item: Node): UniqueCheck {
  const field = typeof unique === 'string' ? unique : undefined;
  assertOption(
    field || unique === true || typeof unique === 'function',
    'forEach',
    'unique must be true, the name of a field or a function',
  );
  const mayHaveIt = field === undefined || isWrapper(item.shape) || item.child(field);
  assertOption(mayHaveIt, 'forEach', `unique: the rows have no field "${field}"`);
  const ask =
    typeof unique === 'function' ? userStep((value: never, { state }) => unique(value, state)) : undefined;

  function keyOf(outcome: unknown, run: Run): unknown {
    if (outcome instanceof Failure || isEmpty(outcome) || run.probing) return undefined;
    if (ask) return ask(outcome, run);
    return field === undefined ? outcome : getOwn(outcome as FieldSet, field);
  }

  return (outcomes, run) =>
    afterAll(
      outcomes.map((outcome) => keyOf(outcome, run)),
      (keys) => {
        const seen = new Set<string>();
        return keys.map((key, at) => {
          if (key instanceof Failure) return key;
          // Two blanks are not the same thing twice.
          if (isEmpty(key)) return outcomes[at];
          const { size } = seen;
          const isNew = seen.add(contentOf(key, run.limits.depth)).size > size;
          return isNew ? outcomes[at] : fail('duplicate', {}, field === undefined ? [] : [field]);
        });
      },
    );
}
