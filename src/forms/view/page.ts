// What all the fields of one view share: its theme, its words, and the small pieces of HTML that they are made of.
import type { Markup } from '../../core/markup.js';
import { localeOf } from '../../core/messages.js';
import type { Run } from '../../core/run.js';
import type { State } from '../../core/types.js';
import { choiceInWords } from '../../describe/annotations.js';
import { fillHtml, MARKS } from '../../html/generated-form.js';
import { attribute } from '../../widgets/runtime/attributes.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import type { Entry } from '../draft/entries.js';
import { wordMessages } from '../messages.js';
import type { ChoicePlan, ListPlan } from '../plan/plan-types.js';
import type { Theme, ThemePart } from '../themes/theme.js';
import type { FieldView, ViewAttributes } from '../types.js';

export type Word = keyof typeof wordMessages;

export type WordedChoices = readonly (readonly [sent: string, label: string | Markup])[];

export interface PageSettings {
  readonly id: string;
  readonly theme: Theme;
  readonly run: Run;
  readonly replace?: Readonly<Record<string, ((field: FieldView) => Markup) | undefined>> | undefined;
  readonly readOnly?: readonly string[] | undefined;
  /** Whether a plain `file()` is kept, as a `fileUploadKeeper()` always is. */
  readonly keepsFiles?: boolean | undefined;
}

export function attributesHtml(attributes: Readonly<Record<string, unknown>>): string {
  let html = '';
  for (const name in attributes) {
    const value = attributes[name];
    html += typeof value === 'string' ? ` ${name}="${escapeText(value)}"` : attribute(name, value);
  }
  return html;
}

export const inputHtml = (attributes: ViewAttributes): string => `<input${attributesHtml(attributes)} />`;

export const hiddenInputs = (entries: readonly Entry[]): string =>
  entries
    .map(([name, text]) => `<input type="hidden" name="${escapeText(name)}" value="${escapeText(text)}" />`)
    .join('');

export const mark = (name: keyof typeof MARKS, value = ''): string =>
  ` ${MARKS[name]}="${escapeText(value)}"`;

export const joinTokens = (a: string | undefined, b: string | undefined): string | undefined =>
  a && b ? `${a} ${b}` : a || b || undefined;

export const classHtml = (classes: string | undefined): string =>
  classes ? ` class="${escapeText(classes)}"` : '';

const WORD_OF_CHOICE: Readonly<Record<string, Word>> = {
  true: 'yesChoice',
  yes: 'yesChoice',
  false: 'noChoice',
  no: 'noChoice',
};

export class Page {
  readonly theme: Theme;
  readonly state: State;
  /** The id of the element that gets the focus when the page loads. */
  focusId: string | undefined;
  readonly #texts = new Map<string, string>();
  readonly #choices = new Map<ChoicePlan, WordedChoices>();
  readonly #listKeys = new Map<ListPlan, number>();

  constructor(readonly settings: PageSettings) {
    this.theme = settings.theme;
    this.state = settings.run.state;
  }

  /** A message in the page's language, with its placeholders still open. */
  translate(message: string): string {
    if (!this.#texts.has(message))
      this.#texts.set(message, localeOf(this.state)?.message(message) ?? message);
    return this.#texts.get(message)!;
  }

  text(word: Word): string {
    return this.translate(wordMessages[word]);
  }

  /** One of our words as HTML. `parts` are HTML too. */
  say(word: Word, parts?: Readonly<Record<string, string>>): string {
    const html = escapeText(this.text(word));
    return parts ? fillHtml(html, parts) : html;
  }

  number(value: number | string): string {
    return localeOf(this.state)?.writeNumber(String(value)) ?? String(value);
  }

  /** The choices of a field with their words. All the rows of a list share them. */
  choicesOf(plan: ChoicePlan): WordedChoices {
    if (!this.#choices.has(plan)) {
      const wordsFor = (sent: string): string =>
        Object.hasOwn(WORD_OF_CHOICE, sent) ? this.text(WORD_OF_CHOICE[sent]!) : choiceInWords(sent);
      const choices = plan
        .choices(this.state)
        .map(([sent, label]) => [sent, label ?? wordsFor(sent)] as const);
      this.#choices.set(plan, choices);
    }
    return this.#choices.get(plan)!;
  }

  /** The number that the template of a list's new row is known by. */
  keyOf(list: ListPlan): number {
    if (!this.#listKeys.has(list)) this.#listKeys.set(list, this.#listKeys.size);
    return this.#listKeys.get(list)!;
  }

  classOf(part: ThemePart): string {
    return classHtml(this.theme.classes[part]);
  }

  element(name: string, part: ThemePart, content: string, attributes = ''): string {
    return `<${name}${this.classOf(part)}${attributes}>${content}</${name}>`;
  }

  /** A button that sends the form unchecked. */
  button(part: 'button' | 'link', attributes: ViewAttributes, content: string, role?: ThemePart): string {
    const autofocus = attributes.id !== undefined && attributes.id === this.focusId;
    const all = { type: 'submit', ...attributes, formnovalidate: true, autofocus };
    const { classes } = this.theme;
    return `<button${classHtml(joinTokens(classes[part], role && classes[role]))}${attributesHtml(all)}>${content}</button>`;
  }

  error(id: string, messages: string): string {
    return this.theme.error({
      id,
      prefix: this.say('errorPrefix'),
      messages: `<span${mark('messages')}>${messages}</span>`,
    });
  }
}
