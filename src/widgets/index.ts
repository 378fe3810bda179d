export { Markup } from '../core/markup.js';
export { widget } from './factory.js';
export { templateHelpers } from './template-helpers.js';
export type { Dialect, TemplateTag } from './preprocess/dialect.js';
export type { PreprocessOptions, TemplateLoader } from './preprocess/options.js';
export { preprocessWith } from './preprocess/preprocess.js';
export { TemplateError } from './preprocess/template-error.js';
export { tag } from './tag.js';
export type {
  Attributes,
  Choices,
  Content,
  CustomWidget,
  FactoryOptions,
  Field,
  FieldWidgets,
  FormatProvider,
  FormWidgets,
  WidgetErrors,
  WidgetOptions,
  Widgets,
} from './types.js';
