// Sorts a call's arguments into those with a name and those without.
import type { Syntax } from './dialect.js';
import { Mistake, WrongArguments } from './template-error.js';
import { isMark, skip, split, valueOf } from './token-lists.js';
import type { Token } from './tokenizer.js';

export interface Arguments {
  readonly positional: { readonly value: unknown; readonly start: number; readonly isObject: boolean }[];
  readonly named: Map<string, unknown>;
}

/** The name and the value's tokens, if the item is `name=value` or `name: value`. */
function readPair(item: readonly Token[], separator: string): [string, Token[]] | undefined {
  const at = item.findIndex((token) => token.kind === 'mark' && token.text !== '-');
  if (at < 1 || !isMark(item[at], separator)) return undefined;
  const key = item.slice(0, at);
  const isQuoted = at === 1 && key[0]!.kind === 'string' && !key[0]!.text.includes('\\');
  if (!isQuoted && key.some(({ kind, spaced }, index) => kind === 'string' || (spaced && index)))
    return undefined;
  if (at + 1 === item.length) throw new Mistake(`a value is missing after "${separator}"`, item[at]!.start);
  const name = key.map(({ text }) => text).join('');
  return [isQuoted ? name.slice(1, -1) : name, item.slice(at + 1)];
}

/** The members of an object literal, unless one is spread or computed. */
function readObject(item: readonly Token[]): [string, Token[]][] | undefined {
  const pairs = split(item.slice(1, -1), ',').map((member): [string, Token[]] | undefined => {
    const isShorthand = member.length === 1 && member[0]!.kind === 'name';
    const pair = isShorthand ? ([member[0]!.text, member] as [string, Token[]]) : readPair(member, ':');
    if (
      pair ||
      isMark(member[0], '...') ||
      member.some((token) => token.kind === 'mark' && /[[(:]/.test(token.text))
    )
      return pair;
    throw new Mistake('expected name: value', member[0]!.start);
  });
  return pairs.every((pair) => pair !== undefined) ? pairs : undefined;
}

export function readArguments(items: readonly Token[][], syntax: Syntax): Arguments {
  const { positional, named }: Arguments = { positional: [], named: new Map() };
  for (const item of items) {
    const pair = readPair(item, syntax === 'liquid' ? ':' : '=');
    const isObject = isMark(item[0], '{') && skip(item, 0) === item.length;
    const pairs = pair ? [pair] : isObject ? readObject(item) : undefined;
    if (pairs) for (const [name, value] of pairs) named.set(name, valueOf(value, syntax));
    else if (named.size || isMark(item[0], '...'))
      throw new WrongArguments('expected a name for this argument', item[0]!.start);
    else positional.push({ value: valueOf(item, syntax), start: item[0]!.start, isObject });
  }
  return { positional, named };
}
