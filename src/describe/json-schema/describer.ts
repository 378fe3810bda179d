// Walks a validator, and writes the JSON Schema of its input or of its value.
import type { JsonSchema, Node, Run } from '../../core/definition.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { assertOption } from '../../core/option-checks.js';
import { probe, type Probed } from '../../core/probe.js';
import { startRun } from '../../core/validator.js';
import { fieldNamesOf, readField } from '../../schema/fields.js';
import type { RecordOptions } from '../../schema/record.js';
import type { SchemaOptions } from '../../schema/schema-types.js';
import { keepsInput } from '../../schema/wrapping.js';
import { jsonSchemaOf } from '../../validators/json-schema-of.js';
import { admits, EMPTIES, excluding, including, isAmongEmpties } from './empties.js';

const runFor = (strict: boolean): Run => ({ ...startRun(undefined, true), strict });

/** A copy with no `undefined`, and with dates as text. JSON has no bigint, so that is text too. */
const asJson = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part))) as T;

export class Describer {
  readonly definitions: Record<string, JsonSchema> = {};
  readonly #names = new Map<Node, string>();
  readonly definitionsKey: string;
  #embedded = 0;

  constructor(
    private readonly side: 'input' | 'output',
    private readonly target: string,
  ) {
    this.definitionsKey = target === 'draft-07' ? 'definitions' : '$defs';
  }

  /** `strict` only decides what may be left out: the types are those of JSON in any case. */
  describe(node: Node, strict: boolean): JsonSchema {
    const { options, blueprint } = node;
    let schema = asJson(this.#filled(node, options.strict ?? strict));
    if (blueprint.kind === 'lazy' && !Object.keys(options).some((name) => /^(if[EIM]|notEmpty)/.test(name)))
      return schema;
    const outcomes = EMPTIES.map((empty) => probe(node.forward, empty, runFor(true)));
    if (this.side === 'output')
      return this.#withFallbacks(
        schema,
        node,
        blueprint.kind === 'schema' ? outcomes.slice(0, -1) : outcomes,
      );
    EMPTIES.forEach((empty, at) => {
      const isValid = outcomes[at]?.ok;
      if (isValid !== undefined && isValid !== admits(schema, empty))
        schema = (isValid ? including : excluding)(schema, empty);
    });
    return options.ifMissing === undefined ? schema : { ...schema, default: asJson(options.ifMissing) };
  }

  #withFallbacks(schema: JsonSchema, { options }: Node, outcomes: Probed[]): JsonSchema {
    const values = [
      ...outcomes.map((outcome) => (outcome?.ok ? outcome.value : undefined)),
      options.ifMissing,
      options.ifInvalid,
    ];
    const distinct = new Set(
      values.filter((value) => value !== undefined).map((value) => JSON.stringify(asJson(value))),
    );
    return [...distinct]
      .map((text): unknown => JSON.parse(text))
      .reduce<JsonSchema>(
        (known, value) => (isAmongEmpties(value) && admits(known, value) ? known : including(known, value)),
        schema,
      );
  }

  /** The schema of what is not empty. */
  #filled(node: Node, strict: boolean): JsonSchema {
    const { blueprint } = node;
    const { min, max }: RecordOptions = node.options;
    if (this.side === 'input' && 'ifInvalid' in node.options) return {};
    const parts = blueprint.parts?.() ?? [];
    const describe = (part: Node): JsonSchema => this.describe(part, strict);
    switch (blueprint.kind) {
      case 'schema':
        return this.#object(node, strict);
      case 'forEach':
        return { type: 'array', items: describe(parts[0]!), minItems: min, maxItems: max };
      case 'record':
        return {
          type: 'object',
          propertyNames:
            parts[1] && jsonSchemaOf(parts[1]).type !== 'integer'
              ? new Describer('input', this.target).describe(parts[1], false)
              : undefined,
          additionalProperties: describe(parts[0]!),
          minProperties: min,
          maxProperties: max,
        };
      case 'tuple':
        return {
          type: 'array',
          [this.target === 'draft-07' ? 'items' : 'prefixItems']: parts.map((part) =>
            // JSON writes an empty place as null.
            this.side === 'input' || this.#isRequired(part, strict, {}) || admits(describe(part), null)
              ? describe(part)
              : including(describe(part), null),
          ),
          minItems: parts.findLastIndex((part) => this.#isRequired(part, strict, {})) + 1,
          maxItems: parts.length,
        };
      case 'taggedUnion':
        return {
          type: 'object',
          required: [(blueprint.members as { tag: string }).tag],
          anyOf: parts.map(describe),
        };
      case 'firstOf':
        return { anyOf: parts.map(describe) };
      case 'pipe':
        return this.#pipe(parts, strict);
      case 'lazy':
        return this.#reference(parts[0]!, strict);
      default:
        return blueprint.describe
          ? this.#foreign(blueprint.describe(this.side, this.target))
          : (this.side === 'output' && blueprint.outputSchema) || jsonSchemaOf(node);
    }
  }

  #isRequired(field: Node, strict: boolean, options: SchemaOptions): boolean {
    const outcome = probe((input, run) => readField(field, input, run, options), undefined, runFor(strict));
    if (outcome) return !outcome.ok || (this.side === 'output' && outcome.value !== undefined);
    // Another library's schema holds only its own checks, and knows itself whether it may be left out.
    try {
      return !probe(
        (input, run) =>
          field.forward(input, { ...run, probing: field.blueprint.describe ? undefined : run.probing }),
        undefined,
        runFor(strict),
      )?.ok;
    } catch {
      return true;
    }
  }

  #object(node: Node, strict: boolean): JsonSchema {
    const options: SchemaOptions = node.options;
    const names = fieldNamesOf(node);
    const required = names.filter((name) => this.#isRequired(node.child(name)!, strict, options));
    const isOpen = options.allowExtraFields && !(this.side === 'output' && options.filterExtraFields);
    return {
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [name, this.describe(node.child(name)!, strict)])),
      required: required.length ? required : undefined,
      additionalProperties: isOpen ? undefined : false,
    };
  }

  /** Only the steps before the first conversion tell of the input, and only those from the last of the value. */
  #pipe(steps: readonly Node[], strict: boolean): JsonSchema {
    const converts = (step: Node): boolean => !keepsInput(step);
    const telling =
      this.side === 'input'
        ? steps.slice(0, steps.findIndex(converts) + 1 || undefined)
        : steps.slice(Math.max(steps.findLastIndex(converts), 0));
    let schemas = telling
      .map((step) => {
        const schema = asJson(this.#filled(step, step.options.strict ?? strict));
        return this.side === 'output' && 'ifInvalid' in step.options
          ? this.#withFallbacks(schema, step, [])
          : schema;
      })
      .filter((schema) => Object.keys(schema).length);
    if (!strict) {
      // Outside `strict` a step may coerce, as in `pipe(string(), int())`.
      const { type } =
        (this.side === 'input' ? schemas : [...schemas].reverse()).find((schema) => schema.type) ?? {};
      schemas = schemas.filter((schema) => !schema.type || schema.type === type);
    }
    return schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? {});
  }

  #reference(node: Node, strict: boolean): JsonSchema {
    if (!this.#names.has(node)) {
      assertOption(
        this.#names.size < DEFAULT_LIMITS.depth * 4,
        'toJsonSchema',
        'a lazy function makes a new schema each time; let it give a constant',
      );
      const name = `schema${this.#names.size + 1}`;
      this.#names.set(node, name);
      this.definitions[name] = this.describe(node, strict);
    }
    return { $ref: `#/${this.definitionsKey}/${this.#names.get(node)}` };
  }

  /** Another library's schema that refers to its own parts becomes a definition, and its references follow. */
  #foreign(schema: JsonSchema): JsonSchema {
    const text = JSON.stringify({ ...schema, $schema: undefined });
    if (!text.includes('"$ref":"#')) return JSON.parse(text) as JsonSchema;
    const name = `embedded${++this.#embedded}`;
    const $ref = `#/${this.definitionsKey}/${name}`;
    this.definitions[name] = JSON.parse(text.replaceAll('"$ref":"#', `"$ref":"${$ref}`)) as JsonSchema;
    return { $ref };
  }
}
