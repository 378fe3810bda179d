export { defineValidator } from './core/define-validator.js';
export type { Constraints, Context, Definition, JsonSchema } from './core/definition.js';
export type { Annotations, Control, FieldOptions, Wording } from './core/field-options.js';
export type { Configurable, Infer, InferInput, ValidatorOf } from './core/inference.js';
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

// Inferred types mention these, so a project that emits declarations must be able to name them.
export type { ValidatorKind } from './core/inference.js';
export type { Aside } from './core/input-types.js';
export type { ExactOptions, TypedOptions, Unchanged, WithOptions } from './core/option-types.js';
export type { Around, Converter } from './core/traits.js';
export type { SelfDescribing } from './describe/json-schema/to-json-schema.js';
export type { TranslatedLocale } from './i18n/locale.js';
export type { Foreign, ListOf, RecordOf, TupleOf } from './schema/container-types.js';
export type { MayBeAbsent } from './schema/optional-types.js';
export type { PipeValue } from './schema/pipe-types.js';
export type { PartialField, Takes } from './schema/schema-types.js';
export type { UnionOf } from './schema/tagged-union-types.js';
export type { OneOf, OneOrMany } from './validators/choice/one-of-types.js';
export type { Reads } from './validators/form-validator.js';
