import type { Node } from '../core/definition.js';
import { createNode } from '../core/node.js';
import type { Validator } from '../core/types.js';
import { nodeOf, publish } from '../core/validator.js';

/** The parts of a record or a tuple are fields, and a field that sets `strict` itself means it. */
const relax = ({ blueprint, options }: Node): Node =>
  createNode((!/record|tuple/.test(blueprint.kind!) && blueprint.withParts?.(relax)) || blueprint, {
    ...options,
    strict: false,
  });

/** A form has only strings to send, so it is coerced even for a strict schema, also one in a pipe or a union. */
export const coercing = (schema: Validator): Validator => publish(relax(nodeOf(schema, 'form')), schema.with);
