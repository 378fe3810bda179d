import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Infer } from '../core/inference.js';
import type { Validator } from '../core/types.js';
import { type Handler, type HandlerOptions, type Responder } from './exchange.js';
import { responder } from './responder.js';
import { routeResponder } from './route/responder.js';
import type { FormRouteOptions } from './route/types.js';

/** A copy, since the headers of a redirect cannot be changed. */
export function withCookies(response: Response, cookies: readonly string[]): Response {
  const missing = cookies.filter((cookie) => !response.headers.getSetCookie().includes(cookie));
  if (!missing.length) return response;
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const cookie of missing) headers.append('set-cookie', cookie);
  return new Response(response.body, { status, statusText, headers });
}

const serve =
  (respond: Responder<[request: Request], Response>) =>
  async (request: Request): Promise<Response> => {
    let cookies: string[] = [];
    let status = 200;
    const headers: Record<string, string> = {};
    const response = await respond(
      {
        request,
        catchesErrors: false,
        cookies: () => cookies,
        setCookies: (next) => (cookies = next),
        start: (...head) => ([status, headers.vary] = head),
        setHeader: (name, value) => (headers[name] = value),
        send: (type, body) => new Response(body, { status, headers: { ...headers, 'content-type': type } }),
      },
      request,
    );
    return withCookies(response, cookies);
  };

/**
 * A function from a web `Request` to a `Response`, which calls `handler` only for valid input.
 * @example export const POST = formHandler(signup, {}, ({ value }) => Response.json(value));
 */
export function formHandler<Schema extends StandardSchemaV1>(
  schema: Schema,
  options: HandlerOptions<[request: Request], Response>,
  handler: Handler<Infer<Schema>, [request: Request], Response>,
): (request: Request) => Promise<Response> {
  return serve(responder(schema, options, handler));
}

/**
 * A function from a web `Request` to a `Response`, which answers GET with the schema's form, and POST as `formHandler` does.
 * @example export default { fetch: formRoute(claim, { submit: 'Send claim' }, ({ value }) => Response.json(value)) };
 */
export function formRoute<Schema extends Validator>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, [request: Request], Response>,
  handler: Handler<Infer<Schema>, [request: Request], Response>,
): (request: Request) => Promise<Response> {
  return serve(routeResponder(schema, options, handler));
}
