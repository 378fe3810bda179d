// One request and its reply, as every adapter handles them. An adapter only says how to write.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Awaitable } from '../core/definition.js';
import { isMarkup, type Markup } from '../core/markup.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { isFormData } from '../core/type-guards.js';
import type { Errors, StateArgument } from '../core/types.js';
import { isFromHtmx, wantsPage } from './accept.js';
import { resolveLimits } from './limits.js';
import { RequestError } from './request-error.js';
import type { AnyRequest } from './request.js';
import type { FormTokens, IssuedTokens } from './signing/form-tokens.js';
import { SUBMISSION_OPTIONS, SubmissionReader } from './submission-reader.js';
import type { InvalidSubmission, SubmissionOptions, ValidSubmission } from './submission-types.js';

/** What a page is drawn from after a failure. */
export type Rejected = Pick<InvalidSubmission, 'errors' | 'input' | 'locale' | 'refill'>;

/** What a handler is given. */
export interface Accepted<Value, Reply> extends ValidSubmission<Value> {
  /**
   * Answers as if validation had failed, for what only the handler can find out. Return its result.
   * @example if (taken) return reject({ email: ['This address is taken'] });
   */
  readonly reject: (errors: Errors) => Promise<Reply>;
}

/** `Args` is what the framework gives a handler, and `Reply` what it takes from one. */
export interface HandlerOptions<Args extends unknown[], Reply> extends Omit<
  SubmissionOptions,
  'state' | 'body'
> {
  /** The state for custom steps, or a function that makes it for each request. */
  readonly state?: StateArgument | ((...args: Args) => Awaitable<StateArgument>) | undefined;
  /** The page for a browser whose input is invalid. Without it, every client gets a problem reply. */
  readonly page?: ((rejected: Rejected, ...args: Args) => Awaitable<string | Markup | Reply>) | undefined;
}

export type Handler<Value, Args extends unknown[], Reply> = (
  accepted: Accepted<Value, Reply>,
  ...args: Args
) => Awaitable<Reply>;

export interface Exchange<Reply> {
  readonly request: AnyRequest;
  /** The body, if the framework has read it. */
  readonly body?: unknown;
  /** Whether the framework answers a thrown error with the error's status. */
  readonly catchesErrors: boolean;
  /** The `Set-Cookie` headers of the reply. */
  cookies(): string[];
  setCookies(cookies: string[]): void;
  /** Sets the status, and adds to `Vary`. */
  start(status: number, vary: string): void;
  send(type: string, body: string): Reply;
}

type Jar = Pick<Exchange<unknown>, 'request' | 'cookies' | 'setCookies'>;

function addCookie(jar: Jar, cookie: string | undefined): void {
  if (cookie && !jar.cookies().includes(cookie)) jar.setCookies([...jar.cookies(), cookie]);
}

export function issueInto(jar: Jar, tokens: FormTokens): IssuedTokens {
  const issued = tokens.issue(jar.request);
  addCookie(jar, issued.cookie);
  return issued;
}

/** Node gives a header as nothing, one value or a list. */
export const headerList = (header: string | number | string[] | undefined): string[] =>
  [header ?? []].flat().map(String);

const TITLES = {
  400: 'Bad Request',
  413: 'Payload Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Entity',
};

/** RFC 9457. */
const sendProblem = <Reply>(exchange: Exchange<Reply>, status: keyof typeof TITLES, members: object): Reply =>
  exchange.send('application/problem+json', JSON.stringify({ title: TITLES[status], status, ...members }));

function sendUnreadable<Reply>(exchange: Exchange<Reply>, error: unknown): Reply {
  if (!(error instanceof RequestError)) throw error;
  // A person gets the application's own error page.
  if (error.code !== 'aborted' && exchange.catchesErrors && wantsPage(exchange.request)) throw error;
  exchange.start(error.status, 'Accept');
  return sendProblem(exchange, error.status, { detail: error.message, code: error.code });
}

function removeCookie(jar: Jar, cookie: string | undefined): void {
  if (cookie) jar.setCookies(jar.cookies().filter((other) => other !== cookie));
}

/** Checks the options now, and gives the function that answers each request. */
export function responder<Value, Args extends unknown[], Reply>(
  schema: StandardSchemaV1,
  handlerOptions: HandlerOptions<Args, Reply>,
  handler: Handler<Value, Args, Reply>,
): (exchange: Exchange<Reply>, ...args: Args) => Promise<Reply> {
  assertOption(
    schema?.['~standard'] && typeof handler === 'function',
    'formHandler',
    'expected a schema, options and a function',
  );
  assertKnownOptions('formHandler', handlerOptions, [...SUBMISSION_OPTIONS, 'page']);
  const { page, state, ...options } = handlerOptions;
  const { tokens } = options;
  resolveLimits(options.limits);
  const vary = options.locales ? 'Accept, Accept-Language' : 'Accept';
  // Made on first use, since a `lazy` may name a schema that is defined after the route.
  let reader: SubmissionReader<Value> | undefined;

  async function sendInvalid(
    exchange: Exchange<Reply>,
    args: Args,
    rejected: Rejected & Partial<InvalidSubmission>,
  ): Promise<Reply> {
    const { request } = exchange;
    exchange.start(422, isFromHtmx(request) ? `${vary}, HX-Request` : vary);
    const fresh = tokens && isFormData(rejected.input) ? issueInto(exchange, tokens).values : undefined;
    if (!page || !wantsPage(request)) {
      const needsTokens = rejected.issues?.[0]?.code === 'badToken';
      return sendProblem(exchange, 422, { errors: rejected.errors, tokens: needsTokens ? fresh : undefined });
    }
    const html = await page(rejected, ...args);
    const isHtml = typeof html === 'string' || isMarkup(html);
    return isHtml ? exchange.send('text/html; charset=utf-8', String(html)) : html;
  }

  return async (exchange, ...args) => {
    const { request, body } = exchange;
    const ownState = typeof state === 'function' ? await state(...args) : state;
    let submission;
    try {
      submission = await (reader ??= new SubmissionReader(schema, options)).read(request, ownState, body);
    } catch (error) {
      return sendUnreadable(exchange, error);
    }
    if (!submission.ok) return sendInvalid(exchange, args, submission);

    // The cookie goes on before the handler sends the headers, and comes off if the handler fails.
    const { value, input, locale, refill } = submission;
    const spent = tokens && isFormData(input) ? tokens.spend(request, input) : undefined;
    addCookie(exchange, spent);
    function reject(errors: Errors): Promise<Reply> {
      removeCookie(exchange, spent);
      const withErrors: Rejected['refill'] = (html, more) => refill(html, { errors, ...more });
      return sendInvalid(exchange, args, { errors, input, locale, refill: withErrors });
    }
    try {
      return await handler({ ok: true, value, input, locale, refill, reject }, ...args);
    } catch (error) {
      removeCookie(exchange, spent);
      throw error;
    }
  };
}
