// The schemas that are written once and referred to.
import type { JsonSchema } from '../../core/definition.js';
import { getOwn } from '../../core/own-properties.js';
import { isRecord } from '../../core/type-guards.js';
import { sameJson } from './empties.js';

/** These may differ from one use of a definition to the next, and then stand beside the reference. */
const PER_USE = ['title', 'description', 'default'];

const only = (schema: JsonSchema, isKept: (key: string) => boolean): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([key]) => isKept(key)));

/** Whether two schemas differ at most in what may differ from one use to the next. */
export const areAlike = (a: JsonSchema, b: JsonSchema): boolean =>
  Object.keys({ ...a, ...b }).every((key) => PER_USE.includes(key) || sameJson(a[key], b[key]));

/** A copy, in which each object that has a `$ref` is changed. */
const withReferences = <T>(json: T, change: (reference: JsonSchema, $ref: string) => JsonSchema): T =>
  JSON.parse(JSON.stringify(json), (_, part: unknown) =>
    isRecord(part) && typeof part.$ref === 'string' ? change(part, part.$ref) : part,
  ) as T;

const toToken = (name: string): string =>
  encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'));

export class Definitions {
  readonly #byName = new Map<string, JsonSchema>();
  #embedded = 0;

  constructor(
    /** The keys under which the whole schema has them. */
    private readonly path: readonly string[],
    /** Makes a name that the dialect allows. */
    private readonly toName: (id: string) => string = String,
  ) {}

  referTo(name: string): { $ref: string } {
    return { $ref: ['#', ...this.path, toToken(name)].join('/') };
  }

  /** The first of `id`, `id_2` and so on that is free, or whose schema will do. */
  #nameFor(id: string, willDo: (known: JsonSchema) => boolean): string {
    let name = this.toName(id);
    for (let count = 2; this.#byName.has(name) && !willDo(this.#byName.get(name)!); count++)
      name = this.toName(`${id}_${count}`);
    return name;
  }

  /** Takes a name, or the first like it that is free, for a schema that is yet to be written. */
  reserve(wanted: string): string {
    const name = this.#nameFor(wanted, () => false);
    // Unlike `{}`, this is like no schema that could be shared meanwhile.
    this.set(name, { $comment: 'reserved' });
    return name;
  }

  release(name: string): void {
    this.#byName.delete(name);
  }

  set(name: string, schema: JsonSchema): void {
    this.#byName.set(name, schema);
  }

  /** Refers to a schema by its id. A copy that has the id, but takes other input, gets a number after it. */
  share(id: string, schema: JsonSchema): JsonSchema {
    const name = this.#nameFor(id, (known) => areAlike(known, schema));
    // A reference can replace a title, but not take it away. So the definition has only what every use has.
    const common = only(this.#byName.get(name) ?? schema, (key) => key in schema);
    this.set(name, common);
    return { ...this.referTo(name), ...only(schema, (key) => PER_USE.includes(key)) };
  }

  /** Another library's definitions join ours. A schema that refers to its own root or parts becomes one too. */
  embed(foreign: JsonSchema): JsonSchema {
    const root = only(foreign, (key) => !['$schema', '$defs', 'definitions'].includes(key));
    const moves = new Map<string, string>();
    const written: [name: string, schema: JsonSchema][] = [];
    for (const key of ['$defs', 'definitions'])
      for (const [id, schema] of Object.entries((foreign[key] ?? {}) as Record<string, JsonSchema>)) {
        const standsAlone = !JSON.stringify(schema).includes('"$ref":"#');
        const name = standsAlone ? this.#nameFor(id, (known) => sameJson(known, schema)) : this.reserve(id);
        this.set(name, schema);
        moves.set(`#/${key}/${toToken(id)}`, name).set(`#/${key}/${id}`, name);
        written.push([name, schema]);
      }

    let rootName: string | undefined;
    const follow = (reference: JsonSchema, $ref: string): JsonSchema => {
      if (!$ref.startsWith('#')) return reference;
      const head = $ref.split('/', 3).join('/');
      const [name, rest] = moves.has(head)
        ? [moves.get(head)!, $ref.slice(head.length)]
        : [(rootName ??= this.reserve(`embedded${++this.#embedded}`)), $ref.slice(1)];
      return { ...reference, $ref: this.referTo(name).$ref + rest };
    };
    for (const [name, schema] of written) this.set(name, withReferences(schema, follow));
    const moved = withReferences(root, follow);
    if (rootName === undefined) return moved;
    this.set(rootName, moved);
    return this.referTo(rootName);
  }

  /** The whole schema, with its definitions. `translate` is applied to it and to each of them. */
  around(root: JsonSchema, translate = (schema: JsonSchema): JsonSchema => schema): JsonSchema {
    const byReference = new Map([...this.#byName].map(([name, schema]) => [this.referTo(name).$ref, schema]));
    const withoutRepeats = (reference: JsonSchema, $ref: string): JsonSchema =>
      only(
        reference,
        (key) => !PER_USE.includes(key) || !sameJson(reference[key], getOwn(byReference.get($ref), key)),
      );
    const finish = (schema: JsonSchema): JsonSchema => translate(withReferences(schema, withoutRepeats));
    if (!this.#byName.size) return finish(root);
    const all = Object.fromEntries([...this.#byName].map(([name, schema]) => [name, finish(schema)]));
    return { ...finish(root), ...this.path.reduceRight<JsonSchema>((inner, key) => ({ [key]: inner }), all) };
  }
}
