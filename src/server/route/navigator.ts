// Decides where a POST to a form in steps leads: to a page, or to the handler.
import { toErrors } from '../../core/issues.js';
import type { Errors } from '../../core/types.js';
import type { Focus } from '../../forms/draft/edits.js';
import { BUTTONS } from '../../html/generated-form.js';
import type { Form } from '../body/content.js';
import type { Answers, Course } from './answers.js';
import type { Pages } from './pages.js';
import { pageNumber, type Progress } from './progress.js';

/** A page to show. */
export interface Destination {
  readonly progress: Progress;
  readonly errors?: Errors | undefined;
  readonly focus?: Focus | undefined;
}

/** The whole value is valid. */
export interface Arrival {
  readonly value: unknown;
}

export class Navigator {
  /** Which pages are asked, once all has been validated. */
  #finalCourse: Course = [];

  constructor(
    private readonly pages: Pages,
    private readonly answers: Answers,
    private readonly progress: Progress,
  ) {}

  #to(at: number, isChanging = false): Progress {
    const { all, hasReview } = this.pages;
    return { at, seen: this.progress.seen, isChanging: isChanging && hasReview && at < all.length - 1 };
  }

  /** The page of a field, or of one beneath it. */
  #pageOf(name: string): number | undefined {
    const holds = (field: string): boolean =>
      name === field || name.startsWith(`${field}.`) || name.startsWith(`${field}[`);
    const at = this.pages.all.findIndex(({ fields }) => fields.some(holds));
    return at < 0 ? undefined : at;
  }

  get #isAtReview(): boolean {
    return this.pages.hasReview && this.progress.at === this.pages.all.length - 1;
  }

  /** "Back", "Change", or the way from an error to its field. None of them checks anything. */
  async follow(form: Form): Promise<Destination | undefined> {
    const { at, seen, isChanging } = this.progress;
    if (form.has(BUTTONS.back)) {
      const course = await this.answers.course((page) => page < at);
      const earlier = course.findLastIndex((isAsked, page) => page < at && (isAsked ?? seen.has(page)));
      return { progress: this.#to(earlier < 0 ? at : earlier) };
    }
    const name = form.get(BUTTONS.open);
    if (typeof name === 'string')
      return {
        progress: this.#to(this.#pageOf(name) ?? at, isChanging || this.#isAtReview),
        focus: { name },
      };
    if (!form.has(BUTTONS.change)) return undefined;
    return { progress: this.#to(pageNumber(form.get(BUTTONS.change), this.pages.all) ?? at, true) };
  }

  /** Errors that are found at the end open the first step that has one of their fields. */
  toErrors(errors: Errors): Destination {
    const pages = Object.keys(errors).flatMap((name) => this.#pageOf(name) ?? []);
    const asked = pages.filter((page) => this.#finalCourse[page] !== false);
    const at = asked.reduce((first, page) => Math.min(first, page), asked[0] ?? this.progress.at);
    return { progress: this.#to(at, this.progress.isChanging || this.#isAtReview), errors };
  }

  /** "Continue", or the button that sends the form. */
  async advance(): Promise<Destination | Arrival> {
    const { answers, progress } = this;
    const { all } = this.pages;
    const { at, seen, isChanging } = progress;
    if (!answers.isReadable || at === all.length - 1) return this.#finish();

    const isAnswered = (page: number): boolean => page <= at || (isChanging && seen.has(page));
    const course = await answers.course(isAnswered, async (page) =>
      page === all[at] ? answers.check(page.fields) : undefined,
    );
    const isWrong = (page: number): boolean =>
      !!course[page] && all[page]!.fields.some((name) => answers.isWrong(name));
    const needsVisit = (page: number): boolean =>
      !isAnswered(page) || isWrong(page) || page === all.length - 1;
    const next = course.findIndex((isAsked, page) => page > at && isAsked !== false && needsVisit(page));
    if (next < 0) return this.#finish();

    const errors = await this.#errorsSoFar(
      course,
      (page) => isAnswered(page) && (page <= at || !isWrong(page)),
    );
    if (!errors) return { progress: this.#to(next, isChanging) };
    // An earlier answer is wrong only if its hidden input was changed.
    const wrong = course.findIndex((_, page) => page < at && isWrong(page));
    return { progress: wrong < 0 ? progress : this.#to(wrong), errors };
  }

  #fieldsWhere(holds: (page: number) => boolean): string[] {
    return this.pages.all.flatMap(({ fields }, page) => (holds(page) ? fields : []));
  }

  async #errorsSoFar(course: Course, isAnswered: (page: number) => boolean): Promise<Errors | undefined> {
    const { all, whole, hasReview } = this.pages;
    const isDone = (page: number): boolean =>
      !!course[page] && isAnswered(page) && !(hasReview && page === all.length - 1);
    const skipped = this.#fieldsWhere((page) => course[page] === false);
    const toCome = this.#fieldsWhere((page) => course[page] !== false && !isDone(page));
    const names = whole.members.map(({ key }) => key as string).filter((name) => !toCome.includes(name));
    const checks = this.answers.dueChecks(all[this.progress.at]!, (name) => !toCome.includes(name));
    const result = await this.answers.errorsOf(names, skipped, checks);
    // A check may put its error on a field that it does not read, and that is yet to be asked.
    const isDue = (field: string): boolean =>
      !toCome.includes(all[this.#pageOf(field) ?? -1]?.fields[0] ?? '');
    const issues = result.ok ? [] : result.issues.filter(({ field }) => isDue(field));
    return issues.length ? toErrors(issues) : undefined;
  }

  async #finish(): Promise<Destination | Arrival> {
    const { all } = this.pages;
    const { at, seen } = this.progress;
    const ofThisPage = this.answers
      .dueChecks(all[at]!, () => true)
      .filter(({ blueprint }) => blueprint.reads);
    let spansThisPage = false;
    const { result, course } = await this.answers.validate(
      (check) => (spansThisPage ||= ofThisPage.includes(check)),
    );
    this.#finalCourse = course;
    if (!result.ok)
      return spansThisPage
        ? { progress: this.progress, errors: result.errors }
        : this.toErrors(result.errors);
    // No step can be skipped, even where all its fields may be left out.
    const unseen = course.findIndex((isAsked, page) => isAsked && !seen.has(page));
    return unseen < 0 ? { value: result.value } : { progress: this.#to(unseen, true) };
  }
}
