// What a schema says of the files in a form, by the names of their fields.
import type { Node } from '../core/blueprint.js';
import { formatName } from '../core/paths.js';
import { isWrapper } from '../core/shape.js';
import { findField } from '../names/find-field.js';

export interface Uploads {
  /** Whether the schema has a `file` or a `fileUploadKeeper` anywhere. */
  readonly hasFiles: boolean;
  readonly hasKeepers: boolean;
  /** Whether the schema could have a use for a file of this name. */
  takesFile(name: string): boolean;
  /** The size past which a file of this name is sure to be refused unread. */
  maxSize(name: string): number;
  /** Whether a name is the hidden field of a `fileUploadKeeper`. */
  isKept(name: string): boolean;
  /** The name of the `fileUploadKeeper` that a control belongs to. */
  keeperOf(name: string): string | undefined;
}

/** A `lazy` that makes a new schema each time has no end. */
const MOST_NODES = 10_000;

function contains(root: Node, isWanted: (node: Node) => boolean): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (isWanted(node) || nodes.size > MOST_NODES) return true;
    for (const part of node.shape.parts ?? []) nodes.add(part);
  }
  return false;
}

const isKeeper = (node: Node | undefined): boolean =>
  node?.shape.type === 'file' && node.child('static')?.shape.type === 'keptFile';

/** The validators that some input meets first. A list takes a single value as an item. */
function firstReaders(nodes: readonly Node[], key?: string | number): Node[] {
  const met = new Set(nodes);
  const readers: Node[] = [];
  for (const node of met) {
    const { shape } = node;
    if (isWrapper(shape)) met.add(shape.parts[0]!);
    else if (shape.type === 'union' || shape.type === 'alternatives')
      for (const part of shape.parts) met.add(part);
    else if (shape.type === 'list' && typeof key !== 'number' && met.size < MOST_NODES) met.add(shape.item);
    else readers.push(node);
  }
  return readers;
}

/** Whether what is sent under a key can reach code or a value other than by the validator of that key. */
function exposes(node: Node, key: string | number): boolean {
  const { shape } = node;
  if (shape.type !== 'group') return shape.type === 'any';
  const isRewritten = shape.preValidators.some(({ blueprint }) => !blueprint.onlyDecodes);
  return isRewritten || (shape.unknownFields === 'keep' && !node.child(key));
}

function maxSizeAt(root: Node, path: readonly (string | number)[]): number {
  let nodes = [root];
  for (const key of path) {
    const readers = firstReaders(nodes, key);
    if (readers.some((node) => exposes(node, key))) return Infinity;
    nodes = readers.flatMap((node) => node.child(key) ?? []);
  }
  const sizes = firstReaders(nodes).map(({ shape }) => ('maxSize' in shape ? shape.maxSize : undefined));
  // A file that the schema does not know is still there for the application, in `input`.
  return sizes.length ? Math.max(...sizes.map((size) => size ?? Infinity)) : Infinity;
}

const mayBeFile = ({ shape, blueprint }: Node): boolean =>
  shape.type === 'file' || (shape.type === 'any' && blueprint.accepts !== 'text');

/** `knows` tells whether a name is the schema's own. */
export function uploadsOf(root: Node, knows: (name: string) => boolean | undefined): Uploads {
  const hasKeepers = contains(root, isKeeper);
  return {
    hasFiles: contains(root, ({ shape }) => shape.type === 'file'),
    hasKeepers,
    takesFile(name) {
      const { field, nodes } = findField(root, name);
      if (field) return firstReaders([field]).some(mayBeFile);
      return knows(name) !== false && firstReaders(nodes.slice(-1)).some(mayBeFile);
    },
    maxSize: (name) => maxSizeAt(root, findField(root, name).path),
    isKept: (name) => hasKeepers && findField(root, name).field?.shape.type === 'keptFile',
    keeperOf(name) {
      const { path, nodes, field } = findField(root, name);
      return field && isKeeper(nodes.at(-2)) ? formatName(path.slice(0, -1)) : undefined;
    },
  };
}
