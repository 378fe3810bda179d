import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Infer } from '../core/inference.js';
import { toResult } from '../core/issues.js';
import { commonMessages } from '../core/messages.js';
import { assertKnownOptions } from '../core/option-checks.js';
import { fail } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import { startRun } from '../core/run.js';
import { stateWith } from '../core/state.js';
import { isRecord, kindOf } from '../core/type-guards.js';
import type { Params, Result, State } from '../core/types.js';
import { negotiateLocale } from '../i18n/negotiate.js';
import { keepUploads } from '../schema/keep-uploads.js';
import { withoutFields } from '../schema/unknown-fields.js';
import { CHARSET_FIELD } from './body/charset.js';
import { readContent, type Content } from './body/content.js';
import { passedLimit, resolveLimits, type RequestLimits } from './limits.js';
import { signingMessages } from './messages.js';
import { planOf, type Plan } from './plan.js';
import { refiller } from './refill.js';
import { headerOf, whileConnected, type AnyRequest } from './request.js';
import type { Submission, SubmissionOptions } from './submission-types.js';

export const SUBMISSION_OPTIONS = ['locales', 'state', 'limits', 'ignoreUnknown', 'tokens'];

type Refusal = [code: string, params?: Params];

/** Why a request is not validated at all. */
function refusalOf(
  request: AnyRequest,
  { form, json }: Content,
  limits: RequestLimits,
  { tokens }: SubmissionOptions,
): Refusal | undefined {
  const limit = form ? [...form.keys()].length > limits.fields && 'fields' : passedLimit(json, limits);
  if (limit) return [limit === 'depth' ? 'tooDeep' : 'tooManyFields', { max: limits[limit] }];
  // Another site cannot make a browser send JSON without the server's consent, so JSON needs no token.
  const problem = form && tokens?.check(request, form);
  return problem && [problem];
}

function refuse([code, params]: Refusal, plan: Plan, state: State): Result<never> {
  const message =
    getOwn(plan.node.options.messages, code) ?? getOwn({ ...commonMessages, ...signingMessages }, code);
  return toResult(fail(code, params, [], message).faults, startRun(state));
}

function validate(
  { form, json }: Content,
  plan: Plan,
  limits: RequestLimits,
  { ignoreUnknown, tokens }: SubmissionOptions,
  state: State,
): Promise<Result<unknown>> {
  const ignores = form ? (ignoreUnknown?.form ?? true) : !!ignoreUnknown?.json;
  const validator = plan.validator(!!form, ignores, limits);
  if (!form) return validator.validateAsync(ignores ? plan.prune(json) : json, state);
  const ours = [CHARSET_FIELD, tokens?.xsrfName, tokens?.resubmissionName];
  const isDropped = (name: string): boolean =>
    ours.includes(name) ? !plan.knows(name) : ignores && plan.refuses(name);
  return validator.validateAsync(withoutFields(form, isDropped), state);
}

async function inputOf({ form, json }: Content, plan: Plan): Promise<Submission<unknown>['input']> {
  if (!form) return isRecord(json) ? json : {};
  return kindOf(form) === 'FormData' ? keepUploads(plan.plain, form) : form;
}

/**
 * Reads a query string, a form or JSON from a request, and validates it. Invalid input is a result with
 * `ok: false`; a request that cannot be read rejects with a `RequestError`.
 * @example
 * const submission = await readSubmission(request, signup, { locales: [de] });
 * if (!submission.ok) return reply(422, submission.refill(page));
 */
export async function readSubmission<Schema extends StandardSchemaV1>(
  request: AnyRequest,
  schema: Schema,
  options: SubmissionOptions = {},
): Promise<Submission<Infer<Schema>>> {
  assertKnownOptions('readSubmission', options, [...SUBMISSION_OPTIONS, 'body']);
  assertKnownOptions('ignoreUnknown', options.ignoreUnknown ?? {}, ['form', 'json']);
  const plan = planOf(schema);
  const limits = resolveLimits(options.limits, plan.node.options.limits);
  const locale =
    options.state?.locale ??
    (options.locales && negotiateLocale(headerOf(request, 'accept-language'), options.locales));

  const content = await readContent(request, limits, options.body);
  const refusal = refusalOf(request, content, limits, options);
  const result = refusal
    ? refuse(refusal, plan, { locale })
    : await whileConnected(request, options.state?.signal, (signal) =>
        validate(content, plan, limits, options, stateWith(options.state ?? {}, { locale, signal })),
      );

  // Another site's forgery must not come back as a filled form, one click from being sent.
  const isForged = refusal?.[0] === 'badToken' && /-site$/.test(headerOf(request, 'sec-fetch-site') ?? '');
  const input = isForged ? new URLSearchParams() : await inputOf(content, plan);
  const refill = refiller(input, result.ok ? {} : result.errors, plan, options.tokens, {
    forceDefaults: !isForged && refusal?.[0] !== 'tooManyFields',
    // The input is bounded already, and a page must come back even when it was past a limit.
    limits: { depth: limits.depth, fields: Infinity },
  });
  return { ...(result as Result<Infer<Schema>>), input, locale, refill };
}
