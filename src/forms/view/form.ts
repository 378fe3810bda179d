// The view of a whole form.
import { BRAND, Markup } from '../../core/markup.js';
import { localeOf } from '../../core/messages.js';
import { wordsOf } from '../../describe/annotations.js';
import { isTypedControl } from '../../html/control-text.js';
import { toHtml } from '../../html/escape.js';
import { BUTTONS, MARKS, type FormSettings } from '../../html/generated-form.js';
import { normalAttributes } from '../../widgets/call.js';
import type { WidgetErrors } from '../../widgets/types.js';
import type { Draft } from '../draft/draft.js';
import type { Focus } from '../draft/edits.js';
import type { RootPlan } from '../plan/plan.js';
import type { Plan } from '../plan/plan-types.js';
import { mayHold } from '../plan/reachable.js';
import type { FieldView, FormView, LookOptions, ViewAttributes } from '../types.js';
import type { Field } from './field.js';
import { viewsOf, withOwnGetters } from './handed-out.js';
import { ListField } from './list-field.js';
import { makeField } from './make-field.js';
import { attributesHtml, joinTokens, type Page } from './page.js';
import type { Spot } from './spot.js';
import { fieldsByName, nearestField, placeErrors, SUMMARY_PLACE, summaryHtml } from './summary.js';

/** What a page of a form in steps has beside its fields. */
export interface StepPage {
  /** The whole form, of which the page shows a part. */
  readonly whole: RootPlan;
  /** The fields of the other pages, as a form of their own, whose errors get a way there. */
  readonly others: RootPlan;
  readonly headingHtml: string;
  readonly reviewHtml: string;
  readonly isFirst: boolean;
  readonly sendsForm: boolean;
  /** The page's fields that are required in spite of their `optional`. */
  readonly required: readonly string[];
}

export interface FormContent extends Pick<LookOptions, 'submit' | 'attributes'> {
  readonly plan: RootPlan;
  readonly draft: Draft;
  readonly errors?: WidgetErrors | undefined;
  readonly hiddenHtml: string;
  readonly focus?: Focus | undefined;
  readonly step?: StepPage | undefined;
  readonly titlePrefix?: string | undefined;
}

const MEMBERS = ['fields', 'start', 'attributes', 'hidden', 'summary', 'review', 'buttons', 'end'] as const;

const isFile = ({ kind }: Plan): boolean => kind === 'file';

const takesBadInputAsBlank = (plan: Plan): boolean =>
  plan.kind === 'text' && plan.mayStayBlank && isTypedControl(plan.control);

export const rootSpot = ({ settings: { id } }: Page, draft: Draft): Spot => ({
  name: '',
  pattern: '',
  id,
  draft,
  holder: undefined,
  words: '',
  isReadOnly: false,
  isInRow: false,
});

function focusIdOf(root: Field, { name, isOnButton }: Focus): string | undefined {
  const field = nearestField(fieldsByName(root), name);
  const list = [...everyView(root)].find((each) => each instanceof ListField && each.name === name);
  return (isOnButton && (list as ListField | undefined)?.addButtonId) || field?.targetIdFor(name);
}

function* everyView(field: Field): Generator<Field> {
  yield field;
  for (const child of field.children) yield* everyView(child);
}

export class Form implements FormView {
  readonly id: string;
  readonly #page: Page;
  readonly #content: FormContent;
  readonly #root: Field;
  readonly #summaryItems: string;
  /** Whether it has buttons that get the form back, unchecked. */
  readonly #hasDrafts: boolean;
  #fields: Readonly<Record<string, FieldView>> | undefined;

  constructor(page: Page, content: FormContent) {
    const { plan, draft, errors = {}, focus, step } = content;
    this.id = page.settings.id;
    this.#page = page;
    this.#content = content;
    this.#root = makeField(plan, rootSpot(page, draft), page);
    const others =
      step && Object.keys(errors).length ? makeField(step.others, rootSpot(page, draft), page) : undefined;
    this.#summaryItems = placeErrors(errors, this.#root, others);
    page.focusId = focus && !this.#summaryItems ? focusIdOf(this.#root, focus) : undefined;
    const keeps = (each: Plan): boolean =>
      each.kind === 'file' && (each.isKeeper || !!page.settings.keepsFiles);
    this.#hasDrafts = !!step || mayHold(plan, (each) => each.kind === 'list' || keeps(each));
    withOwnGetters(this, MEMBERS);
  }

  get fields(): Readonly<Record<string, FieldView>> {
    return (this.#fields ??= viewsOf(this.#root.fields));
  }

  /** What `enhance` needs in order to check this page, and to write errors as it has them. */
  #settings(): FormSettings {
    const page = this.#page;
    const { step, titlePrefix } = this.#content;
    const { fields, depth } = page.settings.run.limits;
    return {
      error: page.error('{id}', '{messages}'),
      summary: summaryHtml(page, '{items}', false),
      linkClass: page.theme.classes.summaryLink,
      errorClasses: page.theme.errorClasses,
      limits: { fields, depth },
      locale: localeOf(page.state)?.tag,
      titlePrefix,
      unchecked: page.settings.readOnly ?? [],
      step: step && { fields: Object.keys(this.#root.fields), required: step.required },
    };
  }

  get attributes(): ViewAttributes {
    const { plan, step, attributes = {} } = this.#content;
    const { theme } = this.#page;
    const given = normalAttributes(attributes, 'formView');
    const all = {
      id: this.id,
      method: 'post',
      enctype: mayHold(step?.whole ?? plan, isFile) && 'multipart/form-data',
      // Turbo refuses a 200 in reply to a POST.
      'data-turbo': this.#hasDrafts && 'false',
      ...theme.formAttributes,
      // Only the browser can tell half a date, or letters in a number input, from a blank.
      ...(theme.formAttributes?.novalidate && mayHold(plan, takesBadInputAsBlank) && { novalidate: false }),
      ...given,
      class: joinTokens(theme.classes.form, given.class as string | undefined),
      [MARKS.form]: JSON.stringify(this.#settings()),
    };
    const entries = Object.entries(all).filter(([, value]) => value !== false && value !== undefined);
    return Object.fromEntries(entries) as ViewAttributes;
  }

  /** The Enter key presses a form's first button, which must not be one that adds or removes. */
  get hidden(): Markup {
    const mainButton = this.#hasDrafts ? '<button type="submit" hidden></button>' : '';
    return new Markup(mainButton + this.#content.hiddenHtml);
  }

  get start(): Markup {
    return new Markup(`<form${attributesHtml(this.attributes)}>${this.hidden.html}`);
  }

  get summary(): Markup {
    const list = this.#summaryItems && summaryHtml(this.#page, this.#summaryItems, true);
    return new Markup(list + SUMMARY_PLACE + (this.#content.step?.headingHtml ?? ''));
  }

  get review(): Markup {
    return new Markup(this.#content.step?.reviewHtml ?? '');
  }

  get buttons(): Markup {
    const page = this.#page;
    const { submit, step } = this.#content;
    const sendText = toHtml(wordsOf(submit, page.state) ?? page.text('submitButton'));
    const text = step && !step.sendsForm ? page.say('continueButton') : sendText;
    const main = page.element('button', 'submit', text, ' type="submit"');
    const back =
      step && !step.isFirst
        ? page.button('button', { name: BUTTONS.back, value: '1' }, page.say('backButton'))
        : '';
    return new Markup(page.element('div', 'buttons', back ? `${main} ${back}` : main));
  }

  get end(): Markup {
    return new Markup('</form>');
  }

  get html(): string {
    const root = this.#root;
    const fields = root.plan.kind === 'union' ? root.html : root.controlHtml();
    return (
      this.start.html + this.summary.html + this.review.html + fields + this.buttons.html + this.end.html
    );
  }

  get [BRAND](): true {
    return true;
  }

  toString(): string {
    return this.html;
  }

  toHTML(): string {
    return this.html;
  }
}
