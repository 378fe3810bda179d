// A form has only text to send, so for a form `strict` is turned off, wherever in the schema it is set.
import type { Node } from '../core/blueprint.js';
import { createNode, withParts } from '../core/node.js';
import type { Validator } from '../core/types.js';
import { nodeOf, publish } from '../core/validator.js';

const relaxed = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The same node with no `strict` in or beneath it. */
export function relax(node: Node): Node {
  if (!relaxed.has(node)) {
    const options = { ...node.options };
    delete options.strict;
    relaxed.set(node, createNode(withParts(node, relax).blueprint, options));
  }
  return relaxed.get(node)!;
}

export const coercing = (schema: Validator): Validator => publish(relax(nodeOf(schema, 'form')), schema.with);
