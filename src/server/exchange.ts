// One request and its reply, as every adapter handles them. An adapter only says how to write.
import type { Awaitable } from '../core/definition.js';
import type { Markup } from '../core/markup.js';
import type { Errors, StateArgument } from '../core/types.js';
import type { WellSpelt } from './field-name-types.js';
import type { AnyRequest } from './request.js';
import type { FormTokens, IssuedTokens } from './signing/form-tokens.js';
import type { InvalidSubmission, SubmissionOptions, ValidSubmission } from './submission-types.js';

/** What a page is drawn from after a failure. */
export type Rejected = Pick<InvalidSubmission, 'errors' | 'input' | 'locale' | 'refill'>;

/** What a handler is given. */
export interface Accepted<Value, Reply> extends ValidSubmission<Value> {
  /**
   * Answers as if validation had failed, for what only the handler can find out. Return its result.
   * @example if (taken) return reject({ email: ['This address is taken'] });
   */
  readonly reject: <Sent extends Errors>(errors: Sent & WellSpelt<Sent, Value>) => Promise<Reply>;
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
  /** Whether middleware stands before the route that may parse a form in its own way. */
  readonly hasBodyParser?: boolean;
  /** Whether the framework answers a thrown error with the error's status. */
  readonly catchesErrors: boolean;
  /** The `Set-Cookie` headers of the reply. */
  cookies(): string[];
  setCookies(cookies: string[]): void;
  /** Sets the status, and adds to `Vary`. */
  start(status: number, vary: string): void;
  /** Sets a header of a page, even of one that makes its own reply and has no such header. */
  setHeader(name: string, value: string): void;
  send(type: string, body: string): Reply;
}

/** Answers each request of one route. */
export type Responder<Args extends unknown[], Reply> = (
  exchange: Exchange<Reply>,
  ...args: Args
) => Promise<Reply>;

type Jar = Pick<Exchange<unknown>, 'request' | 'cookies' | 'setCookies'>;

export function addCookie(jar: Jar, cookie: string | undefined): void {
  if (cookie && !jar.cookies().includes(cookie)) jar.setCookies([...jar.cookies(), cookie]);
}

export function removeCookie(jar: Jar, cookie: string | undefined): void {
  if (cookie) jar.setCookies(jar.cookies().filter((other) => other !== cookie));
}

export function issueInto(jar: Jar, tokens: FormTokens): IssuedTokens {
  const issued = tokens.issue(jar.request);
  addCookie(jar, issued.cookie);
  return issued;
}

/** Node gives a header as nothing, one value or a list. */
export const headerList = (header: string | number | string[] | undefined): string[] =>
  [header ?? []].flat().map(String);
