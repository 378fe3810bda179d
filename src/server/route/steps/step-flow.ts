// The flow of a form in steps. An API client sends the whole value at once, and takes no steps.
import { startRun } from '../../../core/run.js';
import { nodeOf } from '../../../core/validator.js';
import { wantsPage } from '../../accept.js';
import type { AnyRequest } from '../../request.js';
import { Answers } from './answers.js';
import { courseOf } from './course.js';
import type { Flow, Sent, Turn } from '../flow.js';
import { Navigator, type Destination } from './navigator.js';
import type { Pages } from './pages.js';
import { atEnd, hasProgress, readProgress } from './progress.js';
import type { RoutePlan } from '../route-plan.js';

function answersTo({ reader }: RoutePlan, pages: Pages, { content, state }: Omit<Sent, 'draft'>): Answers {
  const [validator, input] = reader.prepare(content);
  const run = startRun(state, { strict: false, limits: reader.bounds.limits, sync: false });
  return new Answers({ schema: nodeOf(validator, 'formRoute'), input, run }, pages);
}

/** The first page that is asked. */
export async function firstStep(route: RoutePlan, pages: Pages, sent: Omit<Sent, 'draft'>): Promise<Turn> {
  const course = await courseOf(answersTo(route, pages, sent), () => false);
  const first = course.findIndex((isAsked) => isAsked !== false);
  return { step: { progress: { at: Math.max(0, first), seen: new Set(), isChanging: false }, course } };
}

export async function inSteps(
  route: RoutePlan,
  pages: Pages,
  request: AnyRequest,
  sent: Sent,
): Promise<Flow> {
  const { form } = sent.content;
  const answers = answersTo(route, pages, sent);
  await answers.load();
  answers.refusal ??= route.reader.ambiguityIn(sent.content);
  const takesSteps = form && (hasProgress(form) || wantsPage(request));
  const progress = takesSteps ? readProgress(form, sent.draft, pages.all) : atEnd(pages.all);
  const navigator = new Navigator(answers, progress);

  const turnTo = async ({ progress, errors, focus }: Destination): Promise<Turn> => ({
    errors,
    focus,
    step: { progress, course: await courseOf(answers, (page) => page < progress.at) },
  });

  return {
    stay: () => turnTo({ progress }),
    async advance() {
      const outcome = (form && (await navigator.follow(form))) ?? (await navigator.advance());
      return 'value' in outcome ? outcome : turnTo(outcome);
    },
    reject: (errors) => turnTo(navigator.toErrors(errors)),
  };
}
