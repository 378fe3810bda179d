// Whether a client wants a page or JSON.
import { essenceOf, parameterOf, splitOutsideQuotes } from './header-syntax.js';
import { headerOf, type AnyRequest } from './request.js';

type Rank = [weight: number, exactness: number, earliness: number];

/** How much a client wants a type: the q-value of its most exact range, then that exactness, then its place. */
function rank(ranges: string[], type: string): Rank {
  const patterns = [type, type.replace(/\/.*/, '/*'), '*/*'];
  for (const [looseness, pattern] of patterns.entries()) {
    const at = ranges.findIndex((range) => essenceOf(range) === pattern);
    if (at >= 0) return [Number(parameterOf(ranges[at]!, 'q') || 1) || 0, -looseness, -at];
  }
  return [0, 0, 0];
}

const compare = (a: Rank, b: Rank): number => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

/** Above 0 if an `Accept` header puts HTML before JSON, 0 if it takes both alike, and else below. */
function preferenceForHtml(accept = '*/*'): number {
  const ranges = splitOutsideQuotes(accept, ',');
  const html = rank(ranges, 'text/html');
  const json = ['application/problem+json', 'application/json'].map((type) => rank(ranges, type));
  return html[0] > 0 ? Math.min(...json.map((other) => compare(html, other))) : -1;
}

/** A client that takes anything is an API client. */
export const prefersHtml = (accept?: string): boolean => preferenceForHtml(accept) > 0;

export const isFromHtmx = (request: AnyRequest): boolean => headerOf(request, 'hx-request') === 'true';

/** htmx says that it takes anything, but can only show HTML. */
export function wantsPage(request: AnyRequest): boolean {
  const accept = headerOf(request, 'accept');
  return isFromHtmx(request) ? preferenceForHtml(accept) >= 0 : prefersHtml(accept);
}
