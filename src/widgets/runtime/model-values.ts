// Has the schema write a model's value.
import type { Node } from '../../core/blueprint.js';
import { isHalt } from '../../core/outcome.js';
import { startRun } from '../../core/run.js';
import { unwrapped } from '../../core/shape.js';
import { isEmpty } from '../../core/type-guards.js';
import { inTypedControl, type InControl } from '../../describe/typed-control.js';
import { controlText, isTypedControl } from '../../html/control-text.js';
import { noteInput } from '../../htmlfill/note-input.js';
import { NOTE_FIELD, readNote } from '../../names/control-notes.js';
import { fieldOf, isFieldSet } from '../../names/field-set.js';
import { itemsOf } from '../../schema/list-items.js';
import { submitted } from './input.js';
import { stateOf, trailOf } from './schema.js';

/** A value whose validator its name alone does not tell, or a text that is written already. */
class InField {
  constructor(
    readonly field: Node | undefined,
    readonly value: unknown,
  ) {}
}

/**
 * A field's value, given what holds it. That counts in a union, whose branches may have different validators
 * for one name, and where one value has several controls, as a date has its day, month and year.
 */
export function within(
  value: unknown,
  holder: unknown,
  schema: unknown,
  name: string,
  locale: unknown,
): unknown {
  const { field, nodes, path } = trailOf(schema, name);
  const parent = field && nodes.at(-2);
  if (!parent || isEmpty(holder)) return value;
  const { shape } = unwrapped(parent);
  const key = path.at(-1)!;
  if (shape.type === 'union' && isFieldSet(holder)) {
    const own = shape.branches.get(String(fieldOf(holder, shape.tag)))?.child(key);
    return own && own !== field ? new InField(own, value) : value;
  }
  if (value != null || typeof key !== 'string' || isFieldSet(holder)) return value;
  const owner = shape.type === 'alternatives' ? shape.parts.find((part) => part.child(key))! : parent;
  const shown = owner.write(holder, startRun(stateOf(schema, locale)));
  return isFieldSet(shown) && !isHalt(shown) ? new InField(undefined, fieldOf(shown, key)) : value;
}

export const bareValue = (value: unknown): unknown => (value instanceof InField ? value.value : value);

export interface Written {
  /** What a text control shows. */
  readonly shown: unknown;
  /** What a typed control shows. */
  inControl(type: string): InControl;
}

/** `undefined` if the schema has no such field, or the value is none of its. */
export function writtenBy(
  given: unknown,
  name: string,
  schema: unknown,
  locale: unknown,
): Written | undefined {
  const field = given instanceof InField ? given.field : trailOf(schema, name).field;
  if (!field) return undefined;
  const value = bareValue(given);
  const run = startRun(stateOf(schema, locale));
  const shown = field.write(value, run);
  if (isHalt(shown)) return undefined;
  return { shown, inControl: (type) => inTypedControl(field, value, controlText(shown), type, run) };
}

/** The hidden note that a typed control needs beside it, or `''`. */
export function note(
  value: unknown,
  name: string,
  type: unknown,
  input: unknown,
  schema: unknown,
  locale: unknown,
): string {
  const control = String(type);
  if (!isTypedControl(control)) return '';
  if (submitted(input, name) !== undefined) {
    const sent = itemsOf(submitted(input, NOTE_FIELD)).map(readNote);
    const own = sent.find((each) => each?.[0] === name);
    return own ? noteInput(own) : '';
  }
  const { shown, meant } = writtenBy(value, name, schema, locale)?.inControl(control) ?? {};
  return meant === undefined ? '' : noteInput([name, control, shown!, meant]);
}
