/** The families of expression language. Each has its own strings, and its own way to write a widget call. */
export type Syntax = 'javascript' | 'jinja' | 'handlebars' | 'liquid';

/**
 * A stretch of a template that is not plain text, by its offsets.
 * @example { kind: 'output', start: 0, codeStart: 2, codeEnd: 5, end: 7 } // {{ a }}
 */
export interface TemplateTag {
  /** Only an `output` can be a widget call. A comment, or a raw block with its content, is `verbatim`. */
  readonly kind: 'output' | 'statement' | 'verbatim';
  readonly start: number;
  /** Where the code is, inside the delimiters and any marks that trim white space. */
  readonly codeStart: number;
  readonly codeEnd: number;
  readonly end: number;
}

/**
 * What the preprocessor needs to know of an engine. Every `code` is an expression in the engine's language.
 * @example const dialect: Dialect = { syntax: 'javascript', output: (code) => `«${code}»`, ...others };
 */
export interface Dialect {
  readonly syntax: Syntax;
  /** Text that holds one of these is written as a string literal. */
  readonly delimiters: readonly string[];
  /** The variable that holds the template's data, such as Eta's `it`. It is no part of a field's name. */
  readonly dataName?: string;
  /** Whether the engine may trim white space beside any tag. */
  readonly trimsText?: boolean;
  /** The template's tags, in order. */
  tags(source: string): Iterable<TemplateTag>;
  /** A constant. */
  literal(value: string | number | boolean | null): string;
  /** Reads a variable that may not exist. `isMentioned` tells whether the template's own code uses that name. */
  variable(name: string, place: { readonly root: string; readonly isMentioned: boolean }): string;
  /** Reads a path without failing where it ends early. Each key is code. */
  path(root: string, keys: readonly string[]): string;
  /** Calls one of `templateHelpers()`. */
  call(helper: string, args: readonly string[]): string;
  /** A tag that writes a value unescaped. */
  output(code: string): string;
  /** The three tags of a conditional block. */
  when(test: string): readonly [start: string, otherwise: string, end: string];
  /**
   * Makes `html` stand where a tag did: white space around it must be trimmed as it was around the tag, whose
   * delimiters were `open` and `close`, and `lineBreaks` must be put where they are not rendered.
   */
  enclose(html: string, open: string, close: string, lineBreaks: string): string;
}
