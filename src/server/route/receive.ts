// Takes what is sent to a `formRoute` to its reply.
import type { Awaitable } from '../../core/definition.js';
import { isRecord } from '../../core/type-guards.js';
import type { Errors } from '../../core/types.js';
import { draftOfInput, type Draft } from '../../forms/draft/draft.js';
import { applyEdit } from '../../forms/draft/edits.js';
import { completed, dropRowsPastLimit } from '../../forms/draft/rows.js';
import { readContent, type Content, type Form } from '../body/content.js';
import type { Accepted } from '../exchange.js';
import { sendAccepted, sendUnreadable } from '../replies.js';
import type { Turnaway } from '../submission-reader.js';
import { assertNamesAreWhole } from './body-parsers.js';
import { onePage, type Arrival, type Flow, type Turn } from './flow.js';
import { localeOfForm } from './form-locale.js';
import { withStoredMarked } from './read-only.js';
import type { RouteRequest } from './route-request.js';
import { schemaInput } from './schema-input.js';
import { show, showFresh, type Typed } from './send-page.js';
import { inSteps } from './steps/step-flow.js';

type Handle<Reply> = (accepted: Accepted<unknown, Reply>) => Awaitable<Reply>;

/** A page to show, or a value and the flow that it came from. */
type Decision = { readonly typed: Typed } & ({ readonly turn: Turn } | (Arrival & { readonly flow: Flow }));

/** What was sent, as the schema is to read it. */
async function schemaContent(request: RouteRequest<unknown>, sent: Content, draft: Draft): Promise<Content> {
  const { plan, readOnly } = request.route;
  const content = sent.form ? { ...sent, form: schemaInput(sent.form, plan, draft) } : sent;
  return readOnly.length ? withStoredMarked(content, readOnly, await request.stored()) : content;
}

/** "Add" and "Remove" change the draft, and check nothing. Any other button is for the flow. */
async function press(
  { route: { plan }, run }: RouteRequest<unknown>,
  flow: Flow,
  form: Form | undefined,
  draft: Draft,
): Promise<Turn | Arrival> {
  const focus = form && applyEdit(plan, completed(plan, draft, run), (name) => form.get(name), run);
  return focus ? { ...(await flow.stay()), focus } : flow.advance();
}

async function decide(request: RouteRequest<unknown>, sent: Content, turnaway?: Turnaway): Promise<Decision> {
  const { route, exchange, run } = request;
  const input = sent.form ?? (isRecord(sent.json) ? sent.json : {});
  const draft = draftOfInput(input, route.node, run.limits);
  const content = await schemaContent(request, sent, draft);
  dropRowsPastLimit(route.plan, draft, run);
  const typed = { input, draft };

  return request.withState(async (state) => {
    const given = { content, draft, state };
    const flow = route.pages
      ? await inSteps(route, route.pages, exchange.request, given)
      : onePage(route, exchange.request, given);
    if (turnaway) return { typed, turn: { ...(await flow.stay()), ...turnaway.result } };
    const outcome = await press(request, flow, sent.form, draft);
    return 'value' in outcome ? { typed, flow, ...outcome } : { typed, turn: outcome };
  });
}

export async function receive<Reply>(request: RouteRequest<Reply>, handle: Handle<Reply>): Promise<Reply> {
  const { exchange, route } = request;
  const { reader, options } = route;
  let decision: Decision;
  try {
    const sent = await readContent(exchange.request, reader.bounds, exchange.body);
    assertNamesAreWhole(sent);
    const locale = localeOfForm(sent.form, request.locale, options);
    const turnaway = reader.turnAway(exchange.request, sent, locale);
    // Not even the locale of another site's form is taken, so its refusal is worded again.
    if (turnaway?.isForged)
      return showFresh(request, reader.turnAway(exchange.request, sent, request.locale)!.result);
    request.locale = locale;
    decision = await decide(request, sent, turnaway);
  } catch (error) {
    // The body may be broken, or the client may have gone while a check was out.
    return sendUnreadable(exchange, error);
  }
  if ('turn' in decision) return show(request, decision.turn, decision.typed);

  const { value, flow, typed } = decision;
  const { input } = typed;
  const submission = { value, input, locale: request.locale, refill: reader.refiller(input, {}, true) };
  const reject = async (errors: Errors): Promise<Reply> => show(request, await flow.reject(errors), typed);
  return sendAccepted(exchange, options, submission, handle, reject);
}
