// Whether a browser says that a page of another site made it send a request.
import { parameterOf } from './header-syntax.js';
import { headerOf, isWebRequest, type AnyRequest } from './request.js';

const urlOf = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

/** The hosts that the request was sent to, as we and any proxy saw them. No form can set these headers. */
function ownHosts(request: AnyRequest): string[] {
  const listIn = (name: string): string[] => headerOf(request, name)?.split(',') ?? [];
  return [
    ...listIn('host'),
    ...(isWebRequest(request) ? [new URL(request.url).host] : listIn(':authority')),
    ...listIn('x-forwarded-host'),
    ...listIn('forwarded').flatMap((hop) => parameterOf(`;${hop}`, 'host') ?? []),
  ];
}

/** A proxy may change the scheme, and leave out the port. */
function isAt(sender: URL, host: string): boolean {
  const own = urlOf(`${sender.protocol}//${host.trim()}`);
  return own?.hostname === sender.hostname && (!own.port || own.port === sender.port);
}

/** Browsers send Fetch Metadata only by HTTPS, and `Origin` with every POST. An `Origin` of `null` is not ours. */
export function isFromOtherSite(request: AnyRequest): boolean {
  const site = headerOf(request, 'sec-fetch-site');
  if (site) return site.endsWith('-site');
  const origin = headerOf(request, 'origin') ?? headerOf(request, 'referer');
  if (origin === undefined) return false;
  const sender = urlOf(origin);
  return !sender || !ownHosts(request).some((host) => isAt(sender, host));
}
