// Standard Schema has no list of fields. Most libraries have another way to tell.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { isRecord } from '../core/type-guards.js';

/** The top-level fields of a schema from another library, and whether it refuses all others. */
export interface ForeignFields {
  readonly keys: ReadonlySet<string>;
  readonly closed: boolean;
}

function fromJsonSchema(json: Record<string, unknown>): ForeignFields | undefined {
  if (isRecord(json.properties))
    return { keys: new Set(Object.keys(json.properties)), closed: json.additionalProperties === false };
  const branches = json.anyOf ?? json.oneOf ?? json.allOf;
  const found = Array.isArray(branches) ? branches.map(fromJsonSchema) : [];
  if (!found.length || !found.every((fields) => !!fields)) return undefined;
  return {
    keys: new Set(found.flatMap(({ keys }) => [...keys])),
    closed: found.every(({ closed }) => closed),
  };
}

/** Reads Standard JSON Schema (Zod, ArkType), or else Valibot's `entries`. */
export function foreignFields(schema: StandardSchemaV1): ForeignFields | undefined {
  const { entries, type } = schema as { entries?: unknown; type?: unknown };
  if (isRecord(entries)) return { keys: new Set(Object.keys(entries)), closed: type === 'strict_object' };
  const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>;
  try {
    // Without this option, Zod throws on a date or a file.
    const json = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } });
    return json && fromJsonSchema(json);
  } catch {
    return undefined;
  }
}
