import { isMarkup } from '../../core/markup.js';
import { formfillBlock } from '../formfill.js';
import { templateHelpers } from '../template-helpers.js';
import type { Dialect } from '../preprocess/dialect.js';
import { escapePattern, findTags } from '../preprocess/find-tags.js';
import { assertPreprocessOptions, type PreprocessOptions } from '../preprocess/options.js';
import { preprocessWith } from '../preprocess/preprocess.js';
import { embeddedJavaScript, prologue } from './embedded-javascript.js';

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

/** The inside of EJS's `Template`, which every way of compiling goes through. */
interface Template {
  templateText: string;
  source: string;
  opts: EjsOptions & { escapeFunction: Escape & { formtrip?: object } };
  compile(): unknown;
  generateSource(): void;
  [ORIGINAL]?: Pick<Template, 'compile' | 'generateSource'>;
}

const ORIGINAL = Symbol.for('formtrip.ejs');
const SYNTAX_OPTIONS = ['delimiter', 'openDelimiter', 'closeDelimiter', 'localsName'];

function dialectOf(options: EjsOptions): Dialect {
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
  prototype.compile = function (this: Template) {
    const escape = this.opts.escapeFunction;
    if (escape.formtrip !== formtrip) {
      const keepMarkup: Escape = (value) => (isMarkup(value) ? value.html : escape(value));
      this.opts.escapeFunction = Object.assign(keepMarkup, { formtrip });
    }
    return original.compile.call(this);
  };

  prototype.generateSource = function (this: Template) {
    const written = this.templateText;
    const text = preprocessWith(dialectOf(this.opts), written, { ...options, filename: this.opts.filename });
    this.templateText = text;
    original.generateSource.call(this);
    this.source = prologue(text, 'escapeFn.formtrip', '__output') + this.source;
    // Errors quote the template, and its author knows it as it was written.
    if (written.split('\n').length === this.templateText.split('\n').length) this.templateText = written;
  };
  return ejs;
}
