// Which names of a form hold a password or a file. A name is judged by every validator that could read it,
// since input that is invalid may not tell which branch of a union was meant.
import type { Node } from '../core/blueprint.js';
import { isWrapper } from '../core/shape.js';
import { controlOf, tiedNames } from '../describe/field.js';
import { findField } from '../names/find-field.js';
import { NEXT_INDEX } from '../names/grammar.js';

type Key = string | number;

/** A `lazy` that makes a new schema each time has no end. */
const MOST_NODES = 10_000;

/** Some nodes, and all that they lead to. */
function reach(nodes: readonly Node[], next: (node: Node) => readonly Node[]): Node[] {
  const met = new Set(nodes);
  for (const node of met) if (met.size < MOST_NODES) for (const other of next(node)) met.add(other);
  return [...met];
}

/** What a node hands its own input to. A list takes a single value as an item, and a group has its checks. */
function delegatesOf({ shape }: Node): readonly Node[] {
  if (shape.type === 'group') return [...shape.preValidators, ...shape.chainedValidators];
  return shape.type === 'record' || shape.type === 'tuple' ? [] : (shape.parts ?? []);
}

/** A name without an index may fill any place of a tuple. */
const placesOf = (holders: readonly Node[]): Node[] =>
  holders.flatMap(({ shape }) => (shape.type === 'tuple' ? shape.parts : []));

const fieldsOf = (holders: readonly Node[], key: Key): Node[] => [
  ...holders.flatMap((holder) => holder.child(key) ?? []),
  ...(key === NEXT_INDEX ? placesOf(holders) : []),
];

/** A wrapper is not looked into for a control, since its own beats those of its parts. */
function choicesOf({ shape }: Node): readonly Node[] {
  if (isWrapper(shape)) return shape.parts.filter((part) => 'parts' in part.shape);
  return shape.type === 'alternatives' || shape.type === 'list' ? shape.parts : [];
}

/** Of a field that the schema does not declare, only the name can tell. */
function isPasswordAmong(fields: readonly Node[], name: Key): boolean {
  if (!fields.length) return /password/i.test(String(name));
  return reach(fields, choicesOf).some(
    (field) => controlOf({ path: [name], nodes: [field], field }) === 'password',
  );
}

const isFile = ({ shape }: Node): boolean => shape.type === 'file' || shape.type === 'keptFile';

/** What a name holds that must not be sent back, if anything. All that lies beneath such a field counts too. */
export function withheldKind(root: Node, name: string): 'password' | 'file' | undefined {
  let fields = [root];
  let holders = reach(fields, delegatesOf);
  for (const key of findField(root, name).path) {
    fields = fieldsOf(holders, key);
    const keys = [key, ...tiedNames(holders, String(key))];
    if (keys.some((tied) => isPasswordAmong(fieldsOf(holders, tied), tied))) return 'password';
    holders = reach(fields, delegatesOf);
    if (holders.some(isFile)) return 'file';
  }
  // The word may be further up, as in `password[first]`.
  return isPasswordAmong([...fields, ...placesOf(holders)], name) ? 'password' : undefined;
}
