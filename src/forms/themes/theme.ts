// What a theme is. Its functions take HTML and give HTML: all that they are handed is escaped already.
import type { InvalidPart } from '../../html/generated-form.js';
import type { FieldView } from '../types.js';

/** The elements that a theme gives classes to. */
export type ThemePart =
  | InvalidPart
  | 'form'
  | 'label'
  /** That of a group or a list, where `legend` is that of one question with several controls. */
  | 'groupLegend'
  | 'legend'
  | 'hint'
  | 'optional'
  | 'radios'
  | 'checkboxes'
  | 'dateParts'
  | 'datePart'
  | 'dateInput'
  | 'yearInput'
  | 'keptFile'
  /** This is added to a control that is read-only. */
  | 'readOnly'
  | 'row'
  | 'rowLegend'
  | 'buttons'
  | 'submit'
  /** Any other button, and of those the ones that look like a link. */
  | 'button'
  | 'link'
  /** These two are added to `link`, on the button of a row and on each link or button in the summary. */
  | 'removeButton'
  | 'summaryLink'
  /** Text for screen readers alone. */
  | 'hiddenText'
  | 'heading'
  | 'caption'
  | 'reviewHead'
  | 'reviewHeading'
  | 'answers'
  /** Those of a group or a row. */
  | 'innerAnswers'
  | 'answerRow'
  | 'question'
  | 'answer'
  /** These two take the place of `question` and `answer` for a group or a row, if the theme has them. */
  | 'groupQuestion'
  | 'groupAnswer';

export interface FieldHtml {
  /** For the outermost element, with a space before each. They include the class `field`. */
  readonly attributes: string;
  readonly label: string;
  readonly hint: string;
  readonly errors: string;
  readonly control: string;
}

export interface FieldsetHtml extends FieldHtml {
  /** For the `<fieldset>`, whose first child must be `label`. */
  readonly fieldsetAttributes: string;
}

export interface ChoiceHtml {
  readonly type: 'radio' | 'checkbox';
  readonly control: string;
  /** The id of the control, for the label's `for`. */
  readonly id: string;
  /** The words of the label. */
  readonly text: string;
  /** Only a single checkbox and the branch of a union have one. */
  readonly hint: { readonly id: string; readonly text: string } | undefined;
}

export interface PageHtml {
  /** `lang` and `dir`, for `<html>`. */
  readonly attributes: string;
  /** The whole content of `<head>`. */
  readonly head: string;
  /** The heading and the form. */
  readonly content: string;
}

/**
 * The markup of a form. Extend one by spreading it.
 * @example const mine: Theme = { ...plain, classes: { ...plain.classes, submit: 'button primary' } };
 */
export interface Theme {
  readonly classes: Readonly<Partial<Record<ThemePart, string>>>;
  /** The classes that are added while a field is in error. */
  readonly errorClasses: Readonly<Partial<Record<InvalidPart, string>>>;
  /** More attributes of the `<form>`. */
  readonly formAttributes?: Readonly<Record<string, string | boolean>> | undefined;
  /** HTML for the `<head>` of the default page, such as the link to a stylesheet. */
  readonly head: string;
  /** A field with one control. */
  field(html: FieldHtml, field: FieldView): string;
  /** A field with several controls, a group or a list. */
  fieldset(html: FieldsetHtml, field: FieldView): string;
  /** One radio or checkbox. */
  choice(html: ChoiceHtml): string;
  /** The fields that belong to a branch of a union. */
  branch(html: { readonly attributes: string; readonly fields: string }): string;
  /** The messages of a field, as one element with this id. `prefix` is "Error:", for screen readers. */
  error(html: { readonly id: string; readonly prefix: string; readonly messages: string }): string;
  /** The list of all errors, as one element. `items` are `<li>` elements, for a `<ul>`. */
  summary(html: { readonly attributes: string; readonly heading: string; readonly items: string }): string;
  /** The default page of `formRoute`, from its doctype on. */
  page(html: PageHtml): string;
}
