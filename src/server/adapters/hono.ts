import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Context, Env } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Infer } from '../../core/inference.js';
import type { Validator } from '../../core/types.js';
import { type Handler, type HandlerOptions, type Responder } from '../exchange.js';
import { withHeaders } from '../form-handler.js';
import { RequestError } from '../request-error.js';
import { responder } from '../responder.js';
import { routeResponder } from '../route/route-responder.js';
import type { FormRouteOptions } from '../route/types.js';
import type { FormTokens, IssuedTokens } from '../signing/form-tokens.js';
import { bodyFromHono } from './hono-body.js';

function serve<E extends Env, Path extends string>(
  respond: Responder<[context: Context<E, Path>], Response>,
): (context: Context<E, Path>) => Promise<Response> {
  return async (context) => {
    let cookies: string[] = [];
    const headers: Record<string, string> = {};
    try {
      const response = await respond(
        {
          request: context.req.raw,
          body: await bodyFromHono(context),
          catchesErrors: true,
          cookies: () => cookies,
          setCookies: (next) => (cookies = next),
          start(status, vary) {
            context.status(status as ContentfulStatusCode);
            context.header('vary', vary, { append: true });
          },
          setHeader(name, value) {
            headers[name] = value;
            context.header(name, value);
          },
          send: (type, body) => context.body(body, { headers: { 'content-type': type } }),
        },
        context,
      );
      // Setting `res` merges in the headers of middleware, which would replace cookies added before.
      context.res = response;
      if (!cookies.length && !Object.keys(headers).length) return context.res;
      const complete = withHeaders(context.res, cookies, headers);
      context.res = undefined;
      return (context.res = complete);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      throw new HTTPException(error.status, { message: error.message, cause: error });
    }
  };
}

/**
 * A Hono handler that calls `handler` only for valid input.
 * @example app.post('/signup', formHandler(signup, {}, ({ value }, c) => c.json(value, 201)));
 */
export function formHandler<
  Schema extends StandardSchemaV1,
  E extends Env = Env,
  Path extends string = string,
>(
  schema: Schema,
  options: HandlerOptions<[context: Context<E, Path>], Response>,
  handler: Handler<Infer<Schema>, [context: Context<E, Path>], Response>,
): (context: Context<E, Path>) => Promise<Response> {
  return serve(responder(schema, options, handler));
}

/**
 * A Hono handler that answers GET with the schema's form, and POST as `formHandler` does.
 * @example app.all('/claim', formRoute(claim, { submit: 'Send claim' }, ({ value }, c) => c.redirect('/thanks', 303)));
 */
export function formRoute<Schema extends Validator, E extends Env = Env, Path extends string = string>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, [context: Context<E, Path>], Response>,
  handler: Handler<Infer<Schema>, [context: Context<E, Path>], Response>,
): (context: Context<E, Path>) => Promise<Response> {
  return serve(routeResponder(schema, options, handler));
}

const hasCookie = /* @__PURE__ */ new WeakSet<object>();

/**
 * Makes the hidden fields of a form, and sets the cookie that they are bound to.
 * @example const { xsrf, resubmission } = issueTokens(tokens, c);
 */
export function issueTokens<E extends Env>(tokens: FormTokens, context: Context<E>): IssuedTokens {
  const issued = tokens.issue(context.req.raw);
  if (issued.cookie && !hasCookie.has(context)) context.header('set-cookie', issued.cookie, { append: true });
  hasCookie.add(context);
  return issued;
}
