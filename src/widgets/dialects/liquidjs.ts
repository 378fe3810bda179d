import { isObject } from '../../core/type-guards.js';
import { isMarkup } from '../../core/markup.js';
import { formfill } from '../formfill.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import type { Dialect } from '../preprocess/dialect.js';
import {
  escapePattern,
  findBlockEnd,
  findTags,
  stringLiteral,
  unicodeEscape,
} from '../preprocess/find-tags.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';

/**
 * The options of LiquidJS that change its delimiters, under its own names. `install` reads them from the engine.
 * @example { outputDelimiterLeft: '<<', outputDelimiterRight: '>>' }
 */
export interface LiquidOptions extends PreprocessOptions {
  readonly tagDelimiterLeft?: string | undefined;
  readonly tagDelimiterRight?: string | undefined;
  readonly outputDelimiterLeft?: string | undefined;
  readonly outputDelimiterRight?: string | undefined;
}

interface Context {
  findScope(name: string): object;
  readProperty(parent: unknown, key: unknown): unknown;
}

type Filter = (this: { context: Context }, ...args: unknown[]) => unknown;

interface Files {
  readFile(path: string): Promise<string>;
  readFileSync(path: string): string;
}

interface Engine {
  options: LiquidOptions & { fs: Files; outputEscape?: Filter; keyValueSeparator: string };
  parser: { parseToken(token: unknown, rest: unknown[]): unknown };
  renderer: { renderTemplates(templates: unknown[], context: Context): unknown };
  parse(source: string, filename?: string): unknown;
  registerFilter(name: string, filter: Filter): void;
  registerTag(name: string, tag: object): void;
}

const SYNTAX_OPTIONS = [
  'tagDelimiterLeft',
  'tagDelimiterRight',
  'outputDelimiterLeft',
  'outputDelimiterRight',
];

function dialectOf(options: LiquidOptions): Dialect {
  const { tagDelimiterLeft: tagOpen = '{%', tagDelimiterRight: tagClose = '%}' } = options;
  const { outputDelimiterLeft: open = '{{', outputDelimiterRight: close = '}}' } = options;
  const delimiters = [tagOpen, tagClose, open, close];
  const [tagStart, tagEnd] = [escapePattern(tagOpen), escapePattern(tagClose)];
  const block = (code: string): string => `${tagOpen} ${code} ${tagClose}`;

  // A string may hold `%}` in an output, but would end a tag with it.
  const hide = (found: string): string =>
    found.endsWith(tagClose[0]!) ? unicodeEscape(tagClose[0]!) : found;
  const forTag = (code: string): string => (code.includes(tagClose) ? code.replace(/\\?[^]/g, hide) : code);

  // A filter's argument cannot be another filter, so each call is assigned to a variable before its tag.
  let assignments = '';
  let count = 0;
  function call(helper: string, args: readonly string[]): string {
    const [first, ...rest] = args.map(forTag);
    const name = `${HELPERS}_${++count}`;
    assignments += block(
      `assign ${name} = ${first} | ${HELPERS}_${helper}${rest.length ? `: ${rest.join(', ')}` : ''}`,
    );
    return name;
  }
  function afterAssignments(tag: string): string {
    const text = assignments + tag;
    [assignments, count] = ['', 0];
    return text;
  }

  return {
    syntax: 'liquid',
    delimiters,
    trimsText: true,
    tags: (source) =>
      findTags(
        source,
        new RegExp(`(?:(${tagStart})|${escapePattern(open)})-?`, 'g'),
        ([, isTag]) =>
          isTag
            ? { kind: 'statement', close: tagClose, trimMarks: '-' }
            : { kind: 'output', close, trimMarks: '-', syntax: 'liquid' },
        ({ end }, code) => {
          const name = /^(?:raw|comment)(?!\S)/.exec(code)?.[0];
          const closing = `${tagStart}-?\\s*(end)${name}\\s*(?:-\\s*)?${tagEnd}`;
          return name ? findBlockEnd(source, end, new RegExp(closing, 'g')) : undefined;
        },
      ),
    literal: (value) =>
      typeof value === 'string' ? stringLiteral(value, delimiters) : String(value ?? 'nil'),
    // With strictVariables, Liquid's own lookup throws on what is absent.
    variable: (name) => call('variable', [`'${name}'`]),
    path: (root, keys) => call('variable', [`'${root}'`, ...keys]),
    call,
    output: (code) => afterAssignments(`${open} ${code} | raw ${close}`),
    when: (test) => [afterAssignments(block(`if ${test}`)), block('else'), block('endif')],
    // Options can make Liquid trim beside every output, so there must still be one at each end.
    enclose(html, opened, closed, lineBreaks) {
      const [left, right] = [opened.endsWith('-') ? '-' : '', closed.startsWith('-') ? '-' : ''];
      return `${open}${left} '' ${close}${html}${open} '' ${lineBreaks}${right}${close}`;
    },
  };
}

/**
 * Turns the widget calls of a Liquid template into HTML and Liquid.
 * @example preprocess('{{ model.email | textbox: autocomplete: "off" }}')
 */
export function preprocess(source: string, options: LiquidOptions = {}): string {
  assertPreprocessOptions('preprocess', options, SYNTAX_OPTIONS);
  return preprocessWith(dialectOf(options), source, options);
}

/** Liquid hands `nil`, `empty` and `blank` to a filter as objects. */
const plain = (value: unknown): unknown =>
  isObject(value) && 'liquidMethodMissing' in value ? value.valueOf() : value;

/**
 * Reads a path as Liquid does, but for two things. Liquid would answer `size`, `first` and `last` itself where a model
 * lacks a field of that name, and would call a function that wants an argument, which is one for `format`.
 */
const readVariable: Filter = function (...keys) {
  const { context } = this;
  const found = keys.reduce(
    (parent, key) => {
      if (!isObject(parent) || (/^(?:size|first|last)$/.test(String(key)) && !(String(key) in parent)))
        return undefined;
      const own = Object.getOwnPropertyDescriptor(parent, String(key))?.value as unknown;
      // What the result is assigned to is called in turn when it is read.
      return typeof own === 'function' && own.length ? () => own : context.readProperty(parent, key);
    },
    context.findScope(keys[0] as string),
  );
  return found ?? null;
};

function formfillTag(engine: Engine): object {
  return {
    parse(this: { body: unknown[]; token: unknown }, tag: { args: string }, rest: { name?: string }[]) {
      // Liquid evaluates only the arguments that have a name.
      const mark = engine.options.keyValueSeparator;
      const args = tag.args.replace(
        /^\s*([^\s,:=]+)\s*(?:,\s*([^\s,:=]+)\s*)?(?=,|$)/,
        (_, defaults: string, errors?: string) =>
          `defaults${mark} ${defaults}${errors ? `, errors${mark} ${errors}` : ''}`,
      );
      this.token = Object.create(tag, { args: { value: args } });
      this.body = [];
      for (let token; (token = rest.shift())?.name !== 'endformfill';) {
        if (!token) throw new Error('formfill is never closed');
        this.body.push(engine.parser.parseToken(token, rest));
      }
    },
    *render(this: { body: unknown[] }, context: Context, _emitter: unknown, named: Record<string, unknown>) {
      const html: string = yield engine.renderer.renderTemplates(this.body, context);
      return formfill(
        html,
        [],
        Object.fromEntries(Object.entries(named).map(([key, value]) => [key, plain(value)])),
      );
    },
  };
}

/**
 * Makes a Liquid engine preprocess every template, and adds the helpers and `formfill`.
 * @example app.engine('liquid', install(new Liquid()).express());
 */
export function install<Liquid extends { readonly registerFilter: unknown }>(
  liquid: Liquid,
  options: PreprocessOptions = {},
): Liquid {
  assertPreprocessOptions('install', options);
  const engine = liquid as unknown as Engine;
  // They give null for undefined, which strictVariables would refuse to read back from a variable.
  for (const [name, helper] of Object.entries(templateHelpers(options))) {
    engine.registerFilter(`${HELPERS}_${name}`, (...args) => helper(...args.map(plain)) ?? null);
  }
  engine.registerFilter(`${HELPERS}_variable`, readVariable);
  engine.registerTag('formfill', formfillTag(engine));

  const { parse } = engine;
  const { fs, outputEscape } = engine.options;
  const prepare = (source: string, filename: string | undefined): string =>
    preprocessWith(dialectOf(engine.options), String(source), { ...options, filename });
  engine.parse = (source, filename) => parse.call(engine, prepare(source, filename), filename);
  engine.options.fs = Object.create(fs, {
    readFile: { value: async (path: string) => prepare(await fs.readFile(path), path) },
    readFileSync: { value: (path: string) => prepare(fs.readFileSync(path), path) },
  });
  if (outputEscape) {
    engine.options.outputEscape = function (value) {
      return isMarkup(value) ? value.html : outputEscape.call(this, value);
    };
  }
  return liquid;
}
