import { PLAIN_STYLESHEET } from './plain-stylesheet.js';
import type { Theme } from './theme.js';

/**
 * The default theme. Its stylesheet is `formtrip/forms/plain.css`.
 * @example formView(signup, { theme: { ...plain, classes: { ...plain.classes, submit: 'primary' } } })
 */
export const plain: Theme = {
  classes: {
    form: 'ft-form',
    field: 'ft-field',
    label: 'ft-label',
    legend: 'ft-label',
    groupLegend: 'ft-legend',
    rowLegend: 'ft-label',
    hint: 'ft-hint',
    optional: 'ft-optional',
    input: 'ft-input',
    textarea: 'ft-input',
    select: 'ft-input',
    file: 'ft-file',
    dateParts: 'ft-date',
    dateInput: 'ft-input',
    yearInput: 'ft-input',
    keptFile: 'ft-kept',
    row: 'ft-row',
    buttons: 'ft-buttons',
    submit: 'ft-button ft-primary',
    button: 'ft-button',
    link: 'ft-link',
    hiddenText: 'ft-unseen',
    heading: 'ft-heading',
    caption: 'ft-caption',
    reviewHead: 'ft-review',
    answers: 'ft-answers',
    innerAnswers: 'ft-answers',
  },
  errorClasses: { field: 'ft-invalid' },
  head: `<style>${PLAIN_STYLESHEET}</style>`,
  field: ({ attributes, label, hint, errors, control }) =>
    `<div${attributes}>${label}${hint}${errors}${control}</div>`,
  fieldset({ attributes, fieldsetAttributes, label, hint, errors, control }, field) {
    // Without a frame, nothing would show where a group ends.
    const content = field.control === 'group' ? `<div class="ft-group">${control}</div>` : control;
    return `<div${attributes}><fieldset${fieldsetAttributes}>${label}${hint}${errors}${content}</fieldset></div>`;
  },
  choice: ({ control, id, text, hint }) =>
    `<div class="ft-choice">${control}<label for="${id}">${text}</label>` +
    `${hint ? `<div class="ft-hint" id="${hint.id}">${hint.text}</div>` : ''}</div>`,
  branch: ({ attributes, fields }) => `<div class="ft-branch"${attributes}>${fields}</div>`,
  error: ({ id, prefix, messages }) =>
    `<div class="ft-error" id="${id}"><span class="ft-unseen">${prefix} </span>${messages}</div>`,
  summary: ({ attributes, heading, items }) =>
    `<div class="ft-summary"${attributes}><h2>${heading}</h2><ul>${items}</ul></div>`,
  page: ({ attributes, head, content }) =>
    `<!doctype html><html${attributes}><head>${head}</head><body class="ft-page"><main>${content}</main></body></html>`,
};
