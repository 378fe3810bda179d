export { fieldsMatch, type FieldsMatchOptions } from './fields-match.js';
export { forEach, type ForEachOptions } from './for-each.js';
export { decodeForm, encodeForm, nestedVariables, type NestedVariablesOptions } from './form-data.js';
export type { FormValidator } from '../validators/form-validator.js';
export { all, pipe } from './pipe.js';
export type { Fields, Schema, SchemaOptions } from './schema-types.js';
export { schema } from './schema.js';
