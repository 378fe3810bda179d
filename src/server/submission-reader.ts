// Reads and validates the requests for one schema with one set of options.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toResult } from '../core/issues.js';
import { commonMessages } from '../core/messages.js';
import { assertKnownOptions } from '../core/option-checks.js';
import { fail, type Failure } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import { startRun } from '../core/run.js';
import { stateWith } from '../core/state.js';
import { isFormData, isRecord, kindOf } from '../core/type-guards.js';
import type { Errors, Params, Result, State, StateArgument, Validator } from '../core/types.js';
import { asksForDraft } from '../html/generated-form.js';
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
import type { Uploads } from './uploads.js';

export const SUBMISSION_OPTIONS = ['locales', 'state', 'limits', 'ignoreUnknown', 'tokens'];

/** Why a request is not validated at all. */
type Refusal = [code: string, params?: Params];

const stateFor = (own: StateArgument | undefined, ours: State): State => (own ? stateWith(own, ours) : ours);

const countFields = (form: Form): number => ('size' in form ? form.size : [...form.keys()].length);

/** A submission that is not validated at all. */
export interface Turnaway {
  readonly result: Result<never> & { ok: false };
  /** Another site's forgery must not come back as a filled form, one click from being sent. */
  readonly isForged: boolean;
}

const unchecked = (): Result<never> => ({ ok: false, issues: [], errors: {} });

export class SubmissionReader<Value> {
  readonly #plan: Plan;
  readonly bounds: Bounds;
  #formValidator: Validator | undefined;
  #jsonValidator: Validator | undefined;

  /** `adaptUploads` is for a form that carries more files than its schema tells of. */
  constructor(
    schema: StandardSchemaV1,
    private readonly options: Omit<SubmissionOptions, 'state' | 'body'>,
    adaptUploads = (uploads: Uploads): Uploads => uploads,
  ) {
    assertKnownOptions('ignoreUnknown', options.ignoreUnknown ?? {}, ['form', 'json']);
    this.#plan = planOf(schema);
    const { node, uploads } = this.#plan;
    this.bounds = {
      limits: resolveLimits(options.limits, node.options.limits),
      uploads: adaptUploads(uploads),
    };
  }

  /** `body` is the body if something else has read it. */
  async read(source: AnyRequest | Form, state?: StateArgument, body?: unknown): Promise<Submission<Value>> {
    const request = isFormData(source) ? undefined : source;
    const locale = this.localeFor(request, state);
    const content = isFormData(source)
      ? readGivenForm(source, this.bounds)
      : await readContent(source, this.bounds, body);
    const { form, json } = content;

    const turnaway = this.turnAway(request, content, locale);
    // "Add" and "Remove" in a generated form ask for the form back, and must never save it.
    const isDraft = !!form && asksForDraft(form);
    const outcome =
      turnaway?.result ?? (isDraft ? unchecked() : this.validate(request, content, state, locale));
    const result = (outcome instanceof Promise ? await outcome : outcome) as Result<Value>;

    let input: Submission<Value>['input'] = form ?? (isRecord(json) ? json : {});
    if (turnaway?.isForged) input = new URLSearchParams();
    else if (this.bounds.uploads.hasKeepers && kindOf(form) === 'FormData')
      input = await keepUploads(this.#plan.plain, input);

    const isWhole = !turnaway?.isForged && turnaway?.result.issues[0]!.code !== 'tooManyFields';
    const refill = this.refiller(input, result.ok ? {} : result.errors, isWhole);
    return result.ok
      ? { ok: true, value: result.value, input, locale, refill }
      : { ok: false, issues: result.issues, errors: result.errors, input, locale, refill };
  }

  localeFor(request: AnyRequest | undefined, state: StateArgument | undefined): State['locale'] {
    const { locales } = this.options;
    return (
      state?.locale ?? (locales && request && negotiateLocale(headerOf(request, 'accept-language'), locales))
    );
  }

  /** `isWhole` tells whether a control that the input lacks was left blank. */
  refiller(input: Submission<Value>['input'], errors: Errors, isWhole: boolean): Submission<Value>['refill'] {
    return refiller(input, errors, this.#plan, this.options.tokens, {
      forceDefaults: isWhole,
      // The input is bounded already, and a page must come back even when it was past a limit.
      limits: { depth: this.bounds.limits.depth, fields: Infinity },
    });
  }

  /** Refuses what is past a limit, and a form whose tokens are wrong. */
  turnAway(request: AnyRequest | undefined, content: Content, locale: State['locale']): Turnaway | undefined {
    // Another site cannot make a browser send JSON without the server's consent, so JSON needs no token.
    const tokenProblem = content.form && request && this.options.tokens?.check(request, content.form);
    const refusal = this.#limitPassedBy(content) ?? (tokenProblem && ([tokenProblem] as Refusal));
    if (!refusal) return undefined;
    return {
      result: this.#refuse(refusal, { locale }),
      isForged: tokenProblem === 'badToken' && isFromOtherSite(request!),
    };
  }

  #limitPassedBy({ form, json }: Content): Refusal | undefined {
    const { limits } = this.bounds;
    const limit = form ? countFields(form) > limits.fields && 'fields' : passedLimit(json, limits);
    return limit ? [limit === 'depth' ? 'tooDeep' : 'tooManyFields', { max: limits[limit] }] : undefined;
  }

  #refuse([code, params]: Refusal, state: State): Turnaway['result'] {
    const message =
      getOwn(this.#plan.node.options.messages, code) ??
      getOwn({ ...commonMessages, ...signingMessages }, code);
    return toResult(fail(code, params, [], message).faults, startRun(state));
  }

  /** Only users' code can wait, or has a use for a signal. */
  validate(
    request: AnyRequest | undefined,
    content: Content,
    state: StateArgument | undefined,
    locale: State['locale'],
  ): Result<unknown> | Promise<Result<unknown>> {
    const [validator, input] = this.prepare(content);
    const ambiguity = this.ambiguityIn(content);
    if (ambiguity) return toResult(ambiguity.faults, startRun(stateFor(state, { locale })));
    if (this.#plan.isPure) return validator.validate(input, stateFor(state, { locale }));
    const validate = (signal: AbortSignal): Promise<Result<unknown>> =>
      validator.validateAsync(input, stateFor(state, { locale, signal }));
    if (request) return whileConnected(request, state?.signal, validate);
    return validate(state?.signal ?? new AbortController().signal);
  }

  /** What is wrong with a form whose rows only the order of its names told apart, and that has lost it. */
  ambiguityIn({ form, hasLostOrder }: Content): Failure | undefined {
    if (!form || !hasLostOrder) return undefined;
    return findAmbiguousRows(this.#forForm(form)[1] as Form, this.bounds.limits, this.#plan.node);
  }

  /** The validator for one kind of input, and the input without what that is to skip. */
  prepare({ form, json }: Content): [Validator, unknown] {
    return form ? this.#forForm(form) : this.#forJson(json);
  }

  #forJson(json: unknown): [Validator, unknown] {
    const ignoresUnknown = !!this.options.ignoreUnknown?.json;
    this.#jsonValidator ??= this.#plan.validator({ isForm: false, ignoresUnknown }, this.bounds.limits);
    return [this.#jsonValidator, ignoresUnknown ? this.#plan.prune(json) : json];
  }

  #forForm(form: Form): [Validator, unknown] {
    const { tokens, ignoreUnknown } = this.options;
    const ignoresUnknown = ignoreUnknown?.form ?? true;
    this.#formValidator ??= this.#plan.validator({ isForm: true, ignoresUnknown }, this.bounds.limits);
    const ours = [CHARSET_FIELD, tokens?.xsrfName, tokens?.resubmissionName];
    const isDropped = (name: string): boolean =>
      ours.includes(name) || isActionField(name)
        ? !this.#plan.knows(name)
        : ignoresUnknown && this.#plan.refuses(name);
    return [this.#formValidator, withoutFields(form, isDropped)];
  }
}
