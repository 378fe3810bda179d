import type { Theme } from './theme.js';

const blockOf = (type: 'radio' | 'checkbox'): string =>
  type === 'radio' ? 'govuk-radios' : 'govuk-checkboxes';

/**
 * The markup of GOV.UK Frontend. Your page brings its stylesheet, and needs none of its scripts.
 * @example formView(signup, { theme: govuk })
 */
export const govuk: Theme = {
  classes: {
    field: 'govuk-form-group',
    label: 'govuk-label',
    legend: 'govuk-fieldset__legend',
    groupLegend: 'govuk-fieldset__legend govuk-fieldset__legend--m',
    rowLegend: 'govuk-fieldset__legend govuk-fieldset__legend--s',
    hint: 'govuk-hint',
    input: 'govuk-input',
    textarea: 'govuk-textarea',
    select: 'govuk-select',
    file: 'govuk-file-upload',
    radio: 'govuk-radios__input',
    checkbox: 'govuk-checkboxes__input',
    radios: 'govuk-radios',
    checkboxes: 'govuk-checkboxes',
    dateParts: 'govuk-date-input',
    datePart: 'govuk-date-input__item',
    dateInput: 'govuk-input govuk-date-input__input govuk-input--width-2',
    yearInput: 'govuk-input govuk-date-input__input govuk-input--width-4',
    keptFile: 'govuk-body govuk-!-margin-bottom-2 govuk-!-text-break-word',
    row: 'govuk-inset-text govuk-!-margin-top-0 govuk-!-margin-bottom-4',
    buttons: 'govuk-button-group',
    submit: 'govuk-button',
    button: 'govuk-button govuk-button--secondary govuk-!-margin-bottom-2',
    link: 'govuk-button govuk-button--secondary govuk-!-display-block govuk-!-margin-top-2 govuk-!-margin-bottom-2',
    hiddenText: 'govuk-visually-hidden',
    heading: 'govuk-heading-l',
    caption: 'govuk-caption-l govuk-!-margin-top-0',
    reviewHeading: 'govuk-heading-m govuk-!-margin-bottom-2',
    answers: 'govuk-summary-list',
    innerAnswers:
      'govuk-summary-list govuk-summary-list--no-border govuk-!-display-block govuk-!-margin-bottom-0 govuk-!-padding-left-3',
    answerRow: 'govuk-summary-list__row',
    question: 'govuk-summary-list__key',
    answer: 'govuk-summary-list__value',
  },
  errorClasses: {
    field: 'govuk-form-group--error',
    input: 'govuk-input--error',
    textarea: 'govuk-textarea--error',
    select: 'govuk-select--error',
    file: 'govuk-file-upload--error',
  },
  // Its design system wants its own errors, and never the browser's bubbles.
  formAttributes: { novalidate: true },
  head: '',
  field: ({ attributes, label, hint, errors, control }) =>
    `<div${attributes}>${label}${hint}${errors}${control}</div>`,
  fieldset: ({ attributes, fieldsetAttributes, label, hint, errors, control }) =>
    `<div${attributes}><fieldset class="govuk-fieldset"${fieldsetAttributes}>` +
    `${label}${hint}${errors}${control}</fieldset></div>`,
  choice({ type, control, id, text, hint }) {
    const block = blockOf(type);
    const label = `<label class="govuk-label ${block}__label" for="${id}">${text}</label>`;
    const help = hint ? `<div class="govuk-hint ${block}__hint" id="${hint.id}">${hint.text}</div>` : '';
    // Its stylesheet draws each box at the left, so in any language the words must start there.
    return `<div class="${block}__item" dir="ltr">${control}${label}${help}</div>`;
  },
  branch: ({ attributes, fields }) => `<div class="govuk-radios__conditional"${attributes}>${fields}</div>`,
  error: ({ id, prefix, messages }) =>
    `<p class="govuk-error-message" id="${id}"><span class="govuk-visually-hidden">${prefix} </span>${messages}</p>`,
  summary: ({ attributes, heading, items }) =>
    `<div class="govuk-error-summary"${attributes}><h2 class="govuk-error-summary__title">${heading}</h2>` +
    `<div class="govuk-error-summary__body"><ul class="govuk-list govuk-error-summary__list govuk-!-padding-0">${items}</ul></div></div>`,
  page: ({ attributes, head, content }) =>
    `<!doctype html><html class="govuk-template"${attributes}><head>${head}</head><body class="govuk-template__body">` +
    `<div class="govuk-width-container"><main class="govuk-main-wrapper"><div class="govuk-grid-row">` +
    `<div class="govuk-grid-column-two-thirds">${content}</div></div></main></div></body></html>`,
};
