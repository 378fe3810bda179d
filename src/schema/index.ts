export type { FormValidator } from '../validators/form-validator.js';
export { check, type CheckOptions } from './check.js';
export { fieldsMatch, type FieldsMatchOptions } from './form-wide/fields-match.js';
export { any, firstOf } from './first-of.js';
export { forEach, type ForEachOptions } from './for-each.js';
export { decodeForm, nestedVariables, type NestedVariablesOptions } from './nested-variables.js';
export { fromStandard } from './from-standard.js';
export { lazy } from './lazy.js';
export { optional } from './optional.js';
export { all, pipe } from './pipe.js';
export { record, type RecordOptions } from './record.js';
export {
  requireIfMatching,
  requireIfMissing,
  requireIfPresent,
  type RequireIfMatchingOptions,
  type RequireIfOptions,
} from './form-wide/require-if.js';
export type { Fields, Schema, SchemaOptions } from './schema-types.js';
export { schema } from './schema.js';
export { simpleFormValidator, type SimpleFormValidatorOptions } from './form-wide/simple-form-validator.js';
export { taggedUnion, type TaggedUnionOptions } from './tagged-union.js';
export { tuple } from './tuple.js';
