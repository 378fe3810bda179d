import { Markup } from '../../core/markup.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import { escapePattern, findBlockEnd, findTags, type TagShape } from '../preprocess/find-tags.js';
import type { YieldingDialect } from '../preprocess/name-clashes.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';
import { formfillTag } from './nunjucks-formfill.js';

type Delimiter = `${'block' | 'variable' | 'comment'}${'Start' | 'End'}`;

/**
 * `tags` is the option of Nunjucks that changes its delimiters. `install` reads it from the environment.
 * @example { tags: { variableStart: '<$', variableEnd: '$>' } }
 */
export interface NunjucksOptions extends PreprocessOptions {
  readonly tags?: Readonly<Partial<Record<Delimiter, string>>> | undefined;
}

type Filter = (...args: unknown[]) => unknown;

interface Environment {
  opts: NunjucksOptions;
  extensionsList: { tags?: string[] }[];
  getFilter(name: string): Filter;
  addFilter(name: string, filter: Filter): void;
  addExtension(name: string, extension: object): void;
  removeExtension(name: string): void;
  on(event: 'load', listener: (name: string, file: { src: string; path: string }) => void): void;
}

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r' };

const path = (root: string, keys: readonly string[]): string => root + keys.map((key) => `[${key}]`).join('');

function dialectOf({ tags = {} }: NunjucksOptions): YieldingDialect {
  const { blockStart = '{%', blockEnd = '%}', variableStart = '{{', variableEnd = '}}' } = tags;
  const { commentStart = '{#', commentEnd = '#}' } = tags;
  const shapes = new Map<string, TagShape>([
    [blockStart, { kind: 'statement', close: blockEnd, trimMarks: '-', syntax: 'jinja' }],
    [variableStart, { kind: 'output', close: variableEnd, trimMarks: '-', syntax: 'jinja' }],
    [commentStart, { kind: 'verbatim', close: commentEnd }],
  ]);
  const block = (code: string): string => `${blockStart} ${code} ${blockEnd}`;
  return {
    syntax: 'jinja',
    delimiters: [...shapes.keys(), commentEnd],
    tags: (source) =>
      findTags(
        source,
        new RegExp(`(${[...shapes.keys()].map(escapePattern).join('|')})-?`, 'g'),
        ([, open]) => shapes.get(open!)!,
        ({ end }, code) =>
          code === 'raw' || code === 'verbatim'
            ? findBlockEnd(source, end, new RegExp(`{%\\s*(end)?${code}\\s*%}`, 'g'))
            : undefined,
      ),
    literal: (value) =>
      typeof value === 'string'
        ? `'${value.replace(/['\\\r\n]/g, (character) => ESCAPES[character] ?? `\\${character}`)}'`
        : String(value),
    variable: (name) => name,
    path,
    isTaken: (name, root, keys) => `${path(root, keys)}.${name} is callable`,
    // Filters are quicker to call than globals, and are seen inside imported macros.
    call: (helper, [first, ...rest]) =>
      `${first!.startsWith('-') ? `(${first})` : first} | ${HELPERS}_${helper}${rest.length ? `(${rest.join(', ')})` : ''}`,
    output: (code) => `${variableStart} ${code} | safe ${variableEnd}`,
    when: (test) => [block(`if ${test}`), block('else'), block('endif')],
    // A comment costs nothing when rendered, and keeps trimBlocks and lstripBlocks from the text around it.
    enclose(html, open, close, lineBreaks) {
      const [left, right] = [open.slice(variableStart.length), close.slice(0, -variableEnd.length)];
      const before = left || html.startsWith(blockStart) ? `${commentStart}${left} ${commentEnd}` : '';
      const needsAfter = right || lineBreaks || html.endsWith(blockEnd);
      return before + html + (needsAfter ? `${commentStart} ${lineBreaks}${right}${commentEnd}` : '');
    },
  };
}

/**
 * Turns the widget calls of a Nunjucks template into HTML and Nunjucks.
 * @example preprocess('{{ model.email.textbox(autocomplete="off") }}')
 */
export function preprocess(source: string, options: NunjucksOptions = {}): string {
  assertPreprocessOptions('preprocess', options, ['tags']);
  return preprocessWith(dialectOf(options), source, options);
}

/**
 * Makes a Nunjucks environment preprocess every template, and adds the helpers and `formfill`.
 * @example const env = install(nunjucks.configure('views', { express: app }));
 */
export function install<Env extends { readonly addExtension: unknown }>(
  env: Env,
  options: PreprocessOptions = {},
): Env {
  assertPreprocessOptions('install', options);
  const environment = env as unknown as Environment;
  const safe = environment.getFilter('safe');
  const asMarkup = (value: unknown): unknown =>
    typeof value === 'object' && value && Object.getPrototypeOf(value) === safeStrings
      ? new Markup(String(value))
      : value;
  const safeStrings: unknown = Object.getPrototypeOf(safe(''));
  for (const [name, helper] of Object.entries(templateHelpers(options))) {
    const takesContent = name === 'content' || name === 'heading' || name === 'widget';
    environment.addFilter(
      `${HELPERS}_${name}`,
      takesContent ? (...args) => helper(...args.map(asMarkup)) : helper,
    );
  }

  // An extension is given a template's text but not its name, which only the loader tells.
  const paths = new Map<string, string>();
  environment.on('load', (_name, { src, path }) => paths.set(src, path));

  const extension = Object.assign(formfillTag(environment, safe), {
    preprocess(source: string) {
      const filename = paths.get(source);
      paths.delete(source);
      const dialect: YieldingDialect = { ...dialectOf(environment.opts), refusesLate: true };
      return preprocessWith(dialect, source, { ...options, filename });
    },
  });
  environment.removeExtension('formtrip');
  environment.addExtension('formtrip', extension);
  return env;
}
