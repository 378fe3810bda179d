// Decides where a POST to a form in steps leads: to a page, or to the handler.
import type { Errors } from '../../../core/types.js';
import type { Focus } from '../../../forms/draft/edits.js';
import { BUTTONS } from '../../../html/generated-form.js';
import { fieldsReadBy } from '../../../schema/reshape.js';
import type { Form } from '../../body/content.js';
import type { Answers } from './answers.js';
import { courseOf, type Course } from './course.js';
import type { Arrival } from '../flow.js';
import { fieldsWhere, isReview, pageOfField, type Pages } from './pages.js';
import { pageNumber, type Progress } from './progress.js';
import { errorsSoFar, type Standing } from './errors-so-far.js';
import { validateWhole } from './whole-value.js';

/** A page to show. */
export interface Destination {
  readonly progress: Progress;
  readonly errors?: Errors | undefined;
  readonly focus?: Focus | undefined;
}

export class Navigator {
  readonly #pages: Pages;
  /** Which pages are asked, once all has been validated. */
  #finalCourse: Course = [];

  constructor(
    private readonly answers: Answers,
    private readonly progress: Progress,
  ) {
    this.#pages = answers.pages;
  }

  /** A page from which "Continue" goes on through all the later ones. */
  #resumeAt(at: number): Progress {
    return { at, seen: this.progress.seen, isChanging: false };
  }

  /** A page from which "Continue" leads back to the review, if that is where the person has been. */
  #visit(at: number): Progress {
    const pages = this.#pages;
    const { seen, isChanging, at: from } = this.progress;
    const isDetour = pages.hasReview && (isChanging || isReview(pages, from));
    return { at, seen, isChanging: isDetour && !isReview(pages, at) };
  }

  /** "Back", "Change", or the way from an error to its field. None of them checks anything. */
  async follow(form: Form): Promise<Destination | undefined> {
    if (form.has(BUTTONS.back)) return this.#back();
    const name = form.get(BUTTONS.open);
    if (typeof name === 'string')
      return { progress: await this.#open(pageOfField(this.#pages, name)), focus: { name } };
    if (!form.has(BUTTONS.change)) return undefined;
    return { progress: await this.#open(pageNumber(form.get(BUTTONS.change), this.#pages.all)) };
  }

  async #back(): Promise<Destination> {
    const { at, seen } = this.progress;
    const course = await courseOf(this.answers, (page) => page < at);
    const earlier = course.findLastIndex((isAsked, page) => page < at && (isAsked ?? seen.has(page)));
    return { progress: this.#resumeAt(earlier < 0 ? at : earlier) };
  }

  /** A step that is skipped stays shut, since whatever was typed there would be dropped. */
  async #open(target: number | undefined): Promise<Progress> {
    if (target === undefined) return this.progress;
    const course = await courseOf(this.answers, (page) => page < target);
    return course[target] === false ? this.progress : this.#visit(target);
  }

  /** Errors that are found at the end open the first step that has one of their fields. */
  toErrors(errors: Errors): Destination {
    const names = Object.keys(errors).filter((name) => errors[name]?.length !== 0);
    const inError = new Set(names.map((name) => pageOfField(this.#pages, name)));
    const first = this.#pages.all.findIndex(
      (_, page) => inError.has(page) && this.#finalCourse[page] !== false,
    );
    return { progress: first < 0 ? this.progress : this.#visit(first), errors };
  }

  /** On the way back to the review, any page that has been shown counts. */
  #isAnswered(page: number): boolean {
    const { at, seen, isChanging } = this.progress;
    return isChanging ? seen.has(page) : page <= at;
  }

  #hasWrongAnswer(page: number): boolean {
    return this.#pages.all[page]!.fields.some((name) => this.answers.isWrong(name));
  }

  /** "Continue", or the button that sends the form. */
  async advance(): Promise<Destination | Arrival> {
    const { answers } = this;
    const { at } = this.progress;
    const last = this.#pages.all.length - 1;
    if (!answers.isReadable || at === last) return this.#finish();

    const course = await courseOf(
      answers,
      (page) => this.#isAnswered(page),
      (page) => page === at,
    );
    // A later step that is answered and in order is not asked again.
    const isBehind = (page: number): boolean =>
      !!course[page] &&
      this.#isAnswered(page) &&
      (page <= at || (page < last && !this.#hasWrongAnswer(page)));
    const isAhead = (page: number): boolean =>
      course[page] !== false && (page > at ? !isBehind(page) : !this.#isAnswered(page));
    const next = [...course.keys()].find(isAhead);
    if (next === undefined) return this.#finish();

    const errors = await errorsSoFar(answers, this.#standing(course, next, isBehind));
    return { progress: this.#visit(errors ? this.#pageInError(isBehind) : next), errors };
  }

  /**
   * An earlier answer can be wrong if its hidden input was changed, or a bound such as "today" has moved. A form-wide
   * check reports on the last page that it reads, since only from there can all its fields be reached.
   */
  #pageInError(isBehind: (page: number) => boolean): number {
    const { all } = this.#pages;
    const { group, failedChecks } = this.answers;
    const behind = [...all.keys()].filter(isBehind);
    const read = failedChecks.flatMap((check) => fieldsReadBy(check, group));
    const lastRead = behind.findLast((page) => all[page]!.fields.some((name) => read.includes(name)));
    return behind.find((page) => this.#hasWrongAnswer(page)) ?? Math.max(this.progress.at, lastRead ?? 0);
  }

  #standing(course: Course, next: number, isBehind: (page: number) => boolean): Standing {
    const pages = this.#pages;
    const { at } = this.progress;
    const isSkipped = (page: number): boolean => course[page] === false;
    const toCome = fieldsWhere(pages, (page) => !isSkipped(page) && !isBehind(page));
    return {
      justPassed: fieldsWhere(pages, (page) => page === at || (page > at && page < next && isSkipped(page))),
      skipped: fieldsWhere(pages, isSkipped),
      toCome: toCome.filter((name) => !pages.unasked.includes(name)),
    };
  }

  async #finish(): Promise<Destination | Arrival> {
    const { progress } = this;
    const { result, course } = await validateWhole(this.answers);
    this.#finalCourse = course;
    if (result.ok) {
      // No step can be skipped, even where all its fields may be left out.
      const unseen = course.findIndex((isAsked, page) => isAsked && !progress.seen.has(page));
      return unseen < 0 ? { value: result.value } : { progress: this.#visit(unseen) };
    }
    // A check that names a field of this page reports here, as it would on any earlier one.
    const { fields } = this.#pages.all[progress.at]!;
    const staysHere = this.answers.failedChecks.some(({ blueprint }) =>
      blueprint.reads?.some((name) => fields.includes(name)),
    );
    return staysHere ? { progress, errors: result.errors } : this.toErrors(result.errors);
  }
}
