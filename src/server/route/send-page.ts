// Answers a request to a `formRoute` with a page, or with the errors for a client that wants none.
import type { Markup } from '../../core/markup.js';
import { isFormData } from '../../core/type-guards.js';
import type { Draft } from '../../forms/draft/draft.js';
import type { Entry } from '../../forms/draft/entries.js';
import { issueInto } from '../exchange.js';
import { sendInvalid, sendPage, startReply } from '../replies.js';
import type { ValidSubmission } from '../submission-types.js';
import { draw } from './draw-form.js';
import type { Turn } from './flow.js';
import type { RouteRequest } from './route-request.js';
import { firstStep } from './steps/step-flow.js';

/** What a person has sent. */
export interface Typed {
  readonly input: ValidSubmission<unknown>['input'];
  /** Without one, the form starts afresh. */
  readonly draft?: Draft | undefined;
}

/** The resubmission token stays the same from page to page, so that it is spent for all of them. */
function tokenEntries(
  { route, exchange }: RouteRequest<unknown>,
  { issues }: Turn,
  { input }: Typed,
): Entry[] {
  const { tokens } = route.options;
  if (!tokens) return [];
  const { values } = issueInto(exchange, tokens);
  const isAccepted = !issues && isFormData(input);
  const ticket = isAccepted && input.get(tokens.resubmissionName);
  return Object.entries(
    typeof ticket === 'string' ? { ...values, [tokens.resubmissionName]: ticket } : values,
  );
}

async function pageFor<Reply>(
  request: RouteRequest<Reply>,
  turn: Turn,
  typed: Typed,
): Promise<string | Markup | Reply> {
  const { route, exchange, args } = request;
  const { page, hidden } = route.options;
  const { inDefaultPage, ...drawing } = await draw(request, {
    ...turn,
    draft: typed.draft,
    tokens: tokenEntries(request, turn, typed),
    hidden: typeof hidden === 'function' ? await hidden(...args) : hidden,
  });
  // With `no-store`, the back button would have no page to show, and its answers would be lost.
  exchange.setHeader('cache-control', 'private, no-cache');
  return page ? (page(drawing, ...args) as Reply) : inDefaultPage();
}

export async function show<Reply>(request: RouteRequest<Reply>, turn: Turn, typed: Typed): Promise<Reply> {
  const { exchange, route } = request;
  const { errors, issues } = turn;
  const drawPage = (): Promise<string | Markup | Reply> => pageFor(request, turn, typed);
  if (errors) return sendInvalid(exchange, route.options, { input: typed.input, errors, issues }, drawPage);
  startReply(exchange, 200, route.options);
  return sendPage(exchange, await drawPage());
}

/** The form as it starts. `refusal` says why what was sent is not in it. */
export async function showFresh<Reply>(
  request: RouteRequest<Reply>,
  refusal?: Pick<Turn, 'errors' | 'issues'>,
): Promise<Reply> {
  const { route } = request;
  const { pages } = route;
  const form = new URLSearchParams();
  const start =
    pages && (await request.withState((state) => firstStep(route, pages, { content: { form }, state })));
  return show(request, { ...start, ...refusal }, { input: form });
}
