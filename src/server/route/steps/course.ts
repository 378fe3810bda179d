// Which pages of a form in steps are asked, by the answers so far.
import { Failure } from '../../../core/outcome.js';
import { probe } from '../../../core/probe.js';
import type { Answers } from './answers.js';
import { askWhen } from './ask-when.js';
import { fieldsWhere } from './pages.js';

/** Whether each page is asked. It is `undefined` while that depends on an answer that is not there yet. */
export type Course = readonly (boolean | undefined)[];

type PageTest = (page: number) => boolean;

/** The values that some fields have as far as is known, and those that skipped fields will have in the end. */
function validAnswers(answers: Answers, names: string[], skipped: string[]): Map<string, unknown> {
  const valid = new Map<string, unknown>();
  for (const name of names) {
    const outcome = answers.outcomeOf(name);
    if (!(outcome instanceof Failure)) valid.set(name, outcome);
  }
  for (const name of skipped) {
    const probed = probe((_, run) => answers.skippedOutcomeOf(name, run), undefined, answers.run, 'hopeful');
    if (probed?.ok) valid.set(name, probed.value);
  }
  return valid;
}

/** Whether the page after those that are decided so far is asked. */
async function isNextAsked(
  answers: Answers,
  soFar: Course,
  isAnswered: PageTest,
): Promise<boolean | undefined> {
  const { pages } = answers;
  const { when } = pages.all[soFar.length]!;
  if (!when) return true;
  const mayBeAsked: PageTest = (page) => page < soFar.length && soFar[page] !== false;
  const hasAnswers: PageTest = (page) => !!soFar[page] && isAnswered(page);
  const earlier = [...soFar.keys()];
  if (earlier.some(mayBeAsked) && !earlier.some(hasAnswers)) return undefined;

  const known = [...pages.unasked, ...fieldsWhere(pages, hasAnswers)];
  const skipped = fieldsWhere(pages, (page) => soFar[page] === false);
  const expected = [...pages.unasked, ...fieldsWhere(pages, mayBeAsked)];
  for (;;) {
    const reply = askWhen(when, expected, validAnswers(answers, known, skipped));
    if (typeof reply === 'boolean') return reply;
    if (!known.includes(reply.lacks) || !answers.isUndecided(reply.lacks)) return undefined;
    // Only users' own converter can tell this value, so it is run after all.
    await answers.check([reply.lacks]);
  }
}

/** Goes by the pages that are answered. Of those that are `isChecked` and asked, all the checks are run on the way. */
export async function courseOf(
  answers: Answers,
  isAnswered: PageTest,
  isChecked: PageTest = () => false,
): Promise<Course> {
  const course: (boolean | undefined)[] = [];
  for (const [page, { fields }] of answers.pages.all.entries()) {
    course.push(await isNextAsked(answers, course, isAnswered));
    if (course[page] && isChecked(page)) await answers.check(fields);
  }
  return course;
}
