export { defineValidator } from './core/define-validator.js';
export type { Constraints, Context, Definition, JsonSchema } from './core/definition.js';
export type { Control, FieldOptions, Wording } from './core/field-options.js';
export type { Configurable, Infer } from './core/inference.js';
export { Invalid } from './core/invalid.js';
export { FORM_ERROR } from './core/paths.js';
export type { Failure } from './core/outcome.js';
export type {
  CommonOptions,
  Errors,
  Issue,
  KnownState,
  Limits,
  Locale,
  Message,
  Messages,
  Path,
  Result,
  State,
  Time,
  Validator,
} from './core/types.js';
export { Markup } from './core/markup.js';
export { constraints } from './describe/constraints.js';
export {
  toJsonSchema,
  withJsonSchema,
  type JsonSchemaOptions,
} from './describe/json-schema/to-json-schema.js';
export { toJson } from './describe/to-json.js';
export { encodeForm } from './names/encode.js';
export * from './schema/index.js';
export * from './validators/index.js';
