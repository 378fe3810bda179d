export { Markup } from '../core/markup.js';
export {
  defaultFormatter,
  escapeFormatter,
  escapenlFormatter,
  ignoreFormatter,
  noneFormatter,
  type ErrorFormatter,
} from './formatters.js';
export type { FillLimits } from './limits.js';
export type { FillDefaults, FillErrors, FillOptions, SeenControl } from './options.js';
export { rename } from './rename.js';
export { prepare, render, type PreparedPage } from './render.js';
export { FillingParser, fillStream } from './stream.js';
export { parseSchema, type ParseSchemaOptions } from './schema/parse-schema.js';
