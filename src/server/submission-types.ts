import type { Errors, Issue, Locale, StateArgument } from '../core/types.js';
import type { FillOptions } from '../htmlfill/index.js';
import type { RequestLimits } from './limits.js';
import type { FormTokens } from './signing/form-tokens.js';

// An adapter's declarations reach formtrip/server through this, so that users' declarations can name its types.
export type {} from './index.js';

export interface SubmissionOptions {
  /** The languages to choose from by `Accept-Language`. English is always on offer. */
  readonly locales?: readonly Locale[] | undefined;
  /** Copied for custom steps, with `locale` and `signal` added. Its own `locale` beats `locales`. */
  readonly state?: StateArgument | undefined;
  readonly limits?: Partial<RequestLimits> | undefined;
  /** Whether fields that the schema would refuse are skipped. By default in a form, and not in JSON. */
  readonly ignoreUnknown?: { readonly form?: boolean; readonly json?: boolean } | undefined;
  /** Refuses a form whose XSRF token is wrong, or whose resubmission token is spent. */
  readonly tokens?: FormTokens | undefined;
  /** The body, if something else has read it. A Node request's own `body` is found without this. */
  readonly body?: unknown;
}

interface Submitted {
  /** What was typed: the form or the JSON object. It is `{}` for JSON that is no object. */
  readonly input: FormData | URLSearchParams | Record<string, unknown>;
  /** The language of the messages, if `locales` or `state.locale` was given. */
  readonly locale: Locale | undefined;
  /**
   * Writes what was typed, except passwords, and the errors into a page. Only the schema's fields are touched.
   * @example submission.refill(page, { form: 'signup' })
   */
  readonly refill: (html: string, options?: FillOptions & { readonly errors?: Errors }) => string;
}

/** A submission that passed. */
export interface ValidSubmission<Value> extends Submitted {
  readonly ok: true;
  readonly value: Value;
}

/** A submission that failed. */
export interface InvalidSubmission extends Submitted {
  readonly ok: false;
  readonly issues: Issue[];
  readonly errors: Errors;
}

/** What `readSubmission` gives. Check `ok` first. */
export type Submission<Value> = ValidSubmission<Value> | InvalidSubmission;
