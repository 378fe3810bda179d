// Forms of one page send the same names in the same order. So the layout that a run of names decodes
// to is remembered, and the next such form only has its values put in.
import { Failure } from '../core/outcome.js';
import type { Guide } from '../core/paths.js';
import type { Limits } from '../core/types.js';
import { decode } from './decode.js';
import type { FieldSet } from './field-set.js';
import { submittedIndices } from './submitted-indices.js';

/** Names come from input, so what is remembered of them is bounded. */
const MOST_LAYOUTS = 16;
const MOST_CHARACTERS = 20_000;

type Fill = (values: readonly unknown[]) => unknown;

interface Layout {
  readonly names: readonly string[];
  readonly depth: number;
  readonly fill: Fill;
}

/** `part` is of a form that was decoded with the position of each value in place of the value. */
function filler(part: unknown): Fill {
  if (typeof part === 'number') return (values) => values[part];
  const fills = Object.values(part as object).map(filler);
  if (Array.isArray(part)) {
    const indices = submittedIndices.get(part);
    const hasGaps = indices?.some((index, at) => index !== at);
    return (values) => {
      const list = fills.map((fill) => fill(values));
      if (hasGaps) submittedIndices.set(list, indices!);
      return list;
    };
  }
  const keys = Object.keys(part as object);
  const positions = Object.values(part as object).map((inner) => (typeof inner === 'number' ? inner : -1));
  // A copy of this has each key as its own, so that even `__proto__` can be assigned to.
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]));
  const isTame = !keys.includes('__proto__');
  return (values) => {
    const object: Record<string, unknown> = isTame ? {} : { ...blank };
    for (let at = 0; at < keys.length; at++) {
      const position = positions[at]!;
      object[keys[at]!] = position < 0 ? fills[at]!(values) : values[position];
    }
    return object;
  };
}

function hasNames(layout: Layout, names: readonly string[]): boolean {
  if (layout.names.length !== names.length) return false;
  for (let at = 0; at < names.length; at++) if (layout.names[at] !== names[at]) return false;
  return true;
}

/** Decodes forms for one schema. */
export function formDecoder(
  schema: Guide,
): (form: FormData | URLSearchParams, limits: Limits) => FieldSet | Failure {
  const layouts: Layout[] = [];

  function layoutOf(names: readonly string[], limits: Limits): Layout | Failure {
    const known = layouts.find((layout) => layout.depth === limits.depth && hasNames(layout, names));
    if (known && names.length <= limits.fields) return known;
    const positions = decode(
      names.map((name, at) => [name, at]),
      limits,
      schema,
    );
    if (positions instanceof Failure) return positions;
    const layout = { names, depth: limits.depth, fill: filler(positions) };
    if (names.reduce((sum, name) => sum + name.length + 1, 0) <= MOST_CHARACTERS) {
      // A name may be a slice of the whole request body, which a copy does not keep alive.
      layouts.unshift({ ...layout, names: JSON.parse(JSON.stringify(names)) as string[] });
      layouts.length = Math.min(layouts.length, MOST_LAYOUTS);
    }
    return layout;
  }

  return (form, limits) => {
    const names: string[] = [];
    const values: unknown[] = [];
    form.forEach((value, name) => {
      if (names.length > limits.fields) return;
      names.push(name);
      values.push(value);
    });
    const layout = layoutOf(names, limits);
    return layout instanceof Failure ? layout : (layout.fill(values) as FieldSet);
  };
}
