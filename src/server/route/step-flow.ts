// The flow of a form in steps. JSON is the whole value at once, and takes no steps.
import { startRun } from '../../core/run.js';
import { nodeOf } from '../../core/validator.js';
import { blankDraft } from '../../forms/draft/draft.js';
import { Answers } from './answers.js';
import type { Flow, Sent, Turn } from './flow.js';
import { Navigator, type Destination } from './navigator.js';
import type { Pages } from './pages.js';
import { readProgress, type Progress } from './progress.js';
import type { RoutePlan } from './route-plan.js';

export async function inSteps(
  { reader }: RoutePlan,
  pages: Pages,
  { content, draft, state }: Sent,
): Promise<Flow> {
  const { form } = content;
  const [validator, input] = reader.prepare(content);
  const run = startRun(state, { strict: false, limits: reader.bounds.limits, sync: false });
  const schema = nodeOf(validator, 'formRoute');
  const answers = draft
    ? await Answers.of(schema, pages.all, input, run)
    : Answers.none(schema, pages.all, run);
  const progress: Progress = form
    ? readProgress(form, draft ?? blankDraft(), pages.all)
    : { at: pages.all.length - 1, seen: new Set(pages.all.keys()), isChanging: false };
  const navigator = new Navigator(pages, answers, progress);

  const turnTo = async ({ progress, errors, focus }: Destination): Promise<Turn> => ({
    errors,
    focus,
    step: { progress, course: await answers.course((page) => page < progress.at) },
  });

  return {
    async start(errors) {
      const course = await answers.course(() => false);
      const at = Math.max(
        0,
        course.findIndex((isAsked) => isAsked !== false),
      );
      return turnTo({ progress: { at, seen: new Set(), isChanging: false }, errors });
    },
    stay: () => turnTo({ progress }),
    async advance() {
      const outcome = (form && (await navigator.follow(form))) ?? (await navigator.advance());
      return 'value' in outcome ? outcome : turnTo(outcome);
    },
    reject: (errors) => turnTo(navigator.toErrors(errors)),
  };
}
