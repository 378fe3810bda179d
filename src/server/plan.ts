// All that is worked out once for a schema: its compiled variants, and which fields are its own.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compile } from '../compile/index.js';
import type { Node } from '../core/blueprint.js';
import { assertOption } from '../core/option-checks.js';
import { isPure } from '../core/shape.js';
import { isRecord } from '../core/type-guards.js';
import type { Limits, Validator } from '../core/types.js';
import { isValidator, nodeOf } from '../core/validator.js';
import { parseName } from '../names/grammar.js';
import { isOwnField } from '../names/own-fields.js';
import { coercing } from '../schema/coercing.js';
import { foreignFields, type ForeignFields } from '../schema/foreign-guide.js';
import { fromStandard } from '../schema/from-standard.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import { isClosed, isUnknownField, skippingUnknown, strayAt } from '../schema/unknown-fields.js';
import { rememberingNames } from './remembering-names.js';
import { uploadsOf, type Uploads } from './uploads.js';

/** A kind of input. */
export interface Reading {
  readonly isForm: boolean;
  readonly ignoresUnknown: boolean;
}

export interface Plan {
  readonly plain: Validator;
  readonly node: Node;
  /** Whether it runs no code of the user's, and so never has to wait. */
  readonly isPure: boolean;
  readonly uploads: Uploads;
  /** The compiled validator for one kind of input. */
  validator(reading: Reading, limits: Limits): Validator;
  /** Whether the schema would refuse a form's field as unknown. */
  refuses(name: string): boolean;
  /** Whether a form's field is the schema's own, or `undefined` where that cannot be told. */
  knows(name: string): boolean | undefined;
  /** JSON without the keys that the schema would refuse as unknown. */
  prune(json: unknown): unknown;
}

type Fields = Pick<Plan, 'refuses' | 'knows' | 'prune'>;

function prune(json: unknown, node: Node | undefined): unknown {
  if (node && Array.isArray(json)) return json.map((item, index) => prune(item, node.child(index)));
  if (!node || !isRecord(json)) return json;
  const entries = Object.entries(json).filter(([key]) => node.child(key) || !isClosed(node));
  return Object.fromEntries(entries.map(([key, value]) => [key, prune(value, node.child(key))]));
}

function ownFields(node: Node): Fields {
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

function othersFields(fields: ForeignFields | undefined): Fields {
  const isDeclared = (name: string): boolean =>
    fields!.keys.has(name) || fields!.keys.has(String(parseName(name, 8)[0]));
  const isClosed = fields?.others === 'refuse';
  return {
    refuses: (name) => isClosed && !isOwnField(name) && !isDeclared(name),
    // Like a record, a schema that checks all other keys takes the name of a token too.
    knows: (name) => fields && (isDeclared(name) || (fields.others === 'check' ? undefined : false)),
    prune: (json) =>
      isClosed && isRecord(json)
        ? Object.fromEntries(Object.entries(json).filter(([key]) => fields.keys.has(key)))
        : json,
  };
}

function createPlan(schema: StandardSchemaV1): Plan {
  const isOwn = isValidator(schema);
  const plain = isOwn ? (schema as Validator) : (fromStandard(schema) as Validator);
  const node = nodeOf(plain, 'readSubmission');
  const fields = isOwn ? ownFields(node) : othersFields(foreignFields(schema));
  const variants = new Map<string, Validator>();

  function variant({ isForm, ignoresUnknown }: Reading, limits: Limits): Validator {
    const limited = (ignoresUnknown ? skippingUnknown(plain) : plain).with({ limits });
    return isForm ? coercing(limited) : limited;
  }

  return {
    ...fields,
    refuses: rememberingNames(fields.refuses),
    plain,
    node,
    isPure: isPure(node),
    uploads: uploadsOf(node, fields.knows),
    validator(reading, { depth, fields, issues, concurrency }) {
      const key = [reading.isForm, reading.ignoresUnknown, depth, fields, issues, concurrency].join();
      if (!variants.has(key))
        variants.set(key, compile(variant(reading, { depth, fields, issues, concurrency })));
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
