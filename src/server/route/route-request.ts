// One request to a `formRoute`, from its body to its reply.
import type { Awaitable } from '../../core/definition.js';
import type { Markup } from '../../core/markup.js';
import { startRun, type Run } from '../../core/run.js';
import { stateWith } from '../../core/state.js';
import { isRecord } from '../../core/type-guards.js';
import type { Errors, Issue, Locale, StateArgument } from '../../core/types.js';
import { draftOfInput, type Draft } from '../../forms/draft/draft.js';
import { applyEdit } from '../../forms/draft/edits.js';
import type { Entry } from '../../forms/draft/entries.js';
import { completed, dropRowsPastLimit } from '../../forms/draft/rows.js';
import { LOCALE_FIELD } from '../../html/generated-form.js';
import { readContent, type Content, type Form } from '../body/content.js';
import { issueInto, type Accepted, type Exchange } from '../exchange.js';
import { sendAccepted, sendInvalid, sendPage, sendUnreadable, startReply } from '../replies.js';
import { whileConnected } from '../request.js';
import { draw, type Scene } from './draw.js';
import { onePage, type Flow, type Turn } from './flow.js';
import { localeOfForm } from './locale.js';
import { holdingStored } from './read-only.js';
import type { RoutePlan } from './route-plan.js';
import { schemaInput } from './schema-input.js';
import { inSteps } from './step-flow.js';

type Handle<Reply> = (accepted: Accepted<unknown, Reply>) => Awaitable<Reply>;

export class RouteRequest<Reply> {
  #locale: Locale | undefined;
  #stored: Promise<unknown> | undefined;
  /** What was sent, unless it is to be forgotten. */
  #input: Form | Record<string, unknown> = {};
  #draft: Draft | undefined;
  /** The resubmission token stays the same from page to page, so that it is spent for all of them. */
  #ticket: unknown;

  constructor(
    private readonly route: RoutePlan,
    private readonly exchange: Exchange<Reply>,
    private readonly args: unknown[],
    private readonly state: StateArgument,
  ) {
    this.#locale = route.reader.localeFor(exchange.request, { locale: state.locale ?? route.options.locale });
  }

  #storedValue(): Promise<unknown> {
    const { value } = this.route.options;
    return (this.#stored ??= Promise.resolve(typeof value === 'function' ? value(...this.args) : value));
  }

  get #run(): Run {
    const { limits } = this.route.reader.bounds;
    return startRun(stateWith(this.state, { locale: this.#locale }), { strict: false, limits, sync: true });
  }

  /** Runs `work` on the flow of some input, with a signal that fires when the client has gone. */
  async #withFlow<T>(content: Content, work: (flow: Flow) => Promise<T>): Promise<T> {
    const { route, exchange } = this;
    const stored = route.readOnly.length ? holdingStored(await this.#storedValue()) : {};
    return whileConnected(exchange.request, this.state.signal, async (signal) => {
      const state = stateWith(this.state, { ...stored, locale: this.#locale, signal });
      const sent = { content, state, request: exchange.request, draft: this.#draft };
      return work(route.pages ? await inSteps(route, route.pages, sent) : onePage(route, sent));
    });
  }

  #tokenEntries(): Entry[] {
    const { tokens } = this.route.options;
    if (!tokens) return [];
    const { values } = issueInto(this.exchange, tokens);
    const kept = typeof this.#ticket === 'string' ? { [tokens.resubmissionName]: this.#ticket } : {};
    return Object.entries({ ...values, ...kept });
  }

  async #drawPage(turn: Turn): Promise<string | Markup | Reply> {
    const { page, hidden } = this.route.options;
    // With `no-store`, the back button would have no page to show, and its answers would be lost.
    this.exchange.setHeader('cache-control', 'private, no-cache');
    const scene: Scene = { ...turn, run: this.#run, stored: () => this.#storedValue(), draft: this.#draft };
    const more = typeof hidden === 'function' ? await hidden(...this.args) : hidden;
    const { inDefaultPage, ...drawing } = await draw(this.route, scene, this.#tokenEntries(), more);
    return page ? (page(drawing, ...this.args) as Reply) : inDefaultPage();
  }

  async #show(turn: Turn, issues?: Issue[]): Promise<Reply> {
    const { exchange, route } = this;
    const { errors } = turn;
    if (errors)
      return sendInvalid(exchange, route.options, { input: this.#input, errors, issues }, () =>
        this.#drawPage(turn),
      );
    startReply(exchange, 200, route.options);
    return sendPage(exchange, await this.#drawPage(turn));
  }

  showFresh(errors?: Errors, issues?: Issue[]): Promise<Reply> {
    return this.#withFlow({ form: new URLSearchParams() }, async (flow) =>
      this.#show(await flow.start(errors), issues),
    );
  }

  async receive(handle: Handle<Reply>): Promise<Reply> {
    const { exchange, route } = this;
    let content: Content;
    try {
      content = await readContent(exchange.request, route.reader.bounds, exchange.body);
    } catch (error) {
      return sendUnreadable(exchange, error);
    }
    const { form, json } = content;
    this.#locale = localeOfForm(form?.get(LOCALE_FIELD), this.#locale, route.options.locales);
    const turnaway = route.reader.turnAway(exchange.request, content, this.#locale);
    if (turnaway?.isForged) {
      this.#input = new URLSearchParams();
      return this.showFresh(turnaway.result.errors, turnaway.result.issues);
    }

    const run = this.#run;
    this.#input = form ?? (isRecord(json) ? json : {});
    if (!turnaway && route.options.tokens) this.#ticket = form?.get(route.options.tokens.resubmissionName);
    const draft = (this.#draft = draftOfInput(this.#input, route.node, run.limits));
    const given = form ? { ...content, form: schemaInput(form, route.plan, draft) } : content;
    dropRowsPastLimit(route.plan, draft, run);

    return this.#withFlow(given as Content, async (flow) => {
      if (turnaway)
        return this.#show({ ...(await flow.stay()), errors: turnaway.result.errors }, turnaway.result.issues);
      const focus =
        form && applyEdit(route.plan, completed(route.plan, draft, run), (name) => form.get(name), run);
      if (focus) return this.#show({ ...(await flow.stay()), focus });
      let outcome;
      try {
        outcome = await flow.advance();
      } catch (error) {
        // The client may have gone while a check was out.
        return sendUnreadable(exchange, error);
      }
      return 'value' in outcome ? this.#accept(outcome.value, flow, handle) : this.#show(outcome);
    });
  }

  #accept(value: unknown, flow: Flow, handle: Handle<Reply>): Promise<Reply> {
    const { exchange, route } = this;
    const input = this.#input;
    const submission = { value, input, locale: this.#locale, refill: route.reader.refiller(input, {}, true) };
    return sendAccepted(exchange, route.options, submission, handle, async (errors) =>
      this.#show(await flow.reject(errors)),
    );
  }
}
