// All that is worked out once for a schema: its compiled variants, and which fields are its own.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compile } from '../compile/index.js';
import type { Node } from '../core/blueprint.js';
import { assertOption } from '../core/option-checks.js';
import { isRecord } from '../core/type-guards.js';
import type { Limits, Validator } from '../core/types.js';
import { isValidator, nodeOf } from '../core/validator.js';
import { parseName } from '../names/grammar.js';
import { coercing } from '../schema/coercing.js';
import { fromStandard, nestedVariables, pipe, schema as schemaOf } from '../schema/index.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import { isClosed, isUnknownField, skippingUnknown, strayAt } from '../schema/unknown-fields.js';
import { string } from '../validators/text/string.js';
import { foreignFields, type ForeignFields } from './foreign-fields.js';

export interface Plan {
  readonly plain: Validator;
  readonly node: Node;
  /** The compiled validator for one kind of input. */
  validator(isForm: boolean, ignoresUnknown: boolean, limits: Limits): Validator;
  /** Whether the schema would refuse a form's field as unknown. */
  refuses(name: string): boolean;
  /** Whether a form's field is the schema's own, or `undefined` where that cannot be told. */
  knows(name: string): boolean | undefined;
  /** JSON without the keys that the schema would refuse as unknown. */
  prune(json: unknown): unknown;
}

function prune(json: unknown, node: Node | undefined): unknown {
  if (node && Array.isArray(json)) return json.map((item, index) => prune(item, node.child(index)));
  if (!node || !isRecord(json)) return json;
  const entries = Object.entries(json).filter(([key]) => node.child(key) || !isClosed(node));
  return Object.fromEntries(entries.map(([key, value]) => [key, prune(value, node.child(key))]));
}

function ownFields(node: Node): Pick<Plan, 'refuses' | 'knows' | 'prune'> {
  return {
    refuses: (name) => isUnknownField(node, name),
    knows(name) {
      const at = strayAt(node, name);
      if (at && (isClosed(at) || (at.options as SchemaOptions).allowExtraFields)) return false;
      // A record takes any name, so also that of a token.
      return at === node || node.child('') ? undefined : true;
    },
    prune: (json) => prune(json, node),
  };
}

/** Decodes a form, without splitting a declared name such as `line-1`. */
const decoderFor = (fields: ForeignFields | undefined): Validator =>
  nestedVariables({
    schema: schemaOf(Object.fromEntries([...(fields?.keys ?? [])].map((key) => [key, string()]))),
  });

function othersFields(fields: ForeignFields | undefined): Pick<Plan, 'refuses' | 'knows' | 'prune'> {
  const knows = (name: string): boolean | undefined =>
    fields && (fields.keys.has(name) || fields.keys.has(String(parseName(name, 8)[0])));
  return {
    refuses: (name) => !!fields?.closed && !knows(name),
    knows,
    prune: (json) =>
      fields?.closed && isRecord(json)
        ? Object.fromEntries(Object.entries(json).filter(([key]) => fields.keys.has(key)))
        : json,
  };
}

function createPlan(schema: StandardSchemaV1): Plan {
  const isOwn = isValidator(schema);
  const plain = isOwn ? (schema as Validator) : (fromStandard(schema) as Validator);
  const node = nodeOf(plain, 'readSubmission');
  const declared = isOwn ? undefined : foreignFields(schema);
  const variants = new Map<string, Validator>();

  function variant(isForm: boolean, ignoresUnknown: boolean, limits: Limits): Validator {
    const base = ignoresUnknown ? skippingUnknown(plain) : plain;
    if (!isForm) return base.with({ limits });
    return coercing((isOwn ? base : pipe(decoderFor(declared), base)).with({ limits }));
  }

  return {
    ...(isOwn ? ownFields(node) : othersFields(declared)),
    plain,
    node,
    validator(isForm, ignoresUnknown, { depth, fields, issues }) {
      const key = [isForm, ignoresUnknown, depth, fields, issues].join();
      if (!variants.has(key))
        variants.set(key, compile(variant(isForm, ignoresUnknown, { depth, fields, issues })));
      return variants.get(key)!;
    },
  };
}

const plans = /* @__PURE__ */ new WeakMap<object, Plan>();

export function planOf(schema: StandardSchemaV1): Plan {
  if (!plans.has(schema)) {
    assertOption(schema?.['~standard'], 'readSubmission', 'expected a validator or a Standard Schema');
    plans.set(schema, createPlan(schema));
  }
  return plans.get(schema)!;
}
