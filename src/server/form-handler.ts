import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Infer } from '../core/inference.js';
import type { Validator } from '../core/types.js';
import { type Handler, type HandlerOptions, type Responder } from './exchange.js';
import { responder } from './responder.js';
import { routeResponder } from './route/route-responder.js';
import type { FormRouteOptions } from './route/types.js';

/** Adds the cookies and the headers that a response lacks. It makes a copy, since those of a redirect cannot be changed. */
export function withHeaders(
  response: Response,
  cookies: readonly string[],
  defaults: Readonly<Record<string, string>>,
): Response {
  const missing = [
    ...cookies.flatMap((cookie) =>
      response.headers.getSetCookie().includes(cookie) ? [] : [['set-cookie', cookie] as const],
    ),
    ...Object.entries(defaults).filter(([name]) => !response.headers.has(name)),
  ];
  if (!missing.length) return response;
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const [name, value] of missing) headers.append(name, value);
  return new Response(response.body, { status, statusText, headers });
}

const serve =
  (respond: Responder<[request: Request], Response>) =>
  async (request: Request): Promise<Response> => {
    let cookies: string[] = [];
    let [status, vary] = [200, ''];
    const headers: Record<string, string> = {};
    const response = await respond(
      {
        request,
        catchesErrors: false,
        cookies: () => cookies,
        setCookies: (next) => (cookies = next),
        start: (...head) => ([status, vary] = head),
        setHeader: (name, value) => (headers[name] = value),
        send: (type, body) =>
          new Response(body, { status, headers: { ...headers, vary, 'content-type': type } }),
      },
      request,
    );
    return withHeaders(response, cookies, headers);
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
