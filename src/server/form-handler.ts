import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Infer } from '../core/inference.js';
import { responder, type Handler, type HandlerOptions } from './exchange.js';

/** A copy, since the headers of a redirect cannot be changed. */
export function withCookies(response: Response, cookies: readonly string[]): Response {
  const missing = cookies.filter((cookie) => !response.headers.getSetCookie().includes(cookie));
  if (!missing.length) return response;
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const cookie of missing) headers.append('set-cookie', cookie);
  return new Response(response.body, { status, statusText, headers });
}

/**
 * A function from a web `Request` to a `Response`, which calls `handler` only for valid input.
 * @example export const POST = formHandler(signup, {}, ({ value }) => Response.json(value));
 */
export function formHandler<Schema extends StandardSchemaV1>(
  schema: Schema,
  options: HandlerOptions<[request: Request], Response>,
  handler: Handler<Infer<Schema>, [request: Request], Response>,
): (request: Request) => Promise<Response> {
  const respond = responder(schema, options, handler);
  return async (request) => {
    let cookies: string[] = [];
    let [status, vary] = [200, ''];
    const response = await respond(
      {
        request,
        catchesErrors: false,
        cookies: () => cookies,
        setCookies: (next) => (cookies = next),
        start: (...head) => ([status, vary] = head),
        send: (type, body) => new Response(body, { status, headers: { 'content-type': type, vary } }),
      },
      request,
    );
    return withCookies(response, cookies);
  };
}
