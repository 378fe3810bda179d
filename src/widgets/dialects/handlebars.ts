import { getOwn } from '../../core/own-properties.js';
import { formfill } from '../formfill.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import type { Dialect } from '../preprocess/dialect.js';
import { findBlockEnd, findTags, type TagShape } from '../preprocess/find-tags.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';

interface HelperOptions {
  hash: Record<string, unknown>;
  data?: { root?: Record<string, unknown> };
  fn(context: unknown): string;
  lookupProperty(parent: unknown, key: unknown): unknown;
}

interface Environment {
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

const dialect: Dialect = {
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
  output: (code) => `{{{${code.startsWith('(') ? code.slice(1, -1) : `${HELPERS}_join ${code}`}}}}`,
  when: (test) => [`{{#if ${test}}}`, '{{else}}', '{{/if}}'],
  enclose(html, open, close, lineBreaks) {
    const right = close.includes('~') ? '~' : '';
    return (
      (open.includes('~') ? '{{~!}}' : '') + html + (right || lineBreaks ? `{{!${lineBreaks}${right}}}` : '')
    );
  },
};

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
  environment.registerHelper('formfill', function (this: unknown, ...args: unknown[]) {
    const { fn, hash } = args.pop() as HelperOptions;
    return formfill(fn(this), args, hash);
  });

  const { parse } = environment;
  environment.parse = (source, given) =>
    parse(
      typeof source === 'string'
        ? preprocessWith(dialect, source, { ...options, filename: given?.srcName })
        : source,
      given,
    );
  return handlebars;
}
