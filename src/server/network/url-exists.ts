// Each host is resolved once, judged, and then reached by that very address, so DNS cannot answer one
// thing to the guard and another to the socket.
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Blueprint } from '../../core/blueprint.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions, Unchanged } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { fail, type Failure } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { nodeModule } from '../built-in-modules.js';
import { networkMessages } from '../messages.js';
import { isPublicAddress } from './addresses.js';
import { connectToAny } from './connect.js';
import { addressesOf, networkBlueprint, recordsOf, type NetworkOptions } from './lookup.js';

export interface UrlExistsOptions extends NetworkOptions {
  /** Lets the check reach loopback, private and link-local addresses: all, or those that a function picks. */
  readonly allowPrivate?: boolean | ((address: string) => boolean) | undefined;
  /** Default 5. */
  readonly maxRedirects?: number | undefined;
  /** Opens the TCP connection to an IP address that was allowed. Default `net.connect`. */
  readonly connect?: ((target: { host: string; port: number }) => Socket) | undefined;
}

const isIP = (host: string): boolean => nodeModule('node:net').isIP(host) !== 0;

const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

function webUrl(text: string, base?: URL): URL | undefined {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

async function resolve(host: string, { resolver }: UrlExistsOptions): Promise<readonly string[]> {
  if (isIP(host)) return [host];
  if (resolver) return addressesOf(host, resolver);
  const found = await recordsOf(nodeModule('node:dns/promises').lookup(host, { all: true, verbatim: false }));
  return found.map(({ address }) => address);
}

/** A GET, since many servers answer HEAD wrongly. Only the head of the response is read. */
function get(url: URL, socket: Socket): Promise<IncomingMessage> {
  const { request } = nodeModule('node:http');
  const { connect: connectTls } = nodeModule('node:tls');
  const host = hostOf(url);
  const servername = isIP(host) ? undefined : host;
  return new Promise((resolve, reject) => {
    request({
      path: url.pathname + url.search,
      headers: { host: url.host, accept: '*/*', 'user-agent': 'formtrip' },
      createConnection: () => (url.protocol === 'https:' ? connectTls({ socket, host, servername }) : socket),
    })
      .on('response', (response) => resolve(response.destroy()))
      .on('error', reject)
      .end();
  });
}

async function check(
  text: string,
  options: UrlExistsOptions,
  signal: AbortSignal,
): Promise<Failure | undefined> {
  const { allowPrivate, maxRedirects = 5, connect = nodeModule('node:net').connect } = options;
  const isAllowed = (address: string): boolean =>
    isPublicAddress(address) ||
    (typeof allowPrivate === 'function' ? allowPrivate(address) : allowPrivate === true);
  let url = webUrl(text);
  if (!url) return fail('notFound');
  for (let redirects = 0; redirects <= maxRedirects; redirects++) {
    const addresses = await resolve(hostOf(url), options);
    if (!addresses.length) return fail('notFound');
    const allowed = addresses.filter(isAllowed).slice(0, 4);
    if (!allowed.length) return fail('privateAddress');
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
    const targets = allowed.map((host) => ({ host, port }));
    const { statusCode: status = 0, headers } = await get(url, await connectToAny(targets, connect, signal));
    if (status === 404 || status === 410) return fail('notFound');
    if (status >= 400) return fail('status', { status });
    if (status < 300 || !headers.location) return undefined;
    // Node reads headers as Latin-1, and servers send UTF-8.
    url = webUrl(Buffer.from(headers.location, 'latin1').toString(), url);
    if (!url) return fail('httpError', { error: 'EBADREDIRECT' });
  }
  return fail('httpError', { error: 'ETOOMANYREDIRECTS' });
}

function urlExistsBlueprint(options: UrlExistsOptions): Blueprint<string> {
  const { notFound, privateAddress, socketError } = networkMessages;
  return {
    messages: { notFound, privateAddress, socketError, httpError: socketError, status: socketError },
    ...networkBlueprint('urlExists', options, ['allowPrivate', 'maxRedirects', 'connect'], (text, signal) =>
      check(text, options, signal),
    ),
  };
}

/**
 * Requests a URL to see that a page is there. It reaches only public addresses, at every redirect. Async.
 * @example await pipe(url(), urlExists()).validateAsync('https://example.com/')
 */
export const urlExists = <const O extends UrlExistsOptions = None>(
  options?: ExactOptions<O, UrlExistsOptions>,
): ValidatorOf<Converter<Unchanged<string>, string, UrlExistsOptions>, TypedOptions<O>> =>
  build(urlExistsBlueprint, options);
