// Makes up one page of a form in steps: its heading, the answers that travel with it, and the review.
import type { Markup } from '../../../core/markup.js';
import { wordsOf } from '../../../describe/annotations.js';
import { partOf, type Draft } from '../../../forms/draft/draft.js';
import { entriesOf, type Entry } from '../../../forms/draft/entries.js';
import type { GroupPlan } from '../../../forms/plan/plan-types.js';
import type { StepPage } from '../../../forms/view/form.js';
import type { Page } from '../../../forms/view/page.js';
import { headingHtml, reviewHtml } from '../../../forms/view/steps.js';
import { fillHtml } from '../../../html/generated-form.js';
import { plainTextOf } from '../../../html/plain-text.js';
import type { Course } from './course.js';
import { isReview, type Pages } from './pages.js';
import { progressEntries, type Progress } from './progress.js';

export interface StepParts {
  /** The fields that are asked. */
  readonly plan: GroupPlan;
  readonly step: StepPage;
  readonly carried: readonly Entry[];
  /** The step's title and place, as plain text. */
  readonly title: string;
}

/** A step that may or may not come is counted only where this one would otherwise seem to be the last. */
function placeOf(page: Page, { all, hasReview }: Pages, course: Course, at: number): string {
  const steps = course.slice(0, hasReview ? all.length - 1 : undefined);
  const number = steps.slice(0, at).filter((isAsked) => isAsked !== false).length + 1;
  const later = steps.slice(at + 1);
  const total = number + (later.filter(Boolean).length || (later.includes(undefined) ? 1 : 0));
  return fillHtml(page.text('stepPlace'), { number: page.number(number), total: page.number(total) });
}

export function stepParts(
  page: Page,
  pages: Pages,
  course: Course,
  { at, seen, isChanging }: Progress,
  draft: Draft,
): StepParts {
  const { all, whole } = pages;
  const current = all[at]!;
  const isAtReview = isReview(pages, at);
  const titleOf = (index: number): string | Markup =>
    wordsOf(all[index]!.title, page.state) ?? page.text('reviewTitle');

  // The answers of a skipped step go on travelling, in case it comes back, until the review.
  const travelling = [...seen].filter((index) => index !== at && !(isAtReview && course[index] === false));
  const carried = travelling
    .sort((a, b) => a - b)
    .flatMap((index) => all[index]!.plan.members)
    .filter(({ key }) => !page.settings.readOnly?.includes(key as string))
    .flatMap(({ key, plan }) => entriesOf(plan, key as string, partOf(draft, key)));
  const sections = all
    .map(({ plan }, index) => ({ at: index, title: titleOf(index), plan }))
    .filter((section) => section.at < at && course[section.at]);

  const place = isAtReview ? '' : placeOf(page, pages, course, at);
  return {
    // Where every step is skipped, one page must still be shown. What is typed there would be dropped.
    plan: course[at] === false ? { ...current.plan, members: [] } : current.plan,
    step: {
      whole,
      others: current.others,
      headingHtml: headingHtml(page, titleOf(at), place),
      reviewHtml: isAtReview ? reviewHtml(page, sections, draft) : '',
      isFirst: course.slice(0, at).every((isAsked) => isAsked === false),
      sendsForm: course.slice(at + 1).every((isAsked) => isAsked === false),
      required: current.when ? current.fields : [],
    },
    carried: [...progressEntries({ at, seen: new Set([...travelling, at]), isChanging }), ...carried],
    title: [plainTextOf(titleOf(at)), place].filter(Boolean).join(' – '),
  };
}
