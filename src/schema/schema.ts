import type { AreValidators } from '../core/argument-types.js';
import type { Blueprint, Node } from '../core/blueprint.js';
import type { None, TypedOptions } from '../core/option-types.js';
import { createNode } from '../core/node.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import type { GroupShape } from '../core/shape.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { partialBeneath } from './deep-partial.js';
import { groupBlueprint, type GroupParts } from './group.js';
import type { Fields, Schema, SchemaArgument, SchemaOptions } from './schema-types.js';

/** Marks the options of a schema that `partial` made, so that its copies are partial too. */
const PARTIAL = Symbol();

type Options = SchemaOptions & { readonly [PARTIAL]?: true };

const toNode = (validator: unknown): Node => nodeOf(validator, 'schema');

function unknownFieldsOf({ allowExtraFields, filterExtraFields }: Options): GroupShape['unknownFields'] {
  if (!allowExtraFields) return 'refuse';
  return filterExtraFields ? 'drop' : 'keep';
}

function missingFieldsOf(options: Options): GroupShape['missingFields'] {
  if ('ifKeyMissing' in options) return { input: options.ifKeyMissing };
  return options.ignoreKeyMissing ? 'drop' : 'refuse';
}

/** The calls that give a schema with other fields. */
function derivations(fields: Fields, given: Options): object {
  const entries = Object.entries(fields);
  // What has other fields is no longer the definition that the id stands for.
  const options: Options = given.meta?.id ? { ...given, meta: { ...given.meta, id: undefined } } : given;

  function listed(names: (string | string[])[]): string[] {
    for (const name of names.flat())
      assertOption(Object.hasOwn(fields, name), 'schema', `there is no field "${name}"`);
    return names.flat();
  }

  const keeping = (isKept: (name: string) => boolean): Validator =>
    makeSchema(Object.fromEntries(entries.filter(([name]) => isKept(name))), {
      ...options,
      chainedValidators: options.chainedValidators?.filter(
        (chained) => toNode(chained).blueprint.reads?.every(isKept) ?? true,
      ),
    });

  return {
    extend: (more: Fields) => makeSchema({ ...fields, ...more }, options),
    pick(...names: (string | string[])[]) {
      const picked = listed(names);
      return keeping((name) => picked.includes(name));
    },
    omit(...names: (string | string[])[]) {
      const omitted = listed(names);
      return keeping((name) => !omitted.includes(name));
    },
    partial(own: { deep?: boolean } = {}) {
      assertKnownOptions('partial', own, ['deep']);
      const loosen = (field: Validator): Validator =>
        (own.deep ? partialBeneath(field) : field).with({ ifMissing: undefined });
      return makeSchema(Object.fromEntries(entries.map(([name, field]) => [name, loosen(field)])), {
        ...options,
        [PARTIAL]: true,
      });
    },
  };
}

function schemaBlueprint(fields: Fields, options: Options): Blueprint {
  const fieldNamed = (name: string): Node | undefined =>
    Object.hasOwn(fields, name) ? toNode(fields[name]) : undefined;
  const amongFields = (node: Node): Node =>
    node.blueprint.amongFields
      ? createNode(node.blueprint.amongFields(fieldNamed) as Blueprint, node.options)
      : node;
  const parts: GroupParts = {
    names: Object.keys(fields),
    fields: Object.entries(fields).map(([name, field]) => nodeOf(field, name)),
    preValidators: (options.preValidators ?? []).map(toNode),
    chainedValidators: (options.chainedValidators ?? []).map(toNode).map(amongFields),
    unknownFields: unknownFieldsOf(options),
    missingFields: missingFieldsOf(options),
    isPartial: !!options[PARTIAL],
  };
  return {
    ...groupBlueprint(parts, options),
    name: 'schema',
    optionNames: [
      'preValidators',
      'chainedValidators',
      'allowExtraFields',
      'filterExtraFields',
      'ifKeyMissing',
      'ignoreKeyMissing',
    ],
    members: { fields, ...derivations(fields, options) },
  };
}

function makeSchema(fields: Fields, options: Options | undefined): Validator {
  const own = Object.freeze({ ...fields });
  return build((given: Options) => schemaBlueprint(own, given), options);
}

/**
 * Validates named fields, from a plain object, `FormData` or `URLSearchParams`, and reports all their errors.
 * @example schema({ name: string({ min: 1 }), age: int() }).toValue({ name: 'Ada', age: '36' }) // { name: 'Ada', age: 36 }
 */
export function schema<F extends AreValidators<F>, const O extends object = None>(
  fields: F,
  options?: SchemaArgument<F, O>,
): Schema<F, TypedOptions<O>> {
  return makeSchema(fields, options as Options) as never;
}
