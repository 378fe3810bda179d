import { isMarkup } from '../../core/markup.js';
import { formfillBlock } from '../formfill.js';
import { HELPERS, templateHelpers } from '../template-helpers.js';
import { escapePattern, findTags } from '../preprocess/find-tags.js';
import type { YieldingDialect } from '../preprocess/name-clashes.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';
import { embeddedJavaScript, prologue, variableIn } from './embedded-javascript.js';

/**
 * The options of EJS that change its syntax, under its own names. `install` reads them from the engine.
 * @example { delimiter: '?' }
 */
export interface EjsOptions extends PreprocessOptions {
  readonly delimiter?: string | undefined;
  readonly openDelimiter?: string | undefined;
  readonly closeDelimiter?: string | undefined;
  readonly localsName?: string | undefined;
}

type Escape = (value: unknown) => string;

/** What the option `client` compiles to: a function that stands alone, so that its text can be sent elsewhere. */
type ClientFunction = (this: unknown, data: unknown, escape?: Escape, ...rest: unknown[]) => unknown;

/** The inside of EJS's `Template`, which every way of compiling goes through. */
interface Template {
  templateText: string;
  source: string;
  opts: EjsOptions & { client?: boolean; escapeFunction: Escape & { formtrip?: object } };
  compile(): unknown;
  generateSource(): void;
  [ORIGINAL]?: Pick<Template, 'compile' | 'generateSource'>;
}

const ORIGINAL = Symbol.for('formtrip.ejs');
/**
 * Holds `locals`. In the `with` block of EJS, each use of a name from outside is a slow search, and a member
 * `locals` of the data, which layout engines add, hides the data itself.
 */
const DATA = `${HELPERS}_data`;
const SYNTAX_OPTIONS = ['delimiter', 'openDelimiter', 'closeDelimiter', 'localsName'];

/** The runtime of a client function that was made again from its text. Only a widget or `formfill` needs one. */
function runtimeElsewhere(locals: string): string {
  const fail = (problem: string): string => `() => { throw new Error('${problem}'); }`;
  const noHelpers = fail(`widgets in a client function need ${HELPERS}: templateHelpers() in its data`);
  const helpers = `${locals}?.${HELPERS} ?? new Proxy({}, { get: ${noHelpers} })`;
  return `{ helpers: ${helpers}, formfill: ${fail('formfill does not work in the text of a client function')} }`;
}

function dialectOf(options: EjsOptions): YieldingDialect {
  const { delimiter = '%', openDelimiter = '<', closeDelimiter = '>', localsName = 'locals' } = options;
  const [open, close] = [openDelimiter + delimiter, delimiter + closeDelimiter];
  return {
    ...embeddedJavaScript({ statement: open, raw: `${open}-`, close }, [open, close], localsName),
    tags: (source) =>
      findTags(
        source,
        new RegExp(`${escapePattern(open)}(${escapePattern(delimiter)}|[-=_#]?)`, 'g'),
        ([, mark]) =>
          mark === delimiter
            ? { kind: 'verbatim', close: '' }
            : {
                kind: mark === '#' ? 'verbatim' : /[-=]/.test(mark!) ? 'output' : 'statement',
                close,
                trimMarks: '-_',
              },
      ),
    enclose: (html, opened, closed, lineBreaks) =>
      (opened.endsWith('_') ? `${opened} ${close}` : '') +
      html +
      (lineBreaks || closed !== close ? `${open} ${lineBreaks}${closed}` : ''),
  };
}

/**
 * Turns the widget calls of an EJS template into HTML and EJS.
 * @example preprocess("<%- model.email.textbox({ autocomplete: 'off' }) %>")
 */
export function preprocess(source: string, options: EjsOptions = {}): string {
  assertPreprocessOptions('preprocess', options, SYNTAX_OPTIONS);
  return preprocessWith(dialectOf(options), source, options);
}

/**
 * Makes EJS preprocess every template, and adds the helpers and `formfill`. EJS has no instances, so this holds
 * for the whole module, and a second call replaces the first.
 * @example app.engine('ejs', install(ejs).renderFile);
 */
export function install<Ejs extends { readonly Template: object }>(
  ejs: Ejs,
  options: PreprocessOptions = {},
): Ejs {
  assertPreprocessOptions('install', options);
  const prototype = (ejs.Template as { prototype: Template }).prototype;
  const original = (prototype[ORIGINAL] ??= {
    compile: prototype.compile,
    generateSource: prototype.generateSource,
  });
  const formtrip = { helpers: templateHelpers(options), formfill: formfillBlock };

  // The escape function is the one thing of ours that a compiled template is handed, whatever its data.
  function withRuntime(escape: Template['opts']['escapeFunction']): Escape {
    if (escape.formtrip === formtrip) return escape;
    const keepMarkup: Escape = (value) => (isMarkup(value) ? value.html : escape(value));
    return Object.assign(keepMarkup, { formtrip });
  }

  prototype.compile = function (this: Template) {
    const { opts } = this;
    if (!opts.client) {
      opts.escapeFunction = withRuntime(opts.escapeFunction);
      return original.compile.call(this);
    }
    // EJS copies the text of the escape function into a client function, so ours is handed over on each call.
    const standalone = original.compile.call(this) as ClientFunction;
    const render: ClientFunction = function (data, escape, ...rest) {
      return standalone.call(this, data, withRuntime(escape ?? opts.escapeFunction), ...rest);
    };
    return Object.assign(render, { toString: () => standalone.toString() });
  };

  prototype.generateSource = function (this: Template) {
    const written = this.templateText;
    const { client, filename, localsName: locals = 'locals' } = this.opts;
    const dialect: YieldingDialect = {
      ...dialectOf(this.opts),
      variable: variableIn(DATA),
      refusesLate: true,
    };
    const text = preprocessWith(dialect, written, { ...options, filename });
    this.templateText = text;
    original.generateSource.call(this);
    const runtime = client ? `(escapeFn.formtrip ?? ${runtimeElsewhere(locals)})` : 'escapeFn.formtrip';
    // In a block, its names may be those of `destructuredLocals` too.
    const start = prologue(text, { runtime, buffer: '__output', locals: DATA });
    if (start) this.source = `{\nconst ${DATA} = arguments[0];\n${start}${this.source}}\n`;
    // Errors quote the template, and its author knows it as it was written.
    if (written.split('\n').length === this.templateText.split('\n').length) this.templateText = written;
  };
  return ejs;
}
