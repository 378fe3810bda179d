import type { Theme } from './theme.js';

const INVALID = 'is-invalid';

/**
 * The markup of Bootstrap 5. Your page brings its stylesheet.
 * @example formView(signup, { theme: bootstrap })
 */
export const bootstrap: Theme = {
  classes: {
    form: 'text-break',
    field: 'mb-3',
    label: 'form-label',
    legend: 'form-label fs-6',
    groupLegend: 'fs-5 fw-semibold',
    rowLegend: 'fs-6 fw-semibold',
    hint: 'form-text',
    optional: 'text-body-secondary fs-6 fw-normal',
    input: 'form-control',
    textarea: 'form-control',
    select: 'form-select',
    file: 'form-control',
    radio: 'form-check-input',
    checkbox: 'form-check-input',
    dateParts: 'row g-2',
    datePart: 'col-4 col-sm-3',
    dateInput: 'form-control',
    yearInput: 'form-control',
    // The right-to-left stylesheet has no `text-break`, and a file's name may be one long word.
    keptFile: 'd-flex flex-wrap align-items-baseline column-gap-3 mb-2 overflow-x-auto',
    readOnly: 'bg-body-secondary',
    row: 'border rounded px-3 pt-3 mb-3',
    buttons: 'd-flex flex-wrap gap-2 mt-4',
    submit: 'btn btn-primary',
    button: 'btn btn-outline-secondary',
    link: 'btn btn-link p-0 text-start align-baseline',
    removeButton: 'mb-3',
    summaryLink: 'alert-link',
    hiddenText: 'visually-hidden',
    heading: 'h2 mb-4',
    caption: 'text-body-secondary mb-1',
    reviewHead: 'd-flex justify-content-between align-items-baseline gap-3 mt-4',
    reviewHeading: 'h5',
    answers: 'mb-3',
    innerAnswers: 'mb-0 ps-3',
    answerRow: 'row g-0 border-top py-2',
    question: 'col-sm-4',
    answer: 'col-sm-8 mb-0',
    groupQuestion: 'col-12 mb-2',
    groupAnswer: 'col-12 mb-0',
  },
  errorClasses: {
    input: INVALID,
    textarea: INVALID,
    select: INVALID,
    file: INVALID,
    radio: INVALID,
    checkbox: INVALID,
  },
  head: '',
  field: ({ attributes, label, hint, errors, control }) =>
    `<div${attributes}>${label}${control}${errors}${hint}</div>`,
  fieldset({ attributes, fieldsetAttributes, label, hint, errors, control }) {
    // A legend floats, and would push a row of inputs aside.
    const head = `${label}<div class="clearfix"></div>${hint && `<div class="mb-2">${hint}</div>`}`;
    return `<div${attributes}><fieldset${fieldsetAttributes}>${head}${control}${errors}</fieldset></div>`;
  },
  choice: ({ control, id, text, hint }) =>
    `<div class="form-check">${control}<label class="form-check-label" for="${id}">${text}</label>` +
    `${hint ? `<div class="form-text mt-0" id="${hint.id}">${hint.text}</div>` : ''}</div>`,
  branch: ({ attributes, fields }) => `<div class="ms-2 ps-3 mt-2 border-start"${attributes}>${fields}</div>`,
  // Bootstrap shows feedback only right beside an invalid control, which that of a group is not.
  error: ({ id, prefix, messages }) =>
    `<div class="invalid-feedback d-block" id="${id}"><span class="visually-hidden">${prefix} </span>${messages}</div>`,
  summary: ({ attributes, heading, items }) =>
    `<div class="alert alert-danger"${attributes}><h2 class="alert-heading h5">${heading}</h2>` +
    `<ul class="mb-0">${items}</ul></div>`,
  page: ({ attributes, head, content }) =>
    `<!doctype html><html${attributes}><head>${head}</head><body><main class="container py-4 py-md-5">` +
    `<div class="col-md-9 col-lg-6 mx-auto">${content}</div></main></body></html>`,
};
