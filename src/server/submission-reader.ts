// Reads and validates the requests for one schema with one set of options.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toResult } from '../core/issues.js';
import { commonMessages } from '../core/messages.js';
import { assertKnownOptions } from '../core/option-checks.js';
import { fail } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import { startRun } from '../core/run.js';
import { stateWith } from '../core/state.js';
import { isFormData, isRecord, kindOf } from '../core/type-guards.js';
import type { Params, Result, State, StateArgument, Validator } from '../core/types.js';
import { negotiateLocale } from '../i18n/negotiate.js';
import { findAmbiguousRows } from '../names/form-reader.js';
import { keepUploads } from '../schema/keep-uploads.js';
import { withoutFields } from '../schema/unknown-fields.js';
import { CHARSET_FIELD } from './body/charset.js';
import { readContent, type Bounds, type Content, type Form } from './body/content.js';
import { isActionField, readGivenForm } from './given-form.js';
import { passedLimit, resolveLimits } from './limits.js';
import { signingMessages } from './messages.js';
import { isFromOtherSite } from './other-site.js';
import { planOf, type Plan } from './plan.js';
import { refiller } from './refill.js';
import { headerOf, whileConnected, type AnyRequest } from './request.js';
import type { Submission, SubmissionOptions } from './submission-types.js';

export const SUBMISSION_OPTIONS = ['locales', 'state', 'limits', 'ignoreUnknown', 'tokens'];

/** Why a request is not validated at all. */
type Refusal = [code: string, params?: Params];

const stateFor = (own: StateArgument | undefined, ours: State): State => (own ? stateWith(own, ours) : ours);

const countFields = (form: Form): number => ('size' in form ? form.size : [...form.keys()].length);

export class SubmissionReader<Value> {
  readonly #plan: Plan;
  readonly #bounds: Bounds;
  #formValidator: Validator | undefined;
  #jsonValidator: Validator | undefined;

  constructor(
    schema: StandardSchemaV1,
    private readonly options: Omit<SubmissionOptions, 'state' | 'body'>,
  ) {
    assertKnownOptions('ignoreUnknown', options.ignoreUnknown ?? {}, ['form', 'json']);
    this.#plan = planOf(schema);
    const { node, uploads } = this.#plan;
    this.#bounds = { limits: resolveLimits(options.limits, node.options.limits), uploads };
  }

  /** `body` is the body if something else has read it. */
  async read(source: AnyRequest | Form, state?: StateArgument, body?: unknown): Promise<Submission<Value>> {
    const { locales, tokens } = this.options;
    const { limits, uploads } = this.#bounds;
    const request = isFormData(source) ? undefined : source;
    const locale =
      state?.locale ?? (locales && request && negotiateLocale(headerOf(request, 'accept-language'), locales));
    const content = isFormData(source)
      ? readGivenForm(source, this.#bounds)
      : await readContent(source, this.#bounds, body);
    const { form, json } = content;

    // Another site cannot make a browser send JSON without the server's consent, so JSON needs no token.
    const tokenProblem = form && request && tokens?.check(request, form);
    const refusal = this.#limitPassedBy(content) ?? (tokenProblem && ([tokenProblem] as Refusal));
    const outcome = refusal
      ? this.#refuse(refusal, { locale })
      : this.#validate(request, content, state, locale);
    const result = (outcome instanceof Promise ? await outcome : outcome) as Result<Value>;

    // Another site's forgery must not come back as a filled form, one click from being sent.
    const isForged = tokenProblem === 'badToken' && !!request && isFromOtherSite(request);
    let input: Submission<Value>['input'] = form ?? (isRecord(json) ? json : {});
    if (isForged) input = new URLSearchParams();
    else if (uploads.hasKeepers && kindOf(form) === 'FormData')
      input = await keepUploads(this.#plan.plain, input);

    const refill = refiller(input, result.ok ? {} : result.errors, this.#plan, tokens, {
      forceDefaults: !isForged && refusal?.[0] !== 'tooManyFields',
      // The input is bounded already, and a page must come back even when it was past a limit.
      limits: { depth: limits.depth, fields: Infinity },
    });
    return result.ok
      ? { ok: true, value: result.value, input, locale, refill }
      : { ok: false, issues: result.issues, errors: result.errors, input, locale, refill };
  }

  #limitPassedBy({ form, json }: Content): Refusal | undefined {
    const { limits } = this.#bounds;
    const limit = form ? countFields(form) > limits.fields && 'fields' : passedLimit(json, limits);
    return limit ? [limit === 'depth' ? 'tooDeep' : 'tooManyFields', { max: limits[limit] }] : undefined;
  }

  #refuse([code, params]: Refusal, state: State): Result<never> {
    const message =
      getOwn(this.#plan.node.options.messages, code) ??
      getOwn({ ...commonMessages, ...signingMessages }, code);
    return toResult(fail(code, params, [], message).faults, startRun(state));
  }

  /** Only users' code can wait, or has a use for a signal. */
  #validate(
    request: AnyRequest | undefined,
    { form, json, hasLostOrder }: Content,
    state: StateArgument | undefined,
    locale: State['locale'],
  ): Result<unknown> | Promise<Result<unknown>> {
    const [validator, input] = form ? this.#forForm(form) : this.#forJson(json);
    const ambiguity =
      form && hasLostOrder && findAmbiguousRows(input as Form, this.#bounds.limits, this.#plan.node);
    if (ambiguity) return toResult(ambiguity.faults, startRun(stateFor(state, { locale })));
    if (this.#plan.isPure) return validator.validate(input, stateFor(state, { locale }));
    const validate = (signal: AbortSignal): Promise<Result<unknown>> =>
      validator.validateAsync(input, stateFor(state, { locale, signal }));
    if (request) return whileConnected(request, state?.signal, validate);
    return validate(state?.signal ?? new AbortController().signal);
  }

  #forJson(json: unknown): [Validator, unknown] {
    const ignoresUnknown = !!this.options.ignoreUnknown?.json;
    this.#jsonValidator ??= this.#plan.validator({ isForm: false, ignoresUnknown }, this.#bounds.limits);
    return [this.#jsonValidator, ignoresUnknown ? this.#plan.prune(json) : json];
  }

  #forForm(form: Form): [Validator, unknown] {
    const { tokens, ignoreUnknown } = this.options;
    const ignoresUnknown = ignoreUnknown?.form ?? true;
    this.#formValidator ??= this.#plan.validator({ isForm: true, ignoresUnknown }, this.#bounds.limits);
    const ours = [CHARSET_FIELD, tokens?.xsrfName, tokens?.resubmissionName];
    const isDropped = (name: string): boolean =>
      ours.includes(name) || isActionField(name)
        ? !this.#plan.knows(name)
        : ignoresUnknown && this.#plan.refuses(name);
    return [this.#formValidator, withoutFields(form, isDropped)];
  }
}
