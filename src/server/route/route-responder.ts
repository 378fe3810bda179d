// What `formRoute` does with a request, in every adapter.
import { assertKnownOptions, assertOption } from '../../core/option-checks.js';
import type { Validator } from '../../core/types.js';
import { isValidator } from '../../core/validator.js';
import { LOOK_OPTIONS } from '../../forms/look.js';
import type { Handler, Responder } from '../exchange.js';
import { sendProblem } from '../replies.js';
import { SUBMISSION_OPTIONS } from '../submission-reader.js';
import { receive } from './receive.js';
import { RouteRequest } from './route-request.js';
import { routePlanOf, type AnyRouteOptions, type RoutePlan } from './route-plan.js';
import { showFresh } from './send-page.js';
import type { FormRouteOptions } from './types.js';

const OWN_OPTIONS = ['title', 'locale', 'value', 'hidden', 'page', 'readOnly', 'steps', 'review'];

const SHOWING = ['GET', 'HEAD'];
const SENDING = ['POST', 'PUT', 'PATCH'];

/** A `lazy` may name a schema that is defined after the route. That route is planned on its first request. */
function planIfPossible(schema: Validator, options: AnyRouteOptions): RoutePlan | undefined {
  try {
    return routePlanOf(schema, options);
  } catch (error) {
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
}

/** Checks the schema and the options now, and gives the function that answers each request. */
export function routeResponder<Value, Args extends unknown[], Reply>(
  schema: Validator,
  given: FormRouteOptions<Value, Args, Reply>,
  handler: Handler<Value, Args, Reply>,
): Responder<Args, Reply> {
  assertOption(
    isValidator(schema) && given && typeof handler === 'function',
    'formRoute',
    'expected a schema of formtrip, options and a function',
  );
  assertKnownOptions('formRoute', given, [...SUBMISSION_OPTIONS, ...LOOK_OPTIONS, ...OWN_OPTIONS]);
  const options = given as AnyRouteOptions;
  let plan = planIfPossible(schema, options);

  return async (exchange, ...args) => {
    const method = exchange.request.method ?? '';
    if (![...SHOWING, ...SENDING].includes(method)) {
      exchange.start(405, 'Accept');
      exchange.setHeader('allow', [...SHOWING, ...SENDING].join(', '));
      return sendProblem(exchange, 405, {});
    }
    plan ??= routePlanOf(schema, options);
    const state = typeof options.state === 'function' ? await options.state(...args) : options.state;
    const request = new RouteRequest(plan, exchange, args, state ?? {});
    if (SHOWING.includes(method)) return showFresh(request);
    return receive(request, (accepted) => handler(accepted as never, ...args));
  };
}
