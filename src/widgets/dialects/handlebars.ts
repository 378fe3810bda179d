import { getOwn } from '../../core/own-properties.js';
import { formfill } from '../formfill.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import { findBlockEnd, findTags, type TagShape } from '../preprocess/find-tags.js';
import { PREFIX, type YieldingDialect } from '../preprocess/name-clashes.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';

interface HelperOptions {
  hash: Record<string, unknown>;
  data?: { root?: Record<string, unknown> };
  fn(context: unknown): string;
  lookupProperty(parent: unknown, key: unknown): unknown;
}

type Helpers = Record<string, unknown>;

/** What one render has at hand. */
interface Container extends Pick<HelperOptions, 'lookupProperty'> {
  helpers: Helpers;
}

/** A compiled template, before it is bound to an environment. */
interface Specification {
  main(container: Container, ...rest: unknown[]): string;
}

interface Environment {
  helpers: Helpers;
  template(specification: Specification): unknown;
  parse(source: unknown, options?: { srcName?: string }): unknown;
  registerHelper(name: string, helper: (...args: never[]) => unknown): void;
}

function shapeOf([open]: RegExpExecArray): TagShape {
  if (open.startsWith('\\')) return { kind: 'verbatim', close: '' };
  if (open === '{{{{') return { kind: 'statement', close: '}}}}' };
  if (open.includes('!')) return { kind: 'verbatim', close: '}}' };
  return { kind: 'output', close: '}}', trimMarks: '~', syntax: 'handlebars' };
}

const call = (helper: string, args: readonly string[]): string => `(${HELPERS}_${helper} ${args.join(' ')})`;

const dialect: YieldingDialect = {
  syntax: 'handlebars',
  delimiters: ['{{'],
  *tags(source) {
    // One backslash escapes a tag, and two are a backslash. A long comment is found as a block, since it may hold }}.
    const opening = /(?<!\\)\\\{\{|\{\{\{\{|\{\{(?=~?!--)|\{\{~?[!{&]?/g;
    const isLongComment = (at: number): boolean => /^\{\{~?!--/.test(source.slice(at, at + 6));
    const tags = findTags(
      source,
      opening,
      (open) => (isLongComment(open.index) ? { kind: 'statement', close: '' } : shapeOf(open)),
      ({ start, end }) =>
        findBlockEnd(source, end, isLongComment(start) ? /(--)~?\}\}/g : /\{\{\{\{(\/)?[^{}]*\}\}\}\}/g),
    );
    for (const tag of tags) {
      // The third brace of {{{ }}} stands inside the mark that trims: }~}}
      if (tag.kind !== 'output' || source[tag.codeStart - 1] !== '{' || tag.codeStart - tag.start < 3)
        yield tag;
      else if (source[tag.codeEnd] === '~') yield { ...tag, codeEnd: tag.codeEnd - 1 };
      else yield { ...tag, end: Math.min(tag.end + 1, source.length) };
    }
  },
  literal(value) {
    if (typeof value !== 'string') return String(value);
    // A Handlebars string has no way to write a line break or to end in a backslash.
    if (/[\\\r\n]/.test(value))
      return call('decode', [`"${value.replace(/[\\\r\n"%]/g, encodeURIComponent)}"`]);
    return `"${value.replaceAll('"', '\\"')}"`;
  },
  variable: (name, { root }) => call('variable', [`"${name}"`, /^(?:\.\.\/)*/.exec(root)![0] + name]),
  path: (root, keys) => (keys.length ? call('path', [root, ...keys]) : root),
  call,
  isTaken: (name) => call('isTaken', [`"${name}"`]),
  output: (code) => `{{{${code.startsWith('(') ? code.slice(1, -1) : `${HELPERS}_join ${code}`}}}}`,
  when: (test) => [`{{#if ${test}}}`, '{{else}}', '{{/if}}'],
  enclose(html, open, close, lineBreaks) {
    const right = close.includes('~') ? '~' : '';
    return (
      (open.includes('~') ? '{{~!}}' : '') + html + (right || lineBreaks ? `{{!${lineBreaks}${right}}}` : '')
    );
  },
};

/** The helper behind `isTaken`. Where Handlebars has no helper of a name, it calls a function of the context. */
const isTakenIn = (container: Container) =>
  function (this: Helpers | undefined, name: string): boolean {
    if (container.helpers[name]) return true;
    return typeof this?.[name] === 'function' && container.lookupProperty(this, name) !== undefined;
  };

function formfillHelper(this: unknown, ...args: unknown[]): string {
  const { fn, hash } = args.pop() as HelperOptions;
  return formfill(fn(this), args, hash);
}

/**
 * Turns the widget calls of a Handlebars template into HTML and Handlebars.
 * @example preprocess('{{textbox model.email autocomplete="off"}}')
 */
export function preprocess(source: string, options: PreprocessOptions = {}): string {
  assertPreprocessOptions('preprocess', options);
  return preprocessWith(dialect, source, options);
}

/**
 * Makes a Handlebars environment preprocess every template and partial, and adds the helpers and `formfill`.
 * @example const handlebars = install(Handlebars.create());
 */
export function install<Handlebars extends { readonly registerHelper: unknown }>(
  handlebars: Handlebars,
  options: PreprocessOptions = {},
): Handlebars {
  assertPreprocessOptions('install', options);
  const environment = handlebars as unknown as Environment;
  const register = (name: string, helper: (args: unknown[], given: HelperOptions) => unknown): void =>
    environment.registerHelper(`${HELPERS}_${name}`, (...args: unknown[]) =>
      helper(args.slice(0, -1), args.at(-1) as HelperOptions),
    );
  for (const [name, helper] of Object.entries(templateHelpers(options)))
    register(name, (args) => helper(...args));
  register('decode', ([text]) => decodeURIComponent(text as string));
  register('variable', ([name, nearby], { data }) => nearby ?? getOwn(data?.root, name as string));
  register('path', ([root, ...keys], { lookupProperty }) =>
    keys.reduce((parent, key) => (parent == null ? undefined : lookupProperty(parent, key)), root),
  );
  register('isTaken', ([name]) => Object.hasOwn(environment.helpers, name as string));
  environment.registerHelper(`${PREFIX}formfill`, formfillHelper);
  if (!environment.helpers.formfill) environment.registerHelper('formfill', formfillHelper);

  // Only a template is shown the helpers that are given to one render, as express-handlebars gives all of them.
  const { parse, template } = environment;
  environment.template = (specification) => {
    if (!specification?.main) return template(specification);
    const main: Specification['main'] = (container, ...rest) => {
      container.helpers[`${HELPERS}_isTaken`] = isTakenIn(container);
      return specification.main(container, ...rest);
    };
    return template({ ...specification, main });
  };

  const installed: YieldingDialect = {
    ...dialect,
    isRegistered: (name) => Object.hasOwn(environment.helpers, name),
    refusesLate: true,
  };
  environment.parse = (source, given) =>
    parse(
      typeof source === 'string'
        ? preprocessWith(installed, source, { ...options, filename: given?.srcName })
        : source,
      given,
    );
  return handlebars;
}
