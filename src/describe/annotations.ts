// Reads the options `label`, `hint`, `control`, `attributes` and `meta`, through wrappers.
import type { Node } from '../core/blueprint.js';
import { ANNOTATIONS, type Annotations, type Wording } from '../core/field-options.js';
import { isMarkup, type Markup } from '../core/markup.js';
import { isWrapper } from '../core/shape.js';
import type { State } from '../core/types.js';

/** A custom validator's own option of that name may be a function of something else than the state. */
const tolerant =
  (wording: (state: State) => unknown) =>
  (state: State): unknown => {
    try {
      return wording(state);
    } catch {
      return undefined;
    }
  };

/** What a node sets itself or else, if it is a wrapper, what each of its parts has. */
export function annotationsOf<Name extends keyof Annotations>(
  node: Node,
  name: Name,
  above: readonly Node[] = [],
): NonNullable<Annotations[Name]>[] {
  const { options, shape, blueprint } = node;
  const own: unknown = options[name];
  if (ANNOTATIONS[name].fits(own)) {
    const mayBeForeign = typeof own === 'function' && !blueprint.optionNames;
    return [mayBeForeign ? tolerant(own as never) : own] as never;
  }
  if (!isWrapper(shape) || above.includes(node)) return [];
  return shape.parts.flatMap((part) => annotationsOf(part, name, [...above, node]));
}

/** The words for one call. */
export function wordsOf(wording: Wording | undefined, state: State): string | Markup | undefined {
  const words: unknown = typeof wording === 'function' ? wording(state) : wording;
  return typeof words === 'string' || isMarkup(words) ? words : undefined;
}

/** A name or a value as a person reads it: `workEmail` and `work_email` are "Work email", and `IBAN` stays. */
export function inWords(name: string): string {
  const words = name
    .replace(/(\p{Ll}|\p{N})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$1$2 ')
    .split(/[\s_]+|(?<=\p{L})-/u);
  const text = words.map((word) => (/^\p{Lu}\p{Ll}+$/u.test(word) ? word.toLowerCase() : word)).join(' ');
  return text.trim().replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** `in stock`, `in-stock`, `inStock` and `IN_STOCK`. */
const CODE_NAME = /^(?:\p{Ll}[\p{Ll}\p{N} -]*|\p{Ll}{2}[\p{L}\p{N}]*|[\p{L}\p{N}]+_[\p{L}\p{N}_]+)$/u;

/** A choice as a person reads it. One that is spelt for people already, as `New York` and `iPhone` are, stays. */
export const choiceInWords = (value: string): string => (CODE_NAME.test(value) ? inWords(value) : value);
