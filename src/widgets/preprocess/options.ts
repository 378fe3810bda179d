import { assertWidgetOptions } from '../describe.js';
import type { WidgetOptions } from '../types.js';

/**
 * Finds the file that an `inline` tag names. `from` is the template that holds the tag. It throws if it cannot.
 * @example (name) => ({ filename: name, source: partials[name] })
 */
export type TemplateLoader = (
  name: string,
  from: string | undefined,
) => { readonly filename: string; readonly source: string };

/**
 * The options of `preprocess` and `install`.
 * @example { models: ['signup'], whitespace: true }
 */
export interface PreprocessOptions extends WidgetOptions {
  /** Names the template in errors. */
  readonly filename?: string | undefined;
  /** The only variables whose calls are widgets. Without it, any may be. */
  readonly models?: readonly string[] | undefined;
  /** Removes white space that does not change the rendered text. */
  readonly whitespace?: boolean | undefined;
  /** Turns on `inline` tags. `inlineFrom` of `formtrip/widgets/files` reads them from folders. */
  readonly inline?: TemplateLoader | undefined;
}

export const assertPreprocessOptions = (
  owner: string,
  options: PreprocessOptions,
  more: string[] = [],
): void => assertWidgetOptions(owner, options, ['filename', 'models', 'whitespace', 'inline', ...more]);
