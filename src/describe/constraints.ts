import type { Node } from '../core/blueprint.js';
import type { Constraints } from '../core/definition.js';
import { setOwn } from '../core/own-properties.js';
import { formatName } from '../core/paths.js';
import { unwrapped } from '../core/shape.js';
import type { Path, Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { followPath } from '../names/find-field.js';
import { NEXT_INDEX } from '../names/grammar.js';
import { controlConstraints } from './control-constraints.js';
import { attributesOf } from './field.js';

/** A schema that holds itself has names without end. */
const MOST_LEVELS = 32;

/** The keys beneath a node that a form has names for, or `undefined` if it stands for one control. */
function keysBeneath({ shape }: Node): Path | undefined {
  switch (shape.type) {
    case 'group':
      return [...shape.names];
    case 'union':
      return [...new Set(shape.parts.flatMap((branch) => keysBeneath(branch) ?? []))];
    case 'list':
      return [NEXT_INDEX];
    case 'tuple':
      return shape.parts.map((_, at) => at);
    case 'record':
      return [];
    case 'date':
      return shape.controls && [...shape.controls];
    default:
      return undefined;
  }
}

/** The path of each control. `above` is the containers that it is in. */
function* controlPaths(node: Node, path: Path, above: readonly Node[]): Generator<Path> {
  const inner = unwrapped(node);
  const keys = keysBeneath(inner);
  if (!keys) yield path;
  else if (!above.includes(inner) && above.length < MOST_LEVELS)
    for (const key of keys) yield* controlPaths(inner.child(key)!, [...path, key], [...above, inner]);
}

/**
 * The HTML attributes of each field, for htmlfill's `addAttributes`. `items[].qty` stands for every row.
 * @example constraints(schema({ age: int({ min: 18, notEmpty: true }) })) // { age: { required: true, min: 18 } }
 */
export function constraints(schema: Validator): Record<string, Constraints> {
  const root = nodeOf(schema, 'constraints');
  const byName: Record<string, Constraints> = {};
  for (const path of controlPaths(root, [], [])) {
    const trail = followPath(root, path);
    const all = Object.entries({ ...controlConstraints(trail), ...attributesOf(trail) });
    const attributes = all.filter(([, value]) => value !== false);
    const name = formatName(path).replaceAll(`[${NEXT_INDEX}]`, '[]');
    if (path.length && attributes.length) setOwn(byName, name, Object.fromEntries(attributes));
  }
  return byName;
}
