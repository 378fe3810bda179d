import type { Blueprint, Node } from '../core/definition.js';
import { createNode } from '../core/node.js';
import type { Validator } from '../core/types.js';
import { nodeOf, publish } from '../core/validator.js';
import type { Schema } from './schema-types.js';

const relaxed = /* @__PURE__ */ new WeakMap<Node, Node>();

function relaxParts(blueprint: Blueprint): Blueprint {
  if (blueprint.kind !== 'schema') return blueprint.withParts?.(relax) ?? blueprint;
  const { fields, extend } = blueprint.members as Schema;
  const entries = Object.entries(fields).map(([name, field]) => [name, coercing(field)]);
  return nodeOf(extend(Object.fromEntries(entries)), 'form').blueprint;
}

/** The same node with no `strict` in or beneath it. */
export function relax(node: Node): Node {
  if (!relaxed.has(node)) {
    const options = { ...node.options };
    delete options.strict;
    relaxed.set(node, createNode(relaxParts(node.blueprint), options));
  }
  return relaxed.get(node)!;
}

/** A form has only strings to send, so for a form `strict` is turned off, wherever in the schema it is set. */
export const coercing = (schema: Validator): Validator => publish(relax(nodeOf(schema, 'form')), schema.with);
