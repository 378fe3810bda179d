// The schemas that are written once and referred to.
import type { JsonSchema } from '../../core/definition.js';
import { sameJson } from './empties.js';

/** These may differ from one use of a definition to the next, and then stand beside the reference. */
const PER_USE = ['title', 'description', 'default'];

export class Definitions {
  readonly #byName = new Map<string, JsonSchema>();
  readonly #key: string;
  #embedded = 0;

  constructor(target: string) {
    this.#key = target === 'draft-07' ? 'definitions' : '$defs';
  }

  /** The member of the whole schema that holds them, if there are any. */
  get member(): JsonSchema {
    return this.#byName.size ? { [this.#key]: Object.fromEntries(this.#byName) } : {};
  }

  referTo(name: string): { $ref: string } {
    return { $ref: `#/${this.#key}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}` };
  }

  /** Takes a name, or the first like it that is free, for a schema that is yet to be written. */
  reserve(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#byName.has(name); count++) name = `${wanted}_${count}`;
    this.#byName.set(name, {});
    return name;
  }

  set(name: string, schema: JsonSchema): void {
    this.#byName.set(name, schema);
  }

  /** Refers to a schema by its id. A copy that has the id, but takes other input, gets a number after it. */
  share(id: string, schema: JsonSchema): JsonSchema {
    for (let name = id, count = 2; this.#byName.has(name); name = `${id}_${count++}`) {
      const known = this.#byName.get(name)!;
      const differing = Object.keys({ ...known, ...schema }).filter(
        (key) => !sameJson(known[key], schema[key]),
      );
      if (differing.every((key) => PER_USE.includes(key) && key in schema))
        return { ...this.referTo(name), ...Object.fromEntries(differing.map((key) => [key, schema[key]])) };
    }
    const name = this.reserve(id);
    this.set(name, schema);
    return this.referTo(name);
  }

  /** Another library's schema that refers to its own parts becomes a definition, and its references follow. */
  embed(schema: JsonSchema): JsonSchema {
    const text = JSON.stringify({ ...schema, $schema: undefined });
    if (!text.includes('"$ref":"#')) return JSON.parse(text) as JsonSchema;
    const name = this.reserve(`embedded${++this.#embedded}`);
    const { $ref } = this.referTo(name);
    this.set(name, JSON.parse(text.replaceAll('"$ref":"#', `"$ref":"${$ref}`)) as JsonSchema);
    return { $ref };
  }
}
