import { isMarkup } from '../../core/markup.js';
import { formfillBlock } from '../formfill.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import { escapePattern, findTags } from '../preprocess/find-tags.js';
import type { YieldingDialect } from '../preprocess/name-clashes.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';
import { embeddedJavaScript, prologue } from './embedded-javascript.js';

/**
 * The options of Eta that change its syntax, under its own names. `install` reads them from the engine.
 * @example { varName: 'data' }
 */
export interface EtaOptions extends PreprocessOptions {
  readonly tags?: readonly [open: string, close: string] | undefined;
  readonly parse?: { readonly exec: string; readonly interpolate: string; readonly raw: string } | undefined;
  readonly varName?: string | undefined;
}

/** Text, escaped for single quotes, or a tag by its type: `e` for statements, `r` for raw output. */
type EtaNode = string | { readonly t: string; readonly val: string };

/** The steps of Eta's compiler, which are members of each instance. */
interface Compiler {
  config: EtaOptions & { useWith?: boolean; escapeFunction(value: unknown): string };
  formtrip?: object;
  compileToString(source: string, meta?: { filepath?: string }): string;
  parse(source: string): unknown;
  compileBody(nodes: readonly EtaNode[]): string;
}

function dialectOf(options: EtaOptions): YieldingDialect {
  const { tags: [open, close] = ['<%', '%>'], varName = 'it' } = options;
  const { exec, interpolate, raw } = options.parse ?? { exec: '', interpolate: '=', raw: '~' };
  const prefixes = [exec, interpolate, raw].filter(Boolean).map(escapePattern).join('|');
  return {
    ...embeddedJavaScript({ statement: open + exec, raw: open + raw, close }, [open, close], varName),
    trimsText: true,
    tags: (source) =>
      findTags(
        source,
        new RegExp(`${escapePattern(open)}[-_]?\\s*(${prefixes})?`, 'g'),
        ([, prefix = '']) => ({
          kind: prefix === interpolate || prefix === raw ? 'output' : 'statement',
          close,
          trimMarks: '-_',
          syntax: 'javascript',
        }),
      ),
    // Eta trims beside every tag, so there must still be one at each end.
    enclose(html, opened, closed, lineBreaks) {
      const mark = /^[-_]?/.exec(opened.slice(open.length))![0];
      return `${open}${mark}${exec} ${close}${html}${open}${exec} ${lineBreaks}${closed}`;
    },
  };
}

/** Once Eta has trimmed, the empty tags and quoted texts that kept it from trimming too much only slow rendering. */
function joinTexts(nodes: readonly EtaNode[]): EtaNode[] {
  const joined: EtaNode[] = [];
  for (const node of nodes) {
    const text =
      typeof node === 'string'
        ? node
        : node.t === 'e'
          ? /^\s*()$/.exec(node.val)?.[1]
          : node.t === 'r'
            ? /^'([^'\\]*)'$/.exec(node.val)?.[1]
            : undefined;
    if (text !== undefined && typeof joined.at(-1) === 'string') joined.push(`${joined.pop()}${text}`);
    else if (text !== '') joined.push(text ?? node);
  }
  return joined;
}

/**
 * Turns the widget calls of an Eta template into HTML and Eta.
 * @example preprocess("<%~ it.model.email.textbox({ autocomplete: 'off' }) %>")
 */
export function preprocess(source: string, options: EtaOptions = {}): string {
  assertPreprocessOptions('preprocess', options, ['tags', 'parse', 'varName']);
  return preprocessWith(dialectOf(options), source, options);
}

/**
 * Makes an Eta instance preprocess every template, and adds the helpers and `formfill`.
 * @example const eta = install(new Eta({ views: 'views' }));
 */
export function install<Eta extends { readonly config: object; readonly compileToString: unknown }>(
  eta: Eta,
  options: PreprocessOptions = {},
): Eta {
  assertPreprocessOptions('install', options);
  const compiler = eta as unknown as Compiler;
  const { compileToString, parse, compileBody } = compiler;
  const { escapeFunction } = compiler.config;
  compiler.formtrip = { helpers: templateHelpers(options), formfill: formfillBlock };
  compiler.config.escapeFunction = (value) => (isMarkup(value) ? value.html : escapeFunction(value));

  // Only the parser is given the new text, so that errors quote the template as it was written.
  compiler.compileToString = function (this: Compiler, source, meta) {
    const dialect: YieldingDialect = { ...dialectOf(this.config), refusesLate: true };
    const text = preprocessWith(dialect, source, { ...options, filename: meta?.filepath });
    const locals = this.config.useWith ? dialect.dataName : undefined;
    const steps: Partial<Compiler> = {
      parse: () => parse.call(this, text),
      compileBody: (nodes) =>
        prologue(text, { runtime: 'this.formtrip', buffer: '__eta.res', locals }) +
        compileBody.call(this, text.includes(HELPERS) ? joinTexts(nodes) : nodes),
    };
    return compileToString.call({ ...this, ...steps }, source, meta);
  };
  return eta;
}
