// Walks a validator by its shapes, and writes the JSON Schema of its input or of its value.
import type { Node } from '../../core/blueprint.js';
import type { JsonSchema } from '../../core/definition.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { assertOption } from '../../core/option-checks.js';
import { Failure } from '../../core/outcome.js';
import { plainJson } from '../../core/plain-json.js';
import { probe, type Probed } from '../../core/probe.js';
import { DEFAULT_START, startRun, type Run } from '../../core/run.js';
import { unwrapped, type GroupShape, type ListShape, type RecordShape } from '../../core/shape.js';
import type { State } from '../../core/types.js';
import { plainTextOf } from '../../html/plain-text.js';
import { readMissing } from '../../schema/group-rule.js';
import { annotationsOf, wordsOf } from '../annotations.js';
import { stepsOnInput, stepsOnValue } from '../pipes.js';
import { areAlike, type Definitions } from './definitions.js';
import { admits, EMPTIES, excluding, including, isAmongEmpties } from './empties.js';

const runFor = (strict: boolean): Run => startRun(undefined, { ...DEFAULT_START, strict });

/** A copy with no `undefined`, and with dates and bigints as text. */
const asJson = <T>(value: T): T => plainJson(value) as T;

/** The value as the output side has it: as `JSON.stringify` writes it, but a bigint as text. */
const stringify = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part));

const changesEmptiness = ({ options }: Node): boolean =>
  ['notEmpty', 'ifEmpty', 'ifMissing', 'ifInvalid'].some((name) => name in options);

const idOf = (node: Node): string | undefined => annotationsOf(node, 'meta')[0]?.id;

/** `strict` only decides what may be left out: the types are those of JSON in any case. */
export class Describer {
  /** The reference to each validator that a `lazy` stands for. */
  readonly #references = new Map<Node, JsonSchema>();
  /** Those of them that were asked for more than once, as one that holds itself is. */
  readonly #repeated = new Set<Node>();

  constructor(
    private readonly side: 'input' | 'output',
    private readonly target: string,
    private readonly state: State,
    private readonly definitions: Definitions,
  ) {}

  /** The schema itself, never a reference by its own id. */
  inFull(node: Node, strict: boolean): JsonSchema {
    const schema = this.#withEmpties(node, asJson(this.#filled(node, node.options.strict ?? strict)));
    // What `lazy` stands for has its annotations in its definition.
    if (node.shape.type === 'lazy')
      return { ...schema, ...this.#annotations({ ...node, shape: { type: 'any' } }) };
    return { ...this.#annotations(node), ...schema };
  }

  /** A reference if the validator has an id, or else the schema itself. */
  describe(node: Node, strict: boolean): JsonSchema {
    const schema = this.inFull(node, strict);
    const id = idOf(node);
    if (!id || schema.$ref || this.#changesNamedStep(node, schema, strict)) return schema;
    return this.definitions.share(id, schema);
  }

  /** Such a pipe must not take the name of its step. */
  #changesNamedStep({ shape, options }: Node, schema: JsonSchema, strict: boolean): boolean {
    const named = shape.type === 'pipe' && !options.meta && shape.parts.find(idOf);
    return !!named && !areAlike(schema, this.inFull(named, options.strict ?? strict));
  }

  #annotations(node: Node): JsonSchema {
    const [title, description] = (['label', 'hint'] as const).map((name) => {
      const words = wordsOf(annotationsOf(node, name)[0], this.state);
      return words && plainTextOf(words);
    });
    const meta = Object.assign({}, ...annotationsOf(node, 'meta').reverse(), { id: undefined }) as JsonSchema;
    return asJson({ title, description, ...meta });
  }

  #withEmpties(node: Node, filled: JsonSchema): JsonSchema {
    const { options, shape } = node;
    if (shape.type === 'lazy' && !changesEmptiness(node)) return filled;
    const outcomes = EMPTIES.map((empty) => probe(node.read, empty, runFor(true)));
    // To a group, `{}` is input like any other, and what it gives is described already.
    if (this.side === 'output')
      return this.#withFallbacks(filled, node, shape.type === 'group' ? outcomes.slice(0, -1) : outcomes);
    let schema = filled;
    EMPTIES.forEach((empty, at) => {
      const isValid = outcomes[at]?.ok;
      if (isValid !== undefined && isValid !== admits(schema, empty))
        schema = isValid ? including(schema, empty) : excluding(schema, empty);
    });
    return options.ifMissing === undefined ? schema : { ...schema, default: asJson(options.ifMissing) };
  }

  #withFallbacks(schema: JsonSchema, { options }: Node, outcomes: Probed[]): JsonSchema {
    const values = [
      ...outcomes.map((outcome) => (outcome?.ok ? outcome.value : undefined)),
      options.ifMissing,
      options.ifInvalid,
    ];
    const distinct = new Set(values.filter((value) => value !== undefined).map(stringify));
    return [...distinct]
      .map((text): unknown => JSON.parse(text))
      .reduce<JsonSchema>(
        (known, value) => (isAmongEmpties(value) && admits(known, value) ? known : including(known, value)),
        schema,
      );
  }

  /** The schema of what is not empty. */
  #filled(node: Node, strict: boolean): JsonSchema {
    const { blueprint, shape } = node;
    if (this.side === 'input' && 'ifInvalid' in node.options) return {};
    const describe = (part: Node): JsonSchema => this.describe(part, strict);
    switch (shape.type) {
      case 'group':
        return this.#group(shape, strict);
      case 'list':
        return this.#list(shape, strict);
      case 'record':
        return this.#record(shape, strict);
      case 'tuple':
        return this.#tuple(shape.parts, strict);
      case 'union':
        return { type: 'object', required: [shape.tag], anyOf: shape.parts.map(describe) };
      case 'alternatives':
        return { anyOf: shape.parts.map(describe) };
      case 'pipe':
      case 'optional':
        return this.#pipe(shape.parts, strict);
      case 'lazy':
        return this.#reference(shape.parts[0]!, strict);
      default:
        if (blueprint.describe) {
          const options = { target: this.target, libraryOptions: this.state };
          return this.definitions.embed(blueprint.describe(this.side, options));
        }
        return (this.side === 'output' && blueprint.outputSchema) || (blueprint.jsonSchema ?? {});
    }
  }

  #mustBeThere(field: Node, missingFields: GroupShape['missingFields'], strict: boolean): boolean {
    const outcome = probe((_, run) => readMissing(field, missingFields, run), undefined, runFor(strict));
    if (outcome) return !outcome.ok || (this.side === 'output' && outcome.value !== undefined);
    if (!field.blueprint.describe) return !probe(field.read, undefined, runFor(strict))?.ok;
    // Another library's schema holds only its own checks, and knows itself whether it may be left out.
    try {
      return field.read(undefined, runFor(strict)) instanceof Failure;
    } catch {
      return true;
    }
  }

  #group({ names, fields, missingFields, unknownFields }: GroupShape, strict: boolean): JsonSchema {
    const required = names.filter((_, at) => this.#mustBeThere(fields[at]!, missingFields, strict));
    const isOpen = this.side === 'input' ? unknownFields !== 'refuse' : unknownFields === 'keep';
    return {
      type: 'object',
      properties: Object.fromEntries(names.map((name, at) => [name, this.describe(fields[at]!, strict)])),
      required: required.length ? required : undefined,
      additionalProperties: isOpen ? undefined : false,
    };
  }

  #list({ item, min, max, unique }: ListShape, strict: boolean): JsonSchema {
    const items = this.describe(item, strict);
    // Empty items may repeat, for which JSON Schema has no words.
    const isUnique =
      unique === 'item' &&
      [null, '', []].every((empty) => probe(item.read, empty, runFor(true))?.ok === false);
    return { type: 'array', items, minItems: min, maxItems: max, uniqueItems: isUnique || undefined };
  }

  #record({ item, key, min, max }: RecordShape, strict: boolean): JsonSchema {
    // A key stays as it was sent, which is text even where it is checked as a number.
    const ofInput = new Describer('input', this.target, this.state, this.definitions);
    const isText = key && !/^(integer|number)$/.test(String(unwrapped(key).blueprint.jsonSchema?.type));
    return {
      type: 'object',
      propertyNames: isText ? ofInput.inFull(key, false) : undefined,
      additionalProperties: this.describe(item, strict),
      minProperties: min,
      maxProperties: max,
    };
  }

  #tuple(items: readonly Node[], strict: boolean): JsonSchema {
    const areRequired = items.map((item) => this.#mustBeThere(item, 'refuse', strict));
    const places = items.map((item, at) => {
      const schema = this.describe(item, strict);
      // JSON writes an empty place as null.
      return this.side === 'input' || areRequired[at] || admits(schema, null)
        ? schema
        : including(schema, null);
    });
    return {
      type: 'array',
      [this.target === 'draft-07' ? 'items' : 'prefixItems']: places,
      minItems: areRequired.lastIndexOf(true) + 1,
      maxItems: items.length,
    };
  }

  #pipe(steps: readonly Node[], strict: boolean): JsonSchema {
    let schemas = (this.side === 'input' ? stepsOnInput(steps) : stepsOnValue(steps))
      .map((step) => {
        const schema = asJson(this.#filled(step, step.options.strict ?? strict));
        return this.side === 'output' && 'ifInvalid' in step.options
          ? this.#withFallbacks(schema, step, [])
          : schema;
      })
      .filter((schema) => Object.keys(schema).length);
    if (!strict) {
      // Outside `strict` a step may coerce, as in `pipe(string(), int())`.
      const typed = schemas.filter((schema) => schema.type);
      const type = typed.at(this.side === 'input' ? 0 : -1)?.type;
      schemas = schemas.filter((schema) => !schema.type || schema.type === type);
    }
    return schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? {});
  }

  #reference(node: Node, strict: boolean): JsonSchema {
    const known = this.#references.get(node);
    if (known) {
      this.#repeated.add(node);
      return known;
    }
    assertOption(
      this.#references.size < DEFAULT_LIMITS.depth * 4,
      'toJsonSchema',
      'a lazy function makes a new schema each time; let it give a constant',
    );
    const id = idOf(node);
    const name = this.definitions.reserve(id ?? `schema${this.#references.size + 1}`);
    this.#references.set(node, this.definitions.referTo(name));
    const schema = this.inFull(node, strict);
    if (id && !this.#repeated.has(node)) {
      // Nothing has used the name, and the id may have its definition already.
      this.definitions.release(name);
      this.#references.set(node, this.definitions.share(id, schema));
    } else this.definitions.set(name, schema);
    return this.#references.get(node)!;
  }
}
