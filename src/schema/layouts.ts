// Forms of one page send the same names in the same order. So the layout that a run of names decodes
// to is remembered, and the next such form only has its values put in.
import type { Guide } from '../core/names.js';
import { Failure } from '../core/outcome.js';
import { setOwn } from '../core/own.js';
import type { Limits } from '../core/types.js';
import { decode, submittedIndices } from './decode.js';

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
  return (values) => {
    const object = {};
    for (let at = 0; at < keys.length; at++) setOwn(object, keys[at]!, fills[at]!(values));
    return object;
  };
}

/** Decodes forms for one schema. It gives `undefined` for one that is past a limit. */
export function formDecoder(schema: Guide): (form: FormData | URLSearchParams, limits: Limits) => unknown {
  const layouts: Layout[] = [];
  return (form, limits) => {
    const names: string[] = [];
    const values: unknown[] = [];
    for (const [name, value] of form) {
      if (names.push(name) > limits.fields) return undefined;
      values.push(value);
    }
    const known = layouts.find(
      (layout) =>
        layout.depth === limits.depth &&
        layout.names.length === names.length &&
        layout.names.every((name, at) => name === names[at]),
    );
    if (known) return known.fill(values);
    const positions = decode(
      names.map((name, at) => [name, at]),
      limits,
      schema,
    );
    if (positions instanceof Failure) return undefined;
    const fill = filler(positions);
    if (names.reduce((sum, name) => sum + name.length + 1, 0) <= MOST_CHARACTERS) {
      // A name may be a slice of the whole request body, which a copy does not keep alive.
      layouts.unshift({ names: JSON.parse(JSON.stringify(names)) as string[], depth: limits.depth, fill });
      layouts.length = Math.min(layouts.length, MOST_LAYOUTS);
    }
    return fill(values);
  };
}
