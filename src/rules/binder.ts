// Walks a model and the decoded input together. Nothing is written until the walk has ended within its limits.
import { clip, commonMessages } from '../core/messages.js';
import { assertOption } from '../core/option-checks.js';
import { Failure, type Fault } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import type { Run, Runner } from '../core/run.js';
import { isEmpty, isRecord } from '../core/type-guards.js';
import type { Path } from '../core/types.js';
import { isValidator, nodeOf } from '../core/validator.js';
import { fieldSetMessages } from '../names/field-set.js';
import { sentLists, submittedIndices } from '../names/submitted-indices.js';
import { itemsOf } from '../schema/list-items.js';
import type { UpdateOptions } from './bind-types.js';
import { fieldNames, type FieldNames } from './field-filter.js';
import { dataFields, hasRoomFor, isModel, readField, writeField } from './model.js';
import { newRow } from './new-row.js';
import { bindingMessages, providersFor, type Providers } from './providers.js';
import { failWith, tooDeep } from './rule.js';

/** A place in the model. */
interface Slot {
  readonly path: Path;
  /** The path as the guards name it. */
  readonly name: string;
  readonly value: unknown;
  /** What gives its type where `value` has none: the same place in the first item of a list. */
  readonly sample: unknown;
  /** What the `fields` option has for it. */
  readonly choice: unknown;
}

/** The answer for a place that keeps what it has. */
const KEEP = Symbol();

/** Whether a part of `fields` names the providers of a nested model. */
export const isGroup = (choice: unknown): choice is Record<string, unknown> =>
  isRecord(choice) && !isValidator(choice);

/** On a list, a provider of one value is meant for each item. */
const takesOne = (choice: unknown): boolean =>
  !isValidator(choice) || !!nodeOf(choice, 'fields').blueprint.accepts;

/** Values that came with no index follow those that had one. */
function* withIndices(items: readonly unknown[]): Generator<[number, unknown]> {
  const submitted = submittedIndices.get(items);
  let index = -1;
  for (let at = 0; at < items.length; at++) yield [(index = submitted?.[at] ?? index + 1), items[at]];
}

export class Binder {
  private readonly providers: Providers;
  private readonly only: FieldNames | undefined;
  private readonly except: FieldNames;
  private readonly checkboxes: FieldNames;
  private readonly above = new Set<object>();
  private readonly faults: Fault[] = [];
  private readonly writes: (() => void)[] = [];
  private count = 0;
  private pastLimit: Failure | undefined;

  constructor(
    private readonly options: UpdateOptions,
    private readonly run: Run,
  ) {
    this.providers = providersFor(options, options.providers);
    this.only = options.only === undefined ? undefined : fieldNames('only', options.only);
    this.except = fieldNames('except', options.except);
    this.checkboxes = fieldNames('checkboxes', options.checkboxes);
  }

  update(model: object, input: unknown): Failure | undefined {
    this.bindModel({ path: [], name: '', value: model, sample: model, choice: this.options.fields }, input);
    if (this.pastLimit) return this.pastLimit;
    for (const write of this.writes) write();
    return this.faults.length ? new Failure(this.faults) : undefined;
  }

  private refuse({ path }: Slot, { faults }: Failure): typeof KEEP {
    for (const fault of faults) this.faults.push({ ...fault, path: [...path, ...fault.path] });
    return KEEP;
  }

  /** Gives the new value for a place, or `KEEP`. */
  private bind(slot: Slot, input: unknown): unknown {
    const { limits } = this.run;
    if (slot.path.length > limits.depth) this.pastLimit ??= tooDeep(this.run);
    if (this.pastLimit) return KEEP;
    const before = this.count;
    const value = this.bindByType(slot, input);
    // Only what holds nothing more is counted, so that an object and its form meet the limit alike.
    if (this.count === before && ++this.count > limits.fields)
      this.pastLimit ??= failWith('tooManyFields', commonMessages.tooManyFields, { max: limits.fields });
    return value;
  }

  private bindByType(slot: Slot, input: unknown): unknown {
    const { choice } = slot;
    const sample = slot.value ?? slot.sample;
    if (Array.isArray(choice) || (Array.isArray(sample) && takesOne(choice)))
      return this.bindList(slot, input);
    if (isGroup(choice)) return this.bindModel(slot, input);
    const provider = choice === undefined ? this.providers.byDefault(sample) : this.providers.chosen(choice);
    if (provider) return this.bindValue(slot, input, provider);
    if (isModel(sample)) return this.bindModel(slot, input);
    // With no type to go by, storing the text would be a guess, and dropping it in silence a loss.
    if (itemsOf(input).length < 2 && isEmpty(itemsOf(input)[0])) return KEEP;
    return this.refuse(slot, failWith('notExpected', bindingMessages.notExpected, { name: clip(slot.name) }));
  }

  private bindValue(slot: Slot, input: unknown, provider: Runner): unknown {
    const { name } = slot;
    const isPart = this.except.reachesInto(name) || (this.only && !this.only.covers(name));
    assertOption(
      !isPart,
      'tryUpdateModel',
      `"${name}" is bound as a whole, so only and except cannot name its parts`,
    );
    const outcome = provider(input, this.run);
    if (outcome instanceof Failure) return this.refuse(slot, outcome);
    return outcome === undefined ? KEEP : outcome;
  }

  private bindModel(slot: Slot, input: unknown): unknown {
    const { value, sample, choice } = slot;
    // A way back up would reach fields under a name that the guards do not know.
    if (this.above.has(value as object)) return KEEP;
    const sent = isEmpty(input) ? {} : input;
    if (!isRecord(sent)) return this.refuse(slot, failWith('badDictType', fieldSetMessages.badDictType));
    // A list cannot leave an item out, but a field can stay `null`.
    if (!isModel(value) && isEmpty(input) && typeof slot.path.at(-1) === 'string') return KEEP;
    const model = isModel(value) ? value : this.newModel(sample);
    const choices = isGroup(choice) ? choice : {};
    const fields = dataFields(model);
    for (const key of Object.keys(choices)) if (hasRoomFor(model, key)) fields.set(key, undefined);

    this.above.add(model);
    for (const [key, current] of fields) {
      const name = slot.name ? `${slot.name}.${key}` : key;
      if (this.except.covers(name) || (this.only && !this.only.covers(name) && !this.only.reachesInto(name)))
        continue;
      const field: Slot = {
        path: [...slot.path, key],
        name,
        value: current,
        sample: isModel(sample) ? readField(sample, key) : undefined,
        choice: getOwn(choices, key),
      };
      const given = getOwn(sent, key);
      const next = given === undefined ? this.bindUnsent(field) : this.bind(field, given);
      if (next !== KEEP && next !== current) this.writes.push(() => writeField(model, key, next));
    }
    this.above.delete(model);
    return model;
  }

  private newModel(sample: unknown): object {
    const above = new Map([...this.above].filter((model) => model !== sample).map((model) => [model, model]));
    return isModel(sample) ? newRow(sample, above, this.run.limits.depth) : {};
  }

  /** A browser sends nothing for an unticked checkbox, nor for a row that holds only such. */
  private bindUnsent(slot: Slot): unknown {
    const { name, value } = slot;
    if (this.checkboxes.covers(name) && !isModel(value)) return this.bind(slot, '');
    if (!this.checkboxes.reachesInto(name)) return KEEP;
    if (Array.isArray(value))
      return this.bind(
        slot,
        value.map(() => ({})),
      );
    return isModel(value) ? this.bind(slot, {}) : KEEP;
  }

  /** Rows that consist of checkboxes are not sent while unticked, so there a missing row was not removed. */
  private sentItems(name: string, list: unknown[], items: readonly unknown[]): Iterable<[number, unknown]> {
    const hasOnlyBoxes = (row: unknown): boolean =>
      isRecord(row) && Object.keys(row).every((key) => this.checkboxes.covers(`${name}.${key}`));
    const isChecklist =
      this.checkboxes.reachesInto(name) &&
      sentLists.has(items) &&
      items.length > 0 &&
      items.every(hasOnlyBoxes);
    return isChecklist
      ? new Map([...list.map(() => ({})).entries(), ...withIndices(items)])
      : withIndices(items);
  }

  private bindList(slot: Slot, input: unknown): unknown {
    const list: unknown[] = Array.isArray(slot.value) ? slot.value : [];
    if (Object.isFrozen(list)) return KEEP;
    const choice = Array.isArray(slot.choice) ? slot.choice[0] : slot.choice;
    const sample =
      list[0] ?? (Array.isArray(slot.sample) ? slot.sample[0] : undefined) ?? (choice ? undefined : '');
    const next: unknown[] = [];
    const indices: number[] = [];
    const writes = this.writes.length;
    for (const [index, sent] of this.sentItems(slot.name, list, itemsOf(input))) {
      if (this.pastLimit) break;
      // A row is updated where it was rendered, so it keeps its id when one above it was removed.
      const old = isModel(list[index]) || Array.isArray(list[index]) ? list[index] : undefined;
      const item = this.bind(
        { path: [...slot.path, index], name: slot.name, value: old, sample, choice },
        sent,
      );
      next.push(item);
      indices.push(index);
    }
    if (next.includes(KEEP)) {
      this.writes.length = writes;
      return KEEP;
    }
    this.writes.push(() => {
      list.length = next.length;
      next.forEach((item, at) => (list[at] = item));
      submittedIndices.set(list, indices);
    });
    return list;
  }
}
