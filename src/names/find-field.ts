// How a name finds its validator.
import type { Node } from '../core/blueprint.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import type { Path } from '../core/types.js';
import { parseName } from './grammar.js';

/** The way from a schema to one of its fields. */
export interface Trail {
  readonly path: Readonly<Path>;
  /** The schema, and then the node of each key for as long as there is one. */
  readonly nodes: readonly Node[];
  /** The last of those, if the schema declares the whole path. */
  readonly field: Node | undefined;
}

export function followPath(root: Node, path: Readonly<Path>): Trail {
  const nodes = [root];
  for (const key of path) {
    const child = nodes.at(-1)!.child(key);
    if (!child) return { path, nodes, field: undefined };
    nodes.push(child);
  }
  return { path, nodes, field: nodes.at(-1) };
}

/** The name may be in any spelling. */
export const findField = (
  root: Node,
  name: string,
  maxDepth = root.options.limits?.depth ?? DEFAULT_LIMITS.depth,
): Trail => followPath(root, parseName(name, maxDepth, root));
