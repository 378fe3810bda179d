import type { Awaitable } from '../../core/definition.js';
import type { Wording } from '../../core/field-options.js';
import type { Markup } from '../../core/markup.js';
import type { Errors, Locale } from '../../core/types.js';
import type { FieldKey, FieldName, FormView, LookOptions, PartialValue } from '../../forms/types.js';
import type { HandlerOptions } from '../exchange.js';

/**
 * One page of a form in steps.
 * @example const step: Step<Claim> = { title: 'Approval', fields: ['approver'], when: ({ lines }) => lines.length > 5 };
 */
export interface Step<Value = unknown> {
  readonly title: Wording;
  readonly fields: readonly (unknown extends Value ? string : FieldKey<Value>)[];
  /** Whether the step is asked. It gets the valid answers of the steps before it, and none of the others. */
  readonly when?: ((answers: Value) => boolean) | undefined;
}

/** What the `page` of a `formRoute` is drawn from. */
export interface FormPage<Value = unknown> {
  readonly form: FormView<Value>;
  /** For `<title>`: the option `title`, with the step and "Error:" where there are such. */
  readonly title: string;
  readonly errors: Errors;
  /** The locale that the form is written in, if `locales` or `state.locale` was given. */
  readonly locale: Locale | undefined;
  /** The status of the reply, for a page that makes its own `Response`. */
  readonly status: 200 | 422;
}

type Stored<Value> = PartialValue<Value> | null | undefined;

/** The options of `formRoute`. `Args` is what the framework gives a handler, and `Reply` what it takes from one. */
export interface FormRouteOptions<Value, Args extends unknown[], Reply>
  extends Omit<HandlerOptions<Args, Reply>, 'page'>, LookOptions<Value> {
  /** The heading of the default page, and the title of any. */
  readonly title?: Wording | undefined;
  /** The one language of the form. `state.locale` beats it, and it beats `locales`. */
  readonly locale?: Locale | undefined;
  /** What the form starts with, or a function that finds it for each request. */
  readonly value?: Stored<Value> | ((...args: Args) => Awaitable<Stored<Value>>);
  /** More HTML for the start of the form, such as the hidden input of your own XSRF token. */
  readonly hidden?: Hidden | ((...args: Args) => Awaitable<Hidden>) | undefined;
  /** Puts the form into your layout. */
  readonly page?: ((page: FormPage<Value>, ...args: Args) => Awaitable<string | Markup | Reply>) | undefined;
  /** Fields that are shown from `value` and keep it, whatever is sent. */
  readonly readOnly?: readonly FieldName<Value>[] | undefined;
  /** Asks the form a page at a time. */
  readonly steps?: readonly Step<Value>[] | undefined;
  /** Ends the steps with a page that lists the answers. */
  readonly review?: boolean | undefined;
}

type Hidden = Markup | readonly Markup[];
