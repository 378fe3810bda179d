// What `formHandler` does with a request, in every adapter.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import type { Errors } from '../core/types.js';
import type { Handler, HandlerOptions, Rejected, Responder } from './exchange.js';
import { resolveLimits } from './limits.js';
import { sendAccepted, sendInvalid, sendPage, sendUnreadable, startReply } from './replies.js';
import { SUBMISSION_OPTIONS, SubmissionReader } from './submission-reader.js';
import type { Submission } from './submission-types.js';

/** Checks the options now, and gives the function that answers each request. */
export function responder<Value, Args extends unknown[], Reply>(
  schema: StandardSchemaV1,
  handlerOptions: HandlerOptions<Args, Reply>,
  handler: Handler<Value, Args, Reply>,
): Responder<Args, Reply> {
  assertOption(
    schema?.['~standard'] && typeof handler === 'function',
    'formHandler',
    'expected a schema, options and a function',
  );
  assertKnownOptions('formHandler', handlerOptions, [...SUBMISSION_OPTIONS, 'page']);
  const { page, state, ...options } = handlerOptions;
  resolveLimits(options.limits);
  // Made on first use, since a `lazy` may name a schema that is defined after the route.
  let reader: SubmissionReader<Value> | undefined;

  return async (exchange, ...args) => {
    const { request, body } = exchange;
    const ownState = typeof state === 'function' ? await state(...args) : state;
    let submission: Submission<Value>;
    try {
      submission = await (reader ??= new SubmissionReader(schema, options)).read(request, ownState, body);
    } catch (error) {
      return sendUnreadable(exchange, error);
    }
    const refuse = (rejected: Rejected): Promise<Reply> =>
      sendInvalid(exchange, options, rejected, page && (() => page(rejected, ...args)));
    if (!submission.ok) {
      // Only "Add" or "Remove" in a generated form fails with no issue, and that is no error.
      if (submission.issues.length || !page) return refuse(submission);
      startReply(exchange, 200, options);
      return sendPage(exchange, await page(submission, ...args));
    }

    const { input, locale, refill } = submission;
    const reject = (errors: Errors): Promise<Reply> =>
      refuse({ errors, input, locale, refill: (html, more) => refill(html, { errors, ...more }) });
    return sendAccepted(exchange, options, submission, (accepted) => handler(accepted, ...args), reject);
  };
}
