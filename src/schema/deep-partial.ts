// `partial({ deep: true })` beneath a schema's own fields.
import type { Node } from '../core/blueprint.js';
import { withParts } from '../core/node.js';
import type { Validator } from '../core/types.js';
import { nodeOf, publish } from '../core/validator.js';
import type { Schema } from './schema-types.js';

const deepened = /* @__PURE__ */ new WeakMap<Node, Node>();

/** A list is replaced whole, and so is what a pipe turns into one value, such as a date from three inputs. */
function isReplacedWhole({ shape }: Node): boolean {
  if (shape.type === 'pipe') return shape.parts.slice(1).some(({ blueprint }) => blueprint.convertToValue);
  return shape.type === 'list' || shape.type === 'tuple';
}

function deepen(node: Node): Node {
  if (isReplacedWhole(node)) return node;
  if (!deepened.has(node)) {
    const { partial } = (node.blueprint.members ?? {}) as Partial<Schema>;
    deepened.set(node, partial ? nodeOf(partial({ deep: true }), 'partial') : withParts(node, deepen));
  }
  return deepened.get(node)!;
}

/** The same field, in which every group is partial. */
export function partialBeneath(field: Validator): Validator {
  const node = nodeOf(field, 'partial');
  if (node.shape.type === 'group' && 'partial' in field) return (field as Schema).partial({ deep: true });
  const deep = deepen(node);
  return deep === node ? field : publish(deep, (options) => partialBeneath(field.with(options)));
}
