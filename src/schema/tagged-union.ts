import type { Blueprint, Node, Run } from '../core/definition.js';
import type { Configurable, Exact, Flat, Infer, None } from '../core/inference.js';
import { assertOption } from '../core/option-checks.js';
import { fail, Failure } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import { isEmpty, isObject } from '../core/type-guards.js';
import type { CommonOptions, Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { readRecord } from '../names/decode.js';
import { notInMessage, oneOf } from '../validators/choice/one-of.js';
import { recordMessages } from '../validators/form-validator.js';
import { childOfAny } from './first-of.js';
import type { Fields } from './schema-types.js';
import { schema } from './schema.js';

type Branches = Readonly<Record<string, Validator & { readonly fields: Fields }>>;

type Tagged<Tag extends string, B extends Branches> = {
  [Name in keyof B]: Tag extends keyof B[Name]['fields']
    ? Infer<B[Name]>
    : Flat<Record<Tag, Name extends `${infer N extends number}` ? N : Name> & Infer<B[Name]>>;
}[keyof B];

/** The keys of an object are strings, even where numbers were written. */
const tagOf = (name: string): string | number =>
  String(Number(name)) === name && Number.isFinite(+name) ? +name : name;

function unionBlueprint(tag: string, branches: ReadonlyMap<string, Node>): Blueprint {
  const items = Object.freeze([...branches.keys()].map(tagOf));
  const nodes = [...branches.values()];
  const tagNode = nodeOf(oneOf(items, { notEmpty: true }), 'taggedUnion');
  const inBranches = childOfAny(nodes);
  const child = (key: string | number): Node | undefined => (key === tag ? tagNode : inBranches(key));

  function choose(input: unknown, run: Run, isBack?: boolean): unknown {
    const data = readRecord(input, run, { child });
    if (data instanceof Failure) return data;
    const name = getOwn(data, tag);
    const branch = !isObject(name) && branches.get(String(name));
    if (!branch) {
      if (!isEmpty(name)) return fail('notIn', { items }, [tag]);
      return isBack ? {} : fail(name === undefined ? 'missingValue' : 'empty', {}, [tag]);
    }
    const convert = isBack ? branch.back : branch.forward;
    if (run.strict || Object.keys(data).length > run.limits.fields) return convert(data, run);
    // A form sends the controls of the other branches too.
    const own = Object.entries(data).filter(([key]) => branch.child(key) || !child(key));
    return convert(Object.fromEntries(own), run);
  }

  return {
    kind: 'taggedUnion',
    optionNames: [],
    messages: { ...recordMessages, missingValue: 'This field is required', notIn: notInMessage(items) },
    handlesEmpty: true,
    members: { tag },
    parts: () => nodes,
    withParts: (replace) =>
      unionBlueprint(tag, new Map([...branches].map(([name, node]) => [name, replace(node)]))),
    child,
    convertToValue: choose,
    convertFromValue: (value, run) => choose(value ?? {}, run, true),
  };
}

/**
 * One of several schemas, chosen by a field. Only the chosen one reports errors.
 * @example taggedUnion('method', { card: schema({ number: string() }), cash: schema({}) })
 */
export function taggedUnion<
  const Tag extends string,
  B extends Branches,
  const O extends CommonOptions = None,
>(
  tag: Tag,
  branches: B,
  options?: Exact<O, CommonOptions>,
): Configurable<Tagged<Tag, B>, CommonOptions, O, never, Record<string, unknown>> {
  const entries = typeof tag === 'string' && !Array.isArray(branches) ? Object.entries(branches ?? {}) : [];
  assertOption(
    entries.length,
    'taggedUnion',
    'expected a field name, and an object of schemas by its values',
  );
  const nodes = entries.map(([name, branch]): [string, Node] => {
    const node = nodeOf(branch, 'taggedUnion');
    assertOption(node.blueprint.kind === 'schema', 'taggedUnion', `"${name}" is not a schema`);
    const fields = { [tag]: oneOf([tagOf(name)], { notEmpty: true }), ...branch.fields };
    return [name, nodeOf(schema(fields, node.options), name)];
  });
  return build(() => unionBlueprint(tag, new Map(nodes)), options);
}
