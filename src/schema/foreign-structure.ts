// Standard Schema does not tell what a schema is made of. Most libraries have another way to.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { getOwn } from '../core/own-properties.js';
import { isObject, isRecord } from '../core/type-guards.js';

/** A schema or a part of one, in the terms of its library. */
export type Part = Record<string, unknown>;

/** One of the things that a part may be. With no member set, it is a single value, or nobody knows. */
export interface Variant {
  readonly fields?: Part | undefined;
  /** What any other key holds, if that is checked. */
  readonly rest?: unknown;
  readonly refusesRest?: boolean;
  /** What a list may hold. */
  readonly items?: readonly unknown[] | undefined;
}

export interface Structure {
  readonly root: unknown;
  /** What a part says of itself, and the parts that it stands for, as a union or a reference does. */
  read(part: Part): [own: Variant, others: unknown[]];
}

const listOf = (...members: unknown[]): unknown[] => members.flat().filter(isObject);

const partOr = (member: unknown): Part | undefined => (isRecord(member) ? member : undefined);

const valibotStructure = (root: unknown): Structure => ({
  root,
  read({ type, entries, rest, value, item, items, wrapped, options, getter }) {
    const isList = /array|tuple/.test(String(type));
    const own = isList
      ? { items: listOf(item, items, rest) }
      : {
          fields: partOr(entries),
          rest: type === 'record' ? value : rest,
          refusesRest: type === 'strict_object',
        };
    return [own, type === 'lazy' ? [targetOf(getter as () => unknown)] : listOf(wrapped, options)];
  },
});

const targets = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A lazy schema may want to see the input first, or be async. Then nobody knows. */
function targetOf(getter: () => unknown): unknown {
  if (!targets.has(getter)) targets.set(getter, getter.length ? {} : getter());
  return targets.get(getter);
}

function resolve(root: Part, reference: unknown): unknown {
  if (typeof reference !== 'string' || reference[0] !== '#') return undefined;
  const keys = reference.split('/').slice(1);
  return keys.reduce<unknown>((part, escaped) => {
    const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    return isObject(part) ? getOwn(part as Part, key) : undefined;
  }, root);
}

const jsonStructure = (root: Part): Structure => ({
  root,
  read(part) {
    const { type, properties, additionalProperties: others, patternProperties, propertyNames } = part;
    const byPattern = partOr(patternProperties) && { anyOf: Object.values(patternProperties as Part) };
    const isChecked = isRecord(others) && (!!propertyNames || Object.keys(others).length > 0);
    const own = {
      fields: partOr(properties),
      rest: isChecked ? others : byPattern,
      refusesRest: others === false && !byPattern,
      items: [type].flat().includes('array') ? listOf(part.items, part.prefixItems) : undefined,
    };
    return [own, listOf(resolve(root, part.$ref), part.anyOf, part.oneOf, part.allOf)];
  },
});

/** Reads Valibot's own members, or else Standard JSON Schema (Zod, ArkType). */
export function structureOf(schema: StandardSchemaV1): Structure {
  const { vendor, jsonSchema } = schema['~standard'] as StandardSchemaV1.Props &
    Partial<StandardJSONSchemaV1.Props>;
  if (vendor === 'valibot' || isRecord((schema as unknown as Part).entries)) return valibotStructure(schema);
  try {
    // Without this option, Zod throws on a date or a file.
    const libraryOptions = { unrepresentable: 'any' };
    return jsonStructure(jsonSchema?.input({ target: 'draft-2020-12', libraryOptions }) ?? {});
  } catch {
    return jsonStructure({});
  }
}

/** All that some parts may be. */
export function variantsOf(parts: readonly unknown[], { read }: Structure): Variant[] {
  const met = new Set(parts);
  const variants: Variant[] = [];
  for (const part of met) {
    const [own, others] = read(isObject(part) ? (part as Part) : {});
    for (const other of others) met.add(other);
    if (!others.length || own.fields || own.rest || own.items) variants.push(own);
  }
  return variants;
}
