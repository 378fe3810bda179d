// Recognises a widget call in the tokens of an output tag, in each syntax.
import { WIDGET_NAMES } from '../describe.js';
import type { Dialect, Syntax } from './dialect.js';
import { Mistake } from './template-error.js';
import { isMark, skip, split, valueOf } from './token-lists.js';
import { tokenize, type Token } from './tokenizer.js';

/** A model and the keys beneath it. */
export interface Target {
  /** The code that reads the model: `it.order`. */
  readonly root: string;
  /** The model's own name: `order`. */
  readonly model: string;
  readonly keys: unknown[];
}

/** The tokens of each argument of a call, and of each of `format`'s. */
export interface CallTokens {
  readonly args: Token[][];
  readonly format: Token[][] | undefined;
}

/** What may be a widget call. Its arguments are read only once that is settled, since reading them can throw. */
export interface Candidate extends Target {
  readonly widget: string;
  /** `undefined` if more follows the call. */
  read(): CallTokens | undefined;
}

/** Reads `a.b[c]` from `at` on, and stops before a name that is called. */
function readSteps(tokens: readonly Token[], at: number, syntax: Syntax): [steps: unknown[], end: number] {
  const steps: unknown[] = [];
  for (;;) {
    const isDot = isMark(tokens[at], '.') || isMark(tokens[at], '?.');
    const next = isDot ? at + 1 : at;
    if (isMark(tokens[next], '[')) {
      at = skip(tokens, next);
      if (at === next + 2) throw new Mistake('an index is missing', tokens[next]!.start);
      steps.push(valueOf(tokens.slice(next + 1, at - 1), syntax));
    } else if (isDot && /^n/.test(tokens[next]?.kind ?? '') && !isMark(tokens[next + 1], '(')) {
      steps.push(tokens[next]!.text);
      at = next + 1;
    } else return [steps, at];
  }
}

export function readTarget(
  tokens: readonly Token[],
  { syntax, dataName }: Dialect,
): [Target, number] | undefined {
  if (tokens[0]?.kind !== 'name') return undefined;
  const [keys, end] = readSteps(tokens, 1, syntax);
  const { text } = tokens[0];
  if (text !== dataName) return [{ root: text, model: text, keys }, end];
  const model = keys.shift();
  const isName = typeof model === 'string' && /^[\p{L}_$][\p{L}\d_$]*$/u.test(model);
  return isName ? [{ root: `${text}.${model}`, model, keys }, end] : undefined;
}

/** `model.born.format("YYYY").textbox(size=4)` */
function readMethod(tokens: readonly Token[], dialect: Dialect): Candidate | undefined {
  const [target, pathEnd] = readTarget(tokens, dialect) ?? [];
  if (!target) return undefined;
  const called = (at: number): string | undefined =>
    (isMark(tokens[at], '.') || isMark(tokens[at], '?.')) && isMark(tokens[at + 2], '(')
      ? tokens[at + 1]!.text
      : undefined;
  const argumentsAt = (at: number): Token[][] => split(tokens.slice(at + 3, skip(tokens, at + 2) - 1), ',');
  const isFormatted = called(pathEnd!) === 'format';
  const at = isFormatted ? skip(tokens, pathEnd! + 2) : pathEnd!;
  const widget = called(at);
  if (!widget) return undefined;
  const read: Candidate['read'] = () => {
    const rest = tokens.slice(skip(tokens, at + 2));
    if (rest[0]?.kind === 'mark' && ')]}'.includes(rest[0].text)) skip(rest, 0);
    if (!/^(?:|;|\|safe)$/.test(rest.map(({ text }) => text).join(''))) return undefined;
    return { args: argumentsAt(at), format: isFormatted ? argumentsAt(pathEnd!) : undefined };
  };
  return { ...target, widget, read };
}

/** `model.born | format: "YYYY" | textbox: size: 4` */
function readFilter(tokens: readonly Token[], dialect: Dialect): Candidate | undefined {
  const [target, pathEnd] = readTarget(tokens, dialect) ?? [];
  if (!target || !isMark(tokens[pathEnd!], '|')) return undefined;
  const rest = tokens.slice(pathEnd! + 1);
  const isFormatted = rest[0]?.text === 'format';
  const widget = rest[isFormatted ? rest.findIndex((token) => isMark(token, '|')) + 1 : 0]?.text;
  const argumentsOf = ([, colon, ...args]: Token[]): Token[][] => {
    if (colon && !isMark(colon, ':')) throw new Mistake('a colon is missing before this', colon.start);
    return split(args, ',');
  };
  const read: Candidate['read'] = () => {
    const filters = split(rest, '|');
    const format = isFormatted ? argumentsOf(filters.shift()!) : undefined;
    // The widget's name was inside brackets in the arguments of `format`.
    if (!filters[0]) return undefined;
    if (filters.slice(1).some(([name]) => name!.text !== 'raw')) return undefined;
    return { args: argumentsOf(filters[0]), format };
  };
  return widget ? { ...target, widget, read } : undefined;
}

/** Handlebars separates arguments by white space, which may also stand around `=`. */
function splitAtSpaces(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [];
  for (let at = 0, end; at < tokens.length; at = end) {
    end = skip(tokens, at);
    const isJoined = !tokens[at]!.spaced || isMark(tokens[at], '=') || isMark(tokens[at - 1], '=');
    if (!isJoined || !items.length) items.push([]);
    for (const token of tokens.slice(at, end)) items.at(-1)!.push(token);
  }
  return items;
}

/** `../order.items[i].qty`. As in Handlebars, `.[x]` is the key "x"; `[x]` and `.[@index]` are looked up. */
function readHandlebarsPath(tokens: readonly Token[]): Target | undefined {
  const code = tokens.map(({ text }) => text).join('');
  const [, prefix = '', model, rest] =
    /^((?:\.\.\/){1,64}|@root[./]|this[./]|\.\/)?([^\s.[\]/()"'=@][^\s.[\]/()"'=]*)(.*)$/s.exec(code) ?? [];
  if (!model || model === 'this' || tokens[0]!.kind === 'number') return undefined;
  const keys: unknown[] = [];
  const step = /[./]([^\s.[\]/()"'=]+)|(\.?)\[([^\]]+)\]/y;
  while (step.lastIndex < rest!.length) {
    const [found, name, dot, inner = ''] = step.exec(rest!) ?? [];
    if (!found) return undefined;
    if (name || (dot && !inner.startsWith('@'))) keys.push(name ?? inner);
    else keys.push(valueOf(tokenize(inner, tokens[0]!.start, 'handlebars'), 'handlebars'));
  }
  return { root: prefix + model, model, keys };
}

/** `textbox model.born format="YYYY" size=4` */
function readHelper([first, ...tokens]: readonly Token[]): Candidate | undefined {
  if (first?.kind !== 'name' || !tokens[0]?.spaced) return undefined;
  const pathEnd = tokens.findIndex(({ spaced }, at) => at > 0 && spaced);
  const rest = pathEnd < 0 ? [] : tokens.slice(pathEnd);
  const target = readHandlebarsPath(tokens.slice(0, tokens.length - rest.length));
  if (!target || isMark(rest[0], '=')) return undefined;
  const read: Candidate['read'] = () => {
    const args = splitAtSpaces(rest);
    const format = args.find(([name, mark]) => name!.text === 'format' && isMark(mark, '='));
    return { args: args.filter((arg) => arg !== format), format: format && [format.slice(2)] };
  };
  return { ...target, widget: first.text, read };
}

export function readCandidate(tokens: readonly Token[], dialect: Dialect): Candidate | undefined {
  try {
    if (dialect.syntax === 'handlebars') return readHelper(tokens);
    return dialect.syntax === 'liquid' ? readFilter(tokens, dialect) : readMethod(tokens, dialect);
  } catch (error) {
    // With no widget's name in it, this is any other expression, and the engine's to judge.
    const isCall = ({ text }: Token, at: number): boolean =>
      WIDGET_NAMES.includes(text) && isMark(tokens[at - 1], '.') && isMark(tokens[at + 1], '(');
    if (error instanceof Mistake && !tokens.some(isCall)) return undefined;
    throw error;
  }
}
