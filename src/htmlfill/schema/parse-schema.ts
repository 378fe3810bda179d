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
import { formControls, type FormControl } from './form-controls.js';
import { listField, type Field } from './list-validator.js';
import { namedField } from './named-field.js';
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
}

/** What a control sends besides, or in place of, a value under its name. */
function sentAs(control: FormControl): FormControl[] {
  const { name, type, attributes } = control;
  const extra = (name: string): FormControl => ({ ...control, name, type: 'submit', attributes: new Map() });
  if (type === 'reset' || type === 'button') return [];
  if (type === 'image') return [extra(`${name}.x`), extra(`${name}.y`)];
  return attributes.get('dirname') ? [control, extra(attributes.get('dirname')!)] : [control];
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
    signature: `{${fields.map(([key, { signature }]) => `${key}:${signature}`)}}`,
  };
}

function toField(entries: readonly Entry[], depth: number, named: NamedValidators | undefined): Field {
  if (entries.every((entry) => endsAt(entry, depth))) {
    const controls = entries.flatMap((entry) => entry.controls);
    return namedField(
      controls,
      entries.some(({ path }) => path.length > depth),
      named,
    );
  }
  const deeper = entries.filter(({ path }) => path.length > depth);
  if (deeper.some(({ path }) => typeof path[depth] === 'string')) return groupField(deeper, depth, named);
  const items = [...childrenOf(deeper, depth)] as [number, Entry[]][];
  // Each `items[].qty` is in a row of its own, so the first stands for all.
  const inRow = (entry: Entry): Entry =>
    entry.path[depth] === NEXT_INDEX && !/^(?:radio|submit)$/.test(entry.controls[0]!.type)
      ? { ...entry, controls: entry.controls.slice(0, 1) }
      : entry;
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
