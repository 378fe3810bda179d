// Variants of a schema's node, for a page that shows or checks only a part of it.
import type { Blueprint, Node } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import { createNode, withParts } from '../core/node.js';
import { after, Failure } from '../core/outcome.js';
import { isPure, isWrapper, unwrapped, type GroupShape } from '../core/shape.js';
import type { Validator } from '../core/types.js';
import { UNDECIDED } from '../core/user-code.js';
import { nodeOf, publish } from '../core/validator.js';
import { groupBlueprint } from './group.js';

/** A validator whose node is changed, as are those of its copies. */
export const reshaped = (schema: Validator, change: (node: Node) => Node): Validator =>
  publish(change(nodeOf(schema, 'schema')), (options) => reshaped(schema.with(options), change));

/** The same wrappers around another node. */
export function withInnermost(node: Node, replace: (inner: Node) => Node): Node {
  if (!isWrapper(node.shape)) return replace(node);
  const [first] = node.shape.parts;
  return withParts(node, (part) => (part === first ? withInnermost(part, replace) : part));
}

/** The same node, in which the field at a path through groups is replaced. */
export function withField(
  node: Node,
  [key, ...rest]: readonly string[],
  replace: (field: Node) => Node,
): Node {
  if (key === undefined) return replace(node);
  return withInnermost(node, (group) => {
    const shape = group.shape as GroupShape;
    const fields = shape.fields.map((field, at) =>
      shape.names[at] === key ? withField(field, rest, replace) : field,
    );
    return createNode(
      { ...group.blueprint, ...groupBlueprint({ ...shape, fields }, group.options) },
      group.options,
    );
  });
}

/** One that names no fields may read any. */
export const fieldsReadBy = ({ blueprint: { reads } }: Node, { names }: GroupShape): readonly string[] =>
  reads?.length ? reads : names;

const forgivingBlueprint = (node: Node, onRefusal?: (refusal: Failure) => void): Blueprint => ({
  pure: isPure(node),
  onlyDecodes: node.blueprint.onlyDecodes,
  handlesEmpty: true,
  withParts: (replace) => forgivingBlueprint(replace(node), onRefusal),
  convertToValue: (input, run) =>
    after(node.read(input, run), (outcome) => {
      if (!(outcome instanceof Failure) || outcome.faults[0]!.code === UNDECIDED) return outcome;
      onRefusal?.(outcome);
      return input;
    }),
});

/** A pre-validator that hands on what it refuses, since it may only be missing the fields of another page. */
export const forgiving = (node: Node, onRefusal?: (refusal: Failure) => void): Node =>
  createNode(forgivingBlueprint(node, onRefusal), {});

/** A group with only some of its fields, and the checks that read no others. Any other field is skipped. */
export function narrowed(node: Node, isKept: (name: string) => boolean): Node {
  const { shape, options } = unwrapped(node) as Node & { shape: GroupShape };
  const parts: GroupShape = {
    ...shape,
    names: shape.names.filter(isKept),
    fields: shape.fields.filter((_, at) => isKept(shape.names[at]!)),
    preValidators: shape.preValidators.map((each) => forgiving(each)),
    chainedValidators: shape.chainedValidators.filter((check) => fieldsReadBy(check, shape).every(isKept)),
    unknownFields: 'drop',
  };
  return createNode(groupBlueprint(parts, options), options);
}

/** A field without its outer `optional`. One with a default keeps that. */
export function asRequired(node: Node): Node {
  const { shape, options } = node;
  const { ifMissing, ...others } = options;
  const own: FieldOptions = ifMissing === undefined ? others : options;
  if (shape.type === 'optional') {
    const inner = asRequired(shape.parts[0]!);
    const messages = { ...inner.options.messages, ...own.messages };
    return createNode(inner.blueprint, { ...inner.options, ...own, messages });
  }
  const first = isWrapper(shape) ? shape.parts[0] : undefined;
  const { blueprint } = first ? withParts(node, (part) => (part === first ? asRequired(part) : part)) : node;
  return createNode(blueprint, own);
}
