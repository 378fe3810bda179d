import type { Errors, Locale, StateArgument } from '../core/types.js';
import type { ErrorFormatter } from '../htmlfill/formatters.js';

/** The classes of the widgets that show errors. Other names are ignored, so the server's object fits. */
type ErrorClasses = Readonly<
  Partial<Record<'error' | 'formError' | 'invalid' | 'invalidLabel', string | undefined>>
>;

/** The options of `enhance`. */
export interface EnhanceOptions {
  /** The language of the messages. Default `state.locale`, or else English. */
  readonly locale?: Locale | undefined;
  /** Copied for custom steps, with `locale` and `signal` added. */
  readonly state?: StateArgument | undefined;
  /** Milliseconds without typing before an async check runs again. Default 300. */
  readonly debounce?: number | undefined;
  /** Submits with `fetch`, so that the page stays until the server redirects. */
  readonly fetch?: boolean | undefined;
  /** With `fetch`: takes a successful reply, in place of following its redirect. */
  readonly onSuccess?: ((response: Response) => unknown) | undefined;
  /** Writes errors as the widgets do, and not as htmlfill does. Give the server's `classes`, if it has any. */
  readonly widgets?: boolean | { readonly classes?: ErrorClasses | undefined } | undefined;
  /** As in htmlfill: the class of a control in error. Default `'error'`. */
  readonly errorClass?: string | undefined;
  /** As in htmlfill: `false` puts an error after its control. */
  readonly prefixError?: boolean | undefined;
  /** As in htmlfill: writes an error, given its escaped messages and its id. */
  readonly autoErrorFormatter?: ErrorFormatter | undefined;
}

/** What `enhance` gives. */
export interface Enhancement {
  /**
   * Shows errors that only the server can find, in place of its earlier ones. Each stays until its field is changed.
   * @example enhancement.showErrors({ email: ['This address is taken'] });
   */
  showErrors(errors: Errors): void;
  /** Gives the form back to the browser. Only the server's errors stay. */
  destroy(): void;
}

export const OPTION_NAMES = [
  'locale',
  'state',
  'debounce',
  'fetch',
  'onSuccess',
  'widgets',
  'errorClass',
  'prefixError',
  'autoErrorFormatter',
];
