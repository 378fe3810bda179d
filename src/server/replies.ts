// The replies that `formHandler` and `formRoute` have in common.
import type { Awaitable } from '../core/definition.js';
import { isMarkup, type Markup } from '../core/markup.js';
import { isFormData } from '../core/type-guards.js';
import type { Errors } from '../core/types.js';
import { isFromHtmx, wantsPage } from './accept.js';
import { addCookie, issueInto, removeCookie, type Accepted, type Exchange } from './exchange.js';
import { RequestError } from './request-error.js';
import type { InvalidSubmission, SubmissionOptions, ValidSubmission } from './submission-types.js';

type Options = Pick<SubmissionOptions, 'locales' | 'tokens'>;

const TITLES = {
  400: 'Bad Request',
  405: 'Method Not Allowed',
  413: 'Payload Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Entity',
};

/** RFC 9457. */
export const sendProblem = <Reply>(
  exchange: Exchange<Reply>,
  status: keyof typeof TITLES,
  members: object,
): Reply =>
  exchange.send('application/problem+json', JSON.stringify({ title: TITLES[status], status, ...members }));

export function sendUnreadable<Reply>(exchange: Exchange<Reply>, error: unknown): Reply {
  if (!(error instanceof RequestError)) throw error;
  // A person gets the application's own error page.
  if (error.code !== 'aborted' && exchange.catchesErrors && wantsPage(exchange.request)) throw error;
  exchange.start(error.status, 'Accept');
  return sendProblem(exchange, error.status, { detail: error.message, code: error.code });
}

export function startReply(exchange: Exchange<unknown>, status: number, { locales }: Options): void {
  const vary = locales ? 'Accept, Accept-Language' : 'Accept';
  exchange.start(status, isFromHtmx(exchange.request) ? `${vary}, HX-Request` : vary);
}

/** Sends what a `page` gave, unless that is a reply already. */
export function sendPage<Reply>(exchange: Exchange<Reply>, page: string | Markup | Reply): Reply {
  const isHtml = typeof page === 'string' || isMarkup(page);
  return isHtml ? exchange.send('text/html; charset=utf-8', String(page)) : page;
}

/** Answers invalid input with 422: a browser gets the page, if there is one, and any other client the errors. */
export async function sendInvalid<Reply>(
  exchange: Exchange<Reply>,
  options: Options,
  {
    input,
    errors,
    issues,
  }: Pick<InvalidSubmission, 'input' | 'errors'> & Partial<Pick<InvalidSubmission, 'issues'>>,
  drawPage: (() => Awaitable<string | Markup | Reply>) | undefined,
): Promise<Reply> {
  const { tokens } = options;
  startReply(exchange, 422, options);
  const fresh = tokens && isFormData(input) ? issueInto(exchange, tokens).values : undefined;
  if (drawPage && wantsPage(exchange.request)) return sendPage(exchange, await drawPage());
  return sendProblem(exchange, 422, { errors, tokens: issues?.[0]?.code === 'badToken' ? fresh : undefined });
}

/** Calls a handler. The resubmission token is spent before it sends the headers, and given back if it rejects or fails. */
export async function sendAccepted<Value, Reply>(
  exchange: Exchange<Reply>,
  { tokens }: Options,
  { value, input, locale, refill }: Omit<ValidSubmission<Value>, 'ok'>,
  handle: (accepted: Accepted<Value, Reply>) => Awaitable<Reply>,
  sendRejected: (errors: Errors) => Promise<Reply>,
): Promise<Reply> {
  const spent = tokens && isFormData(input) ? tokens.spend(exchange.request, input) : undefined;
  addCookie(exchange, spent);
  function reject(errors: unknown): Promise<Reply> {
    removeCookie(exchange, spent);
    return sendRejected(errors as Errors);
  }
  try {
    return await handle({ ok: true, value, input, locale, refill, reject });
  } catch (error) {
    removeCookie(exchange, spent);
    throw error;
  }
}
