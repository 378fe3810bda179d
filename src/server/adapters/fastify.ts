import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FastifyReply, FastifyRequest, RouteGenericInterface } from 'fastify';
import type { Infer } from '../../core/inference.js';
import type { Validator } from '../../core/types.js';
import { readContent } from '../body/content.js';
import { formatOf } from '../body/media-type.js';
import {
  headerList,
  issueInto,
  type Exchange,
  type Handler,
  type HandlerOptions,
  type Responder,
} from '../exchange.js';
import { essenceOf } from '../header-syntax.js';
import { resolveLimits, type RequestLimits } from '../limits.js';
import { planOf } from '../plan.js';
import { responder } from '../responder.js';
import { routeResponder } from '../route/route-responder.js';
import type { FormRouteOptions } from '../route/types.js';
import type { FormTokens, IssuedTokens } from '../signing/form-tokens.js';

type Args<Route extends RouteGenericInterface> = [request: FastifyRequest<Route>, reply: FastifyReply];

/** Route options for Fastify. Spread them to add your own. */
export interface FormRoute<Route extends RouteGenericInterface = RouteGenericInterface> {
  preParsing(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<void>;
  preValidation(request: FastifyRequest): Promise<void>;
  handler(...args: Args<Route>): Promise<unknown>;
}

/** With these headers Fastify sees no body: it neither parses it nor refuses its type. */
const NO_BODY = { 'content-type': undefined, 'content-length': undefined, 'transfer-encoding': undefined };

const exchangeOf = (request: FastifyRequest, reply: FastifyReply): Exchange<unknown> => ({
  request: request.raw,
  body: request.body,
  catchesErrors: true,
  cookies: () => headerList(reply.getHeader('set-cookie')),
  setCookies: (cookies) => reply.sent || reply.removeHeader('set-cookie').header('set-cookie', cookies),
  start: (status, vary) =>
    reply.code(status).header('vary', [...headerList(reply.getHeader('vary')), vary].join(', ')),
  setHeader: (name, value) => reply.header(name, value),
  send: (type, body) => reply.type(type).send(body),
});

/** As in Fastify, a handler that is not async and gives nothing sends the reply itself, now or later. */
const sendingItself =
  <Value, Route extends RouteGenericInterface>(
    handler: Handler<Value, Args<Route>, unknown>,
  ): Handler<Value, Args<Route>, unknown> =>
  (accepted, request, reply) => {
    const result = handler(accepted, request, reply);
    return result === undefined ? reply : result;
  };

function serve<Route extends RouteGenericInterface>(
  respond: Responder<Args<Route>, unknown>,
  schema: StandardSchemaV1,
  givenLimits: Partial<RequestLimits> | undefined,
): FormRoute<Route> {
  const limits = resolveLimits(givenLimits);
  const realHeaders = new WeakMap<FastifyRequest, FastifyRequest['headers']>();
  return {
    async preParsing(request, _reply, payload) {
      const type = request.headers['content-type'];
      const format = formatOf(type);
      // A plugin that decodes the stream, or parses forms, keeps its job.
      if (!type || !format || payload !== request.raw) return;
      if (format !== 'json' && request.server.hasContentTypeParser(essenceOf(type))) return;
      // Fastify's own parser ignores the charset. Hooks expect to find JSON in `body`.
      if (format === 'json') {
        const { form, json } = await readContent(request.raw, { limits, uploads: planOf(schema).uploads });
        // There was no body after all, and the handler will read the query.
        request.body = form ? {} : json;
      }
      realHeaders.set(request, request.headers);
      request.headers = { ...request.headers, ...NO_BODY };
    },
    async preValidation(request) {
      if (realHeaders.has(request)) request.headers = realHeaders.get(request)!;
    },
    handler: (request, reply) => respond(exchangeOf(request, reply), request, reply),
  };
}

/**
 * The options of a Fastify route that calls `handler` only for valid input. It needs no plugin.
 * @example app.post('/signup', formHandler(signup, {}, ({ value }, request, reply) => reply.code(201).send(value)));
 */
export function formHandler<
  Schema extends StandardSchemaV1,
  Route extends RouteGenericInterface = RouteGenericInterface,
>(
  schema: Schema,
  options: HandlerOptions<Args<Route>, unknown>,
  handler: Handler<Infer<Schema>, Args<Route>, unknown>,
): FormRoute<Route> {
  return serve(responder(schema, options, sendingItself(handler)), schema, options.limits);
}

/**
 * The options of a Fastify route that answers GET with the schema's form, and POST as `formHandler` does.
 * @example app.all('/claim', formRoute(claim, { submit: 'Send claim' }, ({ value }, request, reply) => reply.redirect('/thanks', 303)));
 */
export function formRoute<
  Schema extends Validator,
  Route extends RouteGenericInterface = RouteGenericInterface,
>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, Args<Route>, unknown>,
  handler: Handler<Infer<Schema>, Args<Route>, unknown>,
): FormRoute<Route> {
  return serve(routeResponder(schema, options, sendingItself(handler)), schema, options.limits);
}

/**
 * Makes the hidden fields of a form, and sets the cookie that they are bound to.
 * @example const { xsrf, resubmission } = issueTokens(tokens, request, reply);
 */
export const issueTokens = (tokens: FormTokens, request: FastifyRequest, reply: FastifyReply): IssuedTokens =>
  issueInto(exchangeOf(request, reply), tokens);
