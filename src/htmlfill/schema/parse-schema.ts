import { addTo } from '../../core/add-to.js';
import type { Markup } from '../../core/markup.js';
import { assertKnownOptions } from '../../core/option-checks.js';
import { formatName } from '../../core/paths.js';
import type { Path } from '../../core/types.js';
import { NEXT_INDEX, parseUndeclaredName } from '../../names/grammar.js';
import type { Schema } from '../../schema/schema-types.js';
import { schema } from '../../schema/schema.js';
import { assertWithin, type FillLimits } from '../limits.js';
import { readLimits } from '../options.js';
import { pageText } from '../render.js';
import { formControls } from './find-controls.js';
import type { FormControl } from './form-control.js';
import { listField, type Field } from './list-validator.js';
import { columnField, namedField } from './named-field.js';
import type { NamedValidators } from './named-validators.js';

/**
 * The options of `parseSchema`.
 * @example parseSchema(html, { form: 'signup', validators: { slug: plainText() } })
 */
export interface ParseSchemaOptions {
  /** The id or name of the form to read. Without it, the schema has the controls of the whole page. */
  readonly form?: string | undefined;
  /** More names for `form:validate`. A function is given the text after the colon. */
  readonly validators?: NamedValidators | undefined;
  readonly limits?: Partial<Pick<FillLimits, 'depth' | 'fields'>> | undefined;
}

interface Entry {
  readonly path: Path;
  readonly controls: FormControl[];
  /** Whether each of the controls is in another row. */
  readonly isColumn?: boolean;
}

/** What a control sends besides, or in place of, a value under its name. */
function sentAs(control: FormControl): FormControl[] {
  const { name, type, attributes } = control;
  const extra = (name: string, type: string): FormControl => ({
    ...control,
    name,
    type,
    attributes: new Map(),
    isIrregular: true,
  });
  if (type === 'reset' || type === 'button') return [];
  if (type === 'image') return ['x', 'y'].map((axis) => extra(name ? `${name}.${axis}` : axis, 'submit'));
  return attributes.get('dirname') ? [control, extra(attributes.get('dirname')!, 'dirname')] : [control];
}

/** A form is a group, so a name that starts with an index is declared as it stands. */
function pathOf(name: string, maxDepth: number): Path {
  const path = parseUndeclaredName(name, maxDepth);
  return typeof path[0] === 'string' ? path : [name];
}

function childrenOf(entries: readonly Entry[], depth: number): Map<string | number, Entry[]> {
  const children = new Map<string | number, Entry[]>();
  for (const entry of entries) addTo(children, entry.path[depth]!, entry);
  return children;
}

const endsAt = ({ path }: Entry, depth: number): boolean =>
  path.length === depth || (path.length === depth + 1 && path[depth] === NEXT_INDEX);

function groupField(entries: readonly Entry[], depth: number, named: NamedValidators | undefined): Field {
  const fields: [string, Field][] = [];
  for (const [key, inner] of childrenOf(entries, depth)) {
    const own = inner.filter((entry) => endsAt(entry, depth + 1));
    if (!own.length || own.length === inner.length)
      fields.push([String(key), toField(inner, depth + 1, named)]);
    else {
      // `a` beside `a.b` cannot nest, so each is declared as it stands.
      for (const { path, controls } of inner) {
        const name = depth ? formatName(path.slice(depth)) : controls[0]!.name;
        fields.push([name, namedField(controls, path.at(-1) === NEXT_INDEX, named)]);
      }
    }
  }
  return {
    validator: schema(Object.fromEntries(fields.map(([key, { validator }]) => [key, validator]))),
    isRequired: fields.some(([, field]) => field.isRequired),
    needsTick: fields.some(([, field]) => field.needsTick),
    signature: `{${fields.map(([key, { signature }]) => `${key}:${signature}`)}}`,
  };
}

function toField(entries: readonly Entry[], depth: number, named: NamedValidators | undefined): Field {
  if (entries.every((entry) => endsAt(entry, depth))) {
    const controls = entries.flatMap((entry) => entry.controls);
    const isList = entries.some(({ path }) => path.length > depth);
    return (entries[0]!.isColumn ? columnField : namedField)(controls, isList, named);
  }
  const deeper = entries.filter(({ path }) => path.length > depth);
  if (deeper.some(({ path }) => typeof path[depth] === 'string')) return groupField(deeper, depth, named);
  const items = [...childrenOf(deeper, depth)] as [number, Entry[]][];
  // Each `items[].qty` is in a row of its own.
  const inRow = (entry: Entry): Entry =>
    entry.path[depth] === NEXT_INDEX ? { ...entry, isColumn: true } : entry;
  items.sort(([a], [b]) => a - b);
  return listField(
    new Map(items.map(([index, inner]) => [index, toField(inner.map(inRow), depth + 1, named)])),
  );
}

/**
 * Builds a schema from the constraints in a form's own HTML.
 * @example parseSchema('<input name="age" type="number" min="18" required>').toValue({ age: '20' }) // { age: 20 }
 */
export function parseSchema(html: string | Markup, options: ParseSchemaOptions = {}): Schema {
  assertKnownOptions('parseSchema', options, ['form', 'validators', 'limits']);
  const limits = readLimits(options.limits ?? {});
  const { depth, fields } = limits;
  const byName = new Map<string, FormControl[]>();
  for (const controls of formControls(pageText(html), options.form, limits)) {
    // Only one form is sent at a time, so a name that two forms have is no list.
    const own = new Map<string, FormControl[]>();
    for (const control of controls.flatMap(sentAs)) addTo(own, control.name, control);
    for (const [name, named] of own) if (!byName.has(name)) byName.set(name, named);
  }
  const entries = [...byName].map(([name, controls]) => ({ path: pathOf(name, depth), controls }));
  for (const { path } of entries) assertWithin({ depth }, 'depth', path.length);
  const { validator } = groupField(entries, 0, options.validators);
  return (options.limits ? validator.with({ limits: { depth, fields } }) : validator) as Schema;
}
