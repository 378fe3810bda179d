// Variants of a schema's node, for a page that shows or checks only a part of it.
import type { Node } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import { createNode, withParts } from '../core/node.js';
import { isWrapper, unwrapped, type GroupShape } from '../core/shape.js';
import type { Validator } from '../core/types.js';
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

/** A group with only some of its fields, and the checks that read no others. Any other field is skipped. */
export function narrowed(node: Node, isKept: (name: string) => boolean): Node {
  const { shape, options } = unwrapped(node) as Node & { shape: GroupShape };
  const parts: GroupShape = {
    ...shape,
    names: shape.names.filter(isKept),
    fields: shape.fields.filter((_, at) => isKept(shape.names[at]!)),
    chainedValidators: shape.chainedValidators.filter(({ blueprint }) =>
      (blueprint.reads ?? shape.names).every(isKept),
    ),
    unknownFields: 'drop',
  };
  return createNode(groupBlueprint(parts, options), options);
}

/** A field without its outer `optional`. */
export function asRequired(node: Node): Node {
  const { shape, blueprint, options } = node;
  const { ifMissing, ...others } = options;
  const own: FieldOptions = ifMissing === undefined ? others : options;
  if (shape.type === 'optional') {
    const inner = shape.parts[0]!;
    return createNode(inner.blueprint, { ...inner.options, ...own });
  }
  const first = shape.type === 'pipe' ? shape.parts[0] : undefined;
  const steps = first
    ? withParts(node, (step) => (step === first ? asRequired(step) : step)).blueprint
    : blueprint;
  return createNode(steps, own);
}
