import type { Blueprint, Node } from '../core/blueprint.js';
import { mayBeMissing } from '../core/emptiness.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../core/option-types.js';
import { createNode } from '../core/node.js';
import { assertOption } from '../core/option-checks.js';
import { fail, Failure } from '../core/outcome.js';
import { probe } from '../core/probe.js';
import { DEFAULT_START, startRun, type Run, type Runner } from '../core/run.js';
import type { GroupShape, UnionShape } from '../core/shape.js';
import { isEmpty, isObject } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { fieldOf, fieldSetMessages, fieldSetReader, type FieldSet } from '../names/field-set.js';
import { asSent, checkLabels, notInMessage, type Labels } from '../validators/choice/choices.js';
import { dictConverter } from '../validators/choice/lookup.js';
import { oneOf } from '../validators/choice/one-of.js';
import { childOfAny } from './first-of.js';
import { readMissing } from './group-rule.js';
import { schema } from './schema.js';
import type { AreBranches, UnionOf } from './tagged-union-types.js';

export interface TaggedUnionOptions extends FieldOptions {
  /** The words for each branch, by its name. */
  readonly labels?: Labels | undefined;
}

/** The keys of an object are strings, even where numbers were written. */
const tagOf = (name: string): string | number =>
  String(Number(name)) === name && Number.isFinite(+name) ? +name : name;

/** What input may have for the name of a branch. JSON has numbers and booleans, and a form has CR LF. */
export function spellingsOf(name: string): unknown[] {
  const asBoolean = name === 'true' || name === 'false' ? [name === 'true'] : [];
  return [...new Set([name, tagOf(name), asSent(name), ...asBoolean])];
}

/** The tag of a branch that does not declare it. Its value is the branch's name. */
function tagFieldOf(name: string): Validator {
  if (name !== 'true' && name !== 'false') return oneOf([tagOf(name)], { notEmpty: true });
  return dictConverter(new Map(spellingsOf(name).map((spelling) => [spelling, name])), { notEmpty: true });
}

/** Whether a branch's own field reads the input as its name, as a `bool` does for a box that was not sent. */
function readsAsName(field: Node, input: unknown, name: string, run: Run): boolean {
  const read = probe(
    (_, probing) =>
      input === undefined ? readMissing(field, 'refuse', probing) : field.read(input, probing),
    input,
    run,
    'hopeful',
  );
  return !!read?.ok && String(read.value) === name;
}

/** The branch that the input of the tag stands for, if any. */
function branchOf({ tag, branches }: UnionShape, input: unknown, run: Run): Node | undefined {
  const named = isObject(input) || input === undefined ? undefined : branches.get(String(input));
  return (
    named ?? [...branches].find(([name, branch]) => readsAsName(branch.child(tag)!, input, name, run))?.[1]
  );
}

/** The names that only the other branches declare. */
export function namesOfOthers(branch: Node, { parts }: UnionShape): string[] {
  const names = new Set(parts.flatMap(({ shape }) => (shape as GroupShape).names));
  return [...names].filter((name) => !branch.child(name));
}

function hasAny(data: FieldSet, names: readonly string[]): boolean {
  for (const name of names) if (data[name] !== undefined) return true;
  return false;
}

/** A form sends the controls of the other branches too. This leaves them out. */
function withoutOthers(data: FieldSet, branch: Node, others: readonly string[], run: Run): FieldSet {
  const sent = Object.keys(data);
  if (sent.length > run.limits.fields) return data;
  const kept = new Set([
    ...(branch.shape as GroupShape).names,
    ...sent.filter((name) => !others.includes(name)),
  ]);
  const entries = [...kept].map((name) => [name, fieldOf(data, name)]);
  return Object.fromEntries(entries.filter(([, input]) => input !== undefined));
}

interface Choice {
  readonly branch: Node;
  /** See `namesOfOthers`. */
  readonly others: readonly string[];
}

function unionBlueprint(
  tag: string,
  branches: ReadonlyMap<string, Node>,
  options: TaggedUnionOptions,
): Blueprint {
  const items = Object.freeze([...branches.keys()].map(tagOf));
  const shape: UnionShape = { type: 'union', parts: [...branches.values()], tag, branches };
  // The tag is the union's only control of its own.
  const { label, hint, control, attributes, labels } = options;
  checkLabels('taggedUnion', labels, items);
  const given = { label, hint, control, attributes };
  const declared = shape.parts[0]!.child(tag)!;
  const tagNode =
    declared.shape.type === 'boolean'
      ? createNode(declared.blueprint, { ...given, ...declared.options })
      : nodeOf(oneOf(items, { ...given, labels, notEmpty: true }), 'taggedUnion');
  const inBranches = childOfAny(shape.parts);
  const guide = { child: (key: string | number) => (key === tag ? tagNode : inBranches(key)) };
  const readSet = fieldSetReader(guide);
  const byBranch = new Map(
    shape.parts.map((branch) => [branch, { branch, others: namesOfOthers(branch, shape) }]),
  );
  const byName = new Map<unknown, Choice>(
    [...branches].map(([name, branch]) => [name, byBranch.get(branch)!]),
  );

  function choiceFor(name: unknown, run: Run): Choice | undefined {
    const branch = branchOf(shape, name, run);
    return branch && byBranch.get(branch);
  }

  const choosing =
    (convert: (branch: Node) => Runner, withNoTag: (name: unknown) => unknown): Runner =>
    (input, run) => {
      const data = readSet(input, run);
      if (data instanceof Failure) return data;
      const name = fieldOf(data, tag);
      const choice = byName.get(name) ?? choiceFor(name, run);
      if (!choice) return isEmpty(name) ? withNoTag(name) : fail('notIn', { items }, [tag]);
      const { branch, others } = choice;
      const own = run.strict || !hasAny(data, others) ? data : withoutOthers(data, branch, others, run);
      return convert(branch)(own, run);
    };
  const write = choosing(
    ({ write }) => write,
    () => ({}),
  );

  return {
    name: 'taggedUnion',
    optionNames: ['labels'],
    messages: { ...fieldSetMessages, missingValue: 'This field is required', notIn: notInMessage(items) },
    shape,
    pure: true,
    members: { tag },
    handlesEmpty: true,
    missingIsEmpty(strict) {
      const branch = branchOf(shape, undefined, startRun(undefined, { ...DEFAULT_START, strict }));
      return !!branch && mayBeMissing(branch, strict);
    },
    convertToValue: choosing(
      ({ read }) => read,
      (name) => fail(name === undefined ? 'missingValue' : 'empty', {}, [tag]),
    ),
    convertFromValue: (value, run) => write(value ?? {}, run),
    child: guide.child,
    withParts: (replace) =>
      unionBlueprint(tag, new Map([...branches].map(([name, node]) => [name, replace(node)])), options),
  };
}

/**
 * One of several schemas, chosen by a field. Only the chosen one reports errors.
 * @example taggedUnion('method', { card: schema({ number: string() }), cash: schema({}) })
 */
export function taggedUnion<
  const Tag extends string,
  B extends AreBranches<B>,
  const O extends TaggedUnionOptions = None,
>(
  tag: Tag,
  branches: B,
  options?: ExactOptions<O, TaggedUnionOptions>,
): ValidatorOf<UnionOf<Tag, B>, TypedOptions<O>> {
  const entries = typeof tag === 'string' && !Array.isArray(branches) ? Object.entries(branches ?? {}) : [];
  assertOption(
    entries.length,
    'taggedUnion',
    'expected a field name, and an object of schemas by its values',
  );
  const nodes = entries.map(([name, branch]): [string, Node] => {
    const node = nodeOf(branch, 'taggedUnion');
    assertOption(node.shape.type === 'group', 'taggedUnion', `"${name}" is not a schema`);
    const fields = { [tag]: tagFieldOf(name), ...branch.fields };
    return [name, nodeOf(schema(fields, node.options), name)];
  });
  return build((given: TaggedUnionOptions) => unionBlueprint(tag, new Map(nodes), given), options);
}
