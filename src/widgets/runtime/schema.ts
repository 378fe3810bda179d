// Finds a field in the `schema` of a widget. A template's variable of that name may well be something else,
// which is then ignored.
import { stateWith } from '../../core/state.js';
import { isRecord } from '../../core/type-guards.js';
import type { State } from '../../core/types.js';
import { isValidator, nodeOf } from '../../core/validator.js';
import { memo } from '../../i18n/memo.js';
import { findField, type Trail } from '../../names/find-field.js';
import { asLocale } from './formats.js';

/** A schema with the caller's state, as one argument of a helper. */
class SchemaInState {
  constructor(
    readonly schema: unknown,
    readonly state: object,
  ) {}
}

export const inState = (schema: unknown, state: unknown): unknown =>
  schema && isRecord(state) ? new SchemaInState(schema, state) : schema;

export function stateOf(schema: unknown, locale: unknown): State {
  if (!(schema instanceof SchemaInState)) return { locale: asLocale(locale) };
  return stateWith(schema.state, { locale: asLocale(locale) ?? asLocale((schema.state as State).locale) });
}

/** A field's label, control and error ask for one name in turn, and each page for the same names. */
const finders = /* @__PURE__ */ new WeakMap<object, (name: string) => Trail>();

const NOWHERE: Trail = { path: [], nodes: [], field: undefined };

export function trailOf(given: unknown, name: string): Trail {
  const schema = given instanceof SchemaInState ? given.schema : given;
  if (!isValidator(schema)) return NOWHERE;
  const root = nodeOf(schema, 'widget');
  if (!finders.has(root))
    finders.set(
      root,
      memo((each) => findField(root, each)),
    );
  return finders.get(root)!(name);
}
