export { formView } from './form-view.js';
export { bootstrap } from './themes/bootstrap.js';
export { govuk } from './themes/govuk.js';
export { plain } from './themes/plain.js';
export type { ChoiceHtml, FieldHtml, FieldsetHtml, PageHtml, Theme, ThemePart } from './themes/theme.js';
export type { ChoiceView, FieldParts, FieldView, FieldViews, FormView, FormViewOptions } from './types.js';
