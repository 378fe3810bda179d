// What a schema says of one field.
import type { Constraints, Node } from '../../core/definition.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { parseName } from '../../core/paths.js';
import { isValidator, nodeOf } from '../../core/validator.js';
import { controlConstraints } from '../../describe/constraints.js';
import { attribute } from './attributes.js';

/**
 * The nodes on the way from the schema to a field, or none if it has no such field.
 * A template's `schema` variable may well be something else, which is then ignored.
 */
function nodesTo(schema: unknown, name: string): Node[] {
  if (!isValidator(schema)) return [];
  const nodes = [nodeOf(schema, 'widget')];
  for (const key of parseName(name, DEFAULT_LIMITS.depth, nodes[0])) {
    const child = nodes.at(-1)!.child(key);
    if (!child) return [];
    nodes.push(child);
  }
  return nodes;
}

export const fieldNode = (schema: unknown, name: string): Node | undefined => nodesTo(schema, name).at(-1);

/** Finding them runs the validator on empty input, so it is done once. */
const known = /* @__PURE__ */ new WeakMap<Node, Constraints>();

function constraintsOf(node: Node): Constraints {
  if (!known.has(node)) known.set(node, controlConstraints(node));
  return known.get(node)!;
}

/** The constraints that HTML allows on each kind of control. Any other input is one for text. */
function allowedOn(type: unknown): RegExp | undefined {
  if (type === 'hidden' || type === 'color') return undefined;
  if (type === 'range') return /^(?:min|max|step)$/;
  if (type === 'textarea') return /^(?:required|minlength|maxlength|inputmode)$/;
  if (type === 'file') return /^(?:required|accept|multiple)$/;
  if (/^(?:checkbox|radio|select|multipleSelect)$/.test(String(type))) return /^required$/;
  if (/^(?:number|date|month|week|time|datetime-local)$/.test(String(type)))
    return /^(?:required|min|max|step)$/;
  return /^(?:required|minlength|maxlength|pattern|inputmode)$/;
}

/** `taken` names the attributes that the caller has set or turned off, with spaces between. */
export function constraints(schema: unknown, name: string, type: unknown, taken: string): string {
  if (!schema) return '';
  const above = nodesTo(schema, name);
  const node = above.pop();
  const allowed = allowedOn(type);
  if (!node || !allowed) return '';
  // The browser would hold the controls of a union's other branches to their constraints as well.
  const isBranch = ({ blueprint, child }: Node): boolean =>
    blueprint.kind === 'taggedUnion' && child((blueprint.members as { tag: string }).tag) !== node;
  if (above.some(isBranch)) return '';
  const mayBeEmpty =
    above
      .slice(1)
      .some(
        ({ blueprint, options }) =>
          blueprint.kind !== 'forEach' && ('ifMissing' in options || 'ifEmpty' in options),
      ) ||
    (type === 'checkbox' && node.blueprint.kind === 'forEach');
  const left = [...taken.split(' '), mayBeEmpty && 'required'];
  return Object.entries(constraintsOf(node))
    .filter(([key]) => allowed.test(key) && !left.includes(key))
    .map(([key, value]) => attribute(key, value))
    .join('');
}
