// Both tokens are signed for one browser, whose random id is in a cookie. A second cookie lists the
// resubmission tokens that the browser has spent, so that any number of forms can be open at once.
import { Markup } from '../../core/markup.js';
import { assertKnownOptions, assertOption } from '../../core/option-checks.js';
import { escapeHtml } from '../../html/escape.js';
import type { Form } from '../body/content.js';
import { cookieOf, headerOf, isSecure, type AnyRequest } from '../request.js';
import { toBase64Url } from './base64url.js';
import { createSigner, type Secret } from './signer.js';

export interface FormTokensOptions {
  /** The name of the XSRF field and its cookie. Default `'_x'`. */
  readonly xsrfName?: string | undefined;
  /** The name of the resubmission field and its cookie. Default `'_c'`. */
  readonly resubmissionName?: string | undefined;
  /** Whether the cookies are `Secure` and named `__Host-…`. By default, when the request came by HTTPS. */
  readonly secure?: boolean | undefined;
  /** Default `'Lax'`. `'None'`, for a form framed by another site, needs HTTPS. */
  readonly sameSite?: 'Strict' | 'Lax' | 'None' | undefined;
}

/** Fresh tokens for one form. */
export interface IssuedTokens {
  /** The hidden field against cross-site request forgery. */
  readonly xsrf: Markup;
  /** The hidden field that lets the form succeed only once. Optional. */
  readonly resubmission: Markup;
  /** The two tokens by field name, for scripts. */
  readonly values: Readonly<Record<string, string>>;
  /** The `Set-Cookie` header to send with the page, if the browser has no cookie yet. */
  readonly cookie: string | undefined;
}

/** What `formTokens` gives. Pass it as the option `tokens`. */
export interface FormTokens {
  readonly xsrfName: string;
  readonly resubmissionName: string;
  /** Makes the hidden fields of a form. */
  issue(request: AnyRequest): IssuedTokens;
  /** What is wrong with a form's tokens, if anything. The XSRF token may also be in `X-XSRF-Token`. */
  check(request: AnyRequest, form: Form): 'badToken' | 'resubmitted' | undefined;
  /** The `Set-Cookie` header that marks the form as sent, if it has a resubmission token. */
  spend(request: AnyRequest, form: Form): string | undefined;
}

/** When a resubmission token was made, and a random part. */
type Ticket = [time: number, nonce: string];

/** The latest tickets that were spent. Those made at or before `floor` count as spent too. */
type Spent = [floor: number, tickets: Ticket[]];

const REMEMBERED = 20;

const random = (bytes: number): string => toBase64Url(crypto.getRandomValues(new Uint8Array(bytes)));

const hiddenField = (name: string, token: string): Markup =>
  new Markup(`<input type="hidden" name="${escapeHtml(name)}" value="${token}" />`);

/**
 * XSRF and resubmission tokens: signed, bound to a cookie, with nothing stored on the server.
 * @example
 * const tokens = formTokens(secret);
 * const { xsrf, resubmission, cookie } = tokens.issue(request);
 */
export function formTokens(secret: Secret, options: FormTokensOptions = {}): FormTokens {
  const { xsrfName = '_x', resubmissionName = '_c', secure, sameSite = 'Lax' } = options;
  assertKnownOptions('formTokens', options, ['xsrfName', 'resubmissionName', 'secure', 'sameSite']);
  assertOption(
    /^[\w-]+$/.test(xsrfName) && /^[\w-]+$/.test(resubmissionName) && xsrfName !== resubmissionName,
    'formTokens',
    'the two names must differ, and hold only letters, digits, "_" and "-"',
  );
  assertOption(/^(Strict|Lax|None)$/.test(sameSite), 'formTokens', 'sameSite is Strict, Lax or None');
  const signer = createSigner('formTokens', secret);
  /** Several forms on a first page must share the one cookie that it sets. */
  const newIds = new WeakMap<AnyRequest, string>();

  const isHttps = (request: AnyRequest): boolean => secure ?? (sameSite === 'None' || isSecure(request));
  // The prefix keeps a sibling domain from planting a cookie of its own.
  const prefixed = (request: AnyRequest, name: string): string =>
    isHttps(request) ? `__Host-${name}` : name;
  const setCookie = (request: AnyRequest, name: string, value: string): string =>
    `${prefixed(request, name)}=${value}; Path=/; HttpOnly; SameSite=${sameSite}${isHttps(request) ? '; Secure' : ''}`;
  const idOf = (request: AnyRequest): string | undefined =>
    /^[\w-]{22}$/.exec(cookieOf(request, prefixed(request, xsrfName)) ?? '')?.[0];

  function open<Payload>(request: AnyRequest, use: string, token: unknown): Payload | undefined {
    const id = idOf(request);
    const payload = id && typeof token === 'string' && signer.verify(token, [use, id]);
    return Array.isArray(payload) ? (payload as Payload) : undefined;
  }
  const ticketOf = (request: AnyRequest, form: Form): Ticket | undefined =>
    open(request, 'resubmission', form.get(resubmissionName));
  const spentOf = (request: AnyRequest): Spent =>
    open(request, 'spent', cookieOf(request, prefixed(request, resubmissionName))) ?? [0, []];

  return {
    xsrfName,
    resubmissionName,

    issue(request) {
      const known = idOf(request);
      const id = known ?? newIds.get(request) ?? random(16);
      newIds.set(request, id);
      // No two tokens are alike, so the size of a compressed page tells nothing about them.
      const xsrf = signer.sign([random(9)], ['xsrf', id]);
      const time = Math.max(Date.now(), spentOf(request)[0] + 1);
      const resubmission = signer.sign([time, random(9)], ['resubmission', id]);
      return {
        xsrf: hiddenField(xsrfName, xsrf),
        resubmission: hiddenField(resubmissionName, resubmission),
        values: { [xsrfName]: xsrf, [resubmissionName]: resubmission },
        cookie: known ? undefined : setCookie(request, xsrfName, id),
      };
    },

    check(request, form) {
      if (
        !open(request, 'xsrf', headerOf(request, 'x-xsrf-token')) &&
        !open(request, 'xsrf', form.get(xsrfName))
      )
        return 'badToken';
      if (!form.has(resubmissionName)) return undefined;
      const ticket = ticketOf(request, form);
      if (!ticket) return 'badToken';
      const [floor, spent] = spentOf(request);
      if (spent.some(([, nonce]) => nonce === ticket[1])) return 'resubmitted';
      return ticket[0] > floor ? undefined : 'badToken';
    },

    spend(request, form) {
      const ticket = ticketOf(request, form);
      if (!ticket) return undefined;
      const [floor, spent] = spentOf(request);
      const tickets = [...spent, ticket].sort(([a], [b]) => a - b);
      const forgotten = tickets.splice(0, tickets.length - REMEMBERED).map(([time]) => time);
      const cookie = signer.sign([Math.max(floor, ...forgotten), tickets], ['spent', idOf(request)!]);
      return setCookie(request, resubmissionName, cookie);
    },
  };
}
