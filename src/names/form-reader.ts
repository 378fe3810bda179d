// Reads the entries of a form as a set of fields.
import { fail, Failure } from '../core/outcome.js';
import type { Guide } from '../core/paths.js';
import type { Limits, Path } from '../core/types.js';
import { layoutOf, type Layout } from './decode.js';
import type { FieldSet } from './field-set.js';
import { isOwnField, withOwnFieldsApplied } from './own-fields.js';

/** Names come from input, so what is remembered of them is bounded. */
const MOST_LAYOUTS = 16;
const MOST_CHARACTERS = 20_000;

const formMessages = {
  nullCharacter: 'Please remove the invisible control character from this text',
  ambiguousRows: 'The rows of this list cannot be told apart',
};

/** The names and the values of a form, in their order. */
export interface Entries {
  readonly names: string[];
  readonly values: unknown[];
}

const hasNul = (value: unknown): boolean => typeof value === 'string' && value.includes('\0');

const faultsAt = (paths: readonly Path[], code: keyof typeof formMessages): Failure =>
  new Failure(paths.map((path) => ({ path: [...path], code, params: {}, message: formMessages[code] })));

/** No page can show a NUL, and many databases refuse one. So a schema takes no form that has one, though decoding alone does. */
function fill(layout: Layout, values: readonly unknown[], guide: Guide | undefined): FieldSet | Failure {
  if (!guide || !values.some(hasNul)) return layout.fill(values);
  return faultsAt(
    layout.paths.filter((_, at) => hasNul(values[at])),
    'nullCharacter',
  );
}

/** Past the limit, one more entry is enough to be refused. */
function sentEntries(form: FormData | URLSearchParams, limits: Limits): Entries {
  const names: string[] = [];
  const values: unknown[] = [];
  form.forEach((value, name) => {
    if (names.length > limits.fields) return;
    names.push(name);
    values.push(value);
  });
  return { names, values };
}

const forSchema = (sent: Entries, limits: Limits): Entries =>
  sent.names.length > limits.fields ? sent : withOwnFieldsApplied(sent, limits.depth);

export function readForm(
  form: FormData | URLSearchParams,
  limits: Limits,
  guide?: Guide,
): FieldSet | Failure {
  const { names, values } = forSchema(sentEntries(form, limits), limits);
  const layout = layoutOf(names, limits, guide);
  return layout instanceof Failure ? layout : fill(layout, values, guide);
}

/** For a form that was made from a parsed body: the lists whose rows only the lost order of arrival could tell. */
export function findAmbiguousRows(
  form: FormData | URLSearchParams,
  limits: Limits,
  guide: Guide,
): Failure | undefined {
  const { names } = forSchema(sentEntries(form, limits), limits);
  if (!names.some((name) => name.includes('[]'))) return undefined;
  const layout = layoutOf(names, limits, guide);
  if (layout instanceof Failure || !layout.unevenLists.length) return undefined;
  return faultsAt(layout.unevenLists, 'ambiguousRows');
}

/** A body parser gives `tags[]=a&tags[]=b` as one key with a list. The order among the keys is then lost. */
export function readFlatObject(flat: FieldSet, limits: Limits, guide?: Guide): FieldSet | Failure {
  const sent: Entries = { names: [], values: [] };
  for (const name of Object.keys(flat)) {
    const value = flat[name];
    const isRepeated = Array.isArray(value) && (name.includes('[]') || isOwnField(name));
    for (const item of isRepeated ? value : [value]) {
      if (sent.names.length >= limits.fields) return fail('tooManyFields', { max: limits.fields });
      sent.names.push(name);
      sent.values.push(item);
    }
  }
  const { names, values } = withOwnFieldsApplied(sent, limits.depth);
  const layout = layoutOf(names, limits, guide);
  if (layout instanceof Failure) return layout;
  return layout.unevenLists.length && guide
    ? faultsAt(layout.unevenLists, 'ambiguousRows')
    : fill(layout, values, guide);
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/**
 * `readForm` for one schema. Forms of one page send the same names in the same order, so their layout is
 * remembered, and the next such form only has its values put in.
 */
export function formReader(
  guide: Guide,
): (form: FormData | URLSearchParams, limits: Limits) => FieldSet | Failure {
  const known: { names: readonly string[]; limits: Limits; layout: Layout }[] = [];

  function knownLayout(names: readonly string[], { depth, fields }: Limits): Layout | undefined {
    for (const each of known)
      if (each.limits.depth === depth && each.limits.fields === fields && isSameList(each.names, names))
        return each.layout;
    return undefined;
  }

  function newLayout(sent: readonly string[], limits: Limits): Layout | Failure {
    if (sent.reduce((sum, name) => sum + name.length + 1, 0) > MOST_CHARACTERS)
      return layoutOf(sent, limits, guide);
    // A name may be a slice of the whole request body, which a copy does not keep alive.
    const names = JSON.parse(JSON.stringify(sent)) as string[];
    const layout = layoutOf(names, limits, guide);
    if (layout instanceof Failure) return layout;
    known.unshift({ names, limits, layout });
    known.length = Math.min(known.length, MOST_LAYOUTS);
    return layout;
  }

  return (form, limits) => {
    const sent = sentEntries(form, limits);
    // No layout has a name of our own, so a form that fits one need not be searched for those.
    const asSent = knownLayout(sent.names, limits);
    if (asSent) return fill(asSent, sent.values, guide);
    const { names, values } = forSchema(sent, limits);
    const layout = knownLayout(names, limits) ?? newLayout(names, limits);
    return layout instanceof Failure ? layout : fill(layout, values, guide);
  };
}
