// How far someone has come in a form in steps. It travels in hidden inputs, and decides only which page is shown.
import type { Entry } from '../../../forms/draft/entries.js';
import { partOf, type Draft } from '../../../forms/draft/draft.js';
import type { Form } from '../../body/content.js';
import type { StepPlan } from './pages.js';

const STEP_FIELD = '_ft.step';
const SEEN_FIELD = '_ft.seen';
const CHANGING_FIELD = '_ft.changing';

export interface Progress {
  /** The page, from 0. */
  readonly at: number;
  /** The pages that have been shown. Their answers travel; the others start from the stored value or the defaults. */
  readonly seen: ReadonlySet<number>;
  /** Whether "Continue" leads back to the review. */
  readonly isChanging: boolean;
}

/** The number of a page, if the text is one. */
export const pageNumber = (text: unknown, pages: readonly StepPlan[]): number | undefined =>
  [...pages.keys()].find((at) => String(at) === text);

export function readProgress(form: Form, draft: Draft, pages: readonly StepPlan[]): Progress {
  const at = pageNumber(form.get(STEP_FIELD), pages) ?? 0;
  const listed = String(form.get(SEEN_FIELD)).split(',', pages.length);
  const wasSeen = (page: number): boolean =>
    page === at || listed.includes(String(page)) || pages[page]!.fields.some((name) => partOf(draft, name));
  return { at, seen: new Set([...pages.keys()].filter(wasSeen)), isChanging: form.has(CHANGING_FIELD) };
}

export const hasProgress = (form: Form): boolean => form.has(STEP_FIELD) || form.has(SEEN_FIELD);

/** For a request that has all the answers at once. */
export const atEnd = (pages: readonly StepPlan[]): Progress => ({
  at: pages.length - 1,
  seen: new Set(pages.keys()),
  isChanging: false,
});

export const progressEntries = ({ at, seen, isChanging }: Progress): Entry[] => [
  [STEP_FIELD, String(at)],
  [SEEN_FIELD, [...seen].sort((a, b) => a - b).join()],
  ...(isChanging ? [[CHANGING_FIELD, '1'] as Entry] : []),
];
