import { isObject } from '../../core/type-guards.js';
import { isMarkup } from '../../core/markup.js';
import { assertOption } from '../../core/option-checks.js';
import { WIDGET_NAMES } from '../describe.js';
import { formfill } from '../formfill.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import {
  escapePattern,
  findBlockEnd,
  findTags,
  stringLiteral,
  unicodeEscape,
} from '../preprocess/find-tags.js';
import { PREFIX, type YieldingDialect } from '../preprocess/name-clashes.js';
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
  /** Since 10.22. */
  readProperty?(parent: unknown, key: unknown): unknown;
  _getFromScope(parent: unknown, keys: unknown[], strictVariables: boolean): Iterator<unknown>;
}

type Filter = (this: { context: Context }, ...args: unknown[]) => unknown;

interface Files {
  readFile(path: string): Promise<string>;
  readFileSync(path: string): string;
}

interface Engine {
  options: LiquidOptions & { fs: Files; outputEscape?: Filter; keyValueSeparator?: string };
  filters: Record<string, unknown>;
  tags: Record<string, unknown>;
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

function dialectOf(options: LiquidOptions): YieldingDialect {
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
    isTaken: (name) => call('isTaken', [`'${name}'`]),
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

/** Before `readProperty` was public, the first step of a lookup yielded the same. */
const readProperty = (context: Context, parent: unknown, key: unknown): unknown =>
  context.readProperty
    ? context.readProperty(parent, key)
    : context._getFromScope(parent, [key], false).next().value;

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
      return typeof own === 'function' && own.length ? () => own : readProperty(context, parent, key);
    },
    context.findScope(keys[0] as string),
  );
  return found ?? null;
};

const MISPLACED = Symbol.for('formtrip.misplaced');

/** Stands in for a widget that was not expanded. Liquid skips a filter that it lacks, and so would print a password. */
function misplaced(name: string): Filter {
  const filter = (): never => {
    throw new Error(`${name}: a widget must follow a field of a model, and be the end of an output tag`);
  };
  return Object.assign(filter, { [MISPLACED]: true });
}

function formfillTag(engine: Engine, name: string): object {
  return {
    parse(this: { body: unknown[]; token: unknown }, tag: { args: string }, rest: { name?: string }[]) {
      // Liquid evaluates only the arguments that have a name.
      const mark = engine.options.keyValueSeparator ?? ':';
      const args = tag.args.replace(
        /^\s*([^\s,:=]+)\s*(?:,\s*([^\s,:=]+)\s*)?(?=,|$)/,
        (_, defaults: string, errors?: string) =>
          `defaults${mark} ${defaults}${errors ? `, errors${mark} ${errors}` : ''}`,
      );
      this.token = Object.create(tag, { args: { value: args } });
      this.body = [];
      for (let token; (token = rest.shift())?.name !== `end${name}`;) {
        if (!token) throw new Error(`${name} is never closed`);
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
  // An engine does not tell its version, but this option came with 10.16.
  assertOption('locale' in engine.options, 'install', 'LiquidJS 10.16 or later is needed');
  const isRegistered = (name: string): boolean =>
    Object.hasOwn(engine.filters, name) && !(MISPLACED in Object(engine.filters[name]));
  for (const widget of [...WIDGET_NAMES, ...Object.keys(options.widgets ?? {})]) {
    for (const name of [widget, PREFIX + widget]) {
      if (!isRegistered(name)) engine.registerFilter(name, misplaced(name));
    }
  }
  // They give null for undefined, which strictVariables would refuse to read back from a variable.
  for (const [name, helper] of Object.entries(templateHelpers(options))) {
    engine.registerFilter(`${HELPERS}_${name}`, (...args) => helper(...args.map(plain)) ?? null);
  }
  engine.registerFilter(`${HELPERS}_variable`, readVariable);
  engine.registerFilter(`${HELPERS}_isTaken`, (name) => isRegistered(name as string));
  engine.registerFilter(`${HELPERS}_same`, (value) => value);
  for (const name of ['formfill', `${PREFIX}formfill`]) {
    if (!engine.tags[name]) engine.registerTag(name, formfillTag(engine, name));
  }

  const { parse } = engine;
  const { fs, outputEscape } = engine.options;
  function prepare(source: string, filename: string | undefined): string {
    // Liquid binds its filters as it parses, so nothing is left to find out when it renders.
    const dialect: YieldingDialect = { ...dialectOf(engine.options), isRegistered, isTaken: undefined };
    return preprocessWith(dialect, String(source), { ...options, filename });
  }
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
