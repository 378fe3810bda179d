// Tells how the names of a form nest in a schema from another library: `qty[17]` is a key in a record, and a row in a list.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Node } from '../core/blueprint.js';
import { createNode } from '../core/node.js';
import { getOwn } from '../core/own-properties.js';
import { isIndex, splitDashes } from '../names/grammar.js';
import { structureOf, variantsOf, type Structure, type Variant } from './foreign-structure.js';

type Child = Node['child'];

const declaredAs = (variants: Variant[], key: string): unknown[] =>
  variants.flatMap(({ fields }) => (fields && getOwn(fields, key)) ?? []);

function partsUnder(variants: Variant[], key: string | number, structure: Structure): unknown[] {
  const lists = variants.filter(({ items }) => items);
  if (typeof key === 'number') return lists.flatMap(({ items }) => (items!.length ? items! : [true]));
  const declared = declaredAs(variants, key);
  const rest = variants.flatMap((variant) => variant.rest ?? []);
  if (declared.length || !rest.length) return declared;
  // A record takes any key, but not one that is a longer name, or that spells the row of a list.
  const [stem, ...indices] = splitDashes(key) as [string];
  const ofStem = declaredAs(variants, stem);
  const isRow = indices.length
    ? variantsOf(ofStem.length ? ofStem : rest, structure).some(({ items }) => items)
    : isIndex(key) && lists.length > 0;
  return isRow || !/^[^.[\]]+$/.test(key) ? [] : rest;
}

/** The `child` of a foreign schema. Its nodes only show the way, and check nothing. */
export function foreignGuide(schema: StandardSchemaV1): Child {
  // Input chooses the keys, so nodes are remembered by the parts that they stand for.
  const numbers = new Map<unknown, number>();
  const nodes = new Map<string, Node>();

  function nodeFor(parts: unknown[], structure: Structure): Node {
    for (const part of parts) if (!numbers.has(part)) numbers.set(part, numbers.size);
    const id = parts.map((part) => numbers.get(part)).join();
    if (!nodes.has(id)) {
      const child = childOf(parts, structure);
      nodes.set(id, createNode({ child, handlesEmpty: true, missingIsEmpty: () => true }, {}));
    }
    return nodes.get(id)!;
  }

  function childOf(parts: unknown[], structure: Structure): Child {
    const variants = variantsOf(parts, structure);
    return (key) => {
      const found = partsUnder(variants, key, structure);
      return found.length ? nodeFor([...new Set(found)], structure) : undefined;
    };
  }

  let ofRoot: Child | undefined;
  return (key) => {
    if (!ofRoot) {
      const structure = structureOf(schema);
      ofRoot = childOf([structure.root], structure);
    }
    return ofRoot(key);
  };
}

/** The top-level fields of a schema from another library. */
export interface ForeignFields {
  readonly keys: ReadonlySet<string>;
  /** What it does with any other. */
  readonly others: 'refuse' | 'check' | 'skip';
}

/** Gives `undefined` where the schema does not tell. */
export function foreignFields(schema: StandardSchemaV1): ForeignFields | undefined {
  const structure = structureOf(schema);
  const variants = variantsOf([structure.root], structure);
  if (!variants.length || !variants.every(({ fields }) => fields)) return undefined;
  const keys = new Set(variants.flatMap(({ fields }) => Object.keys(fields!)));
  if (variants.some(({ rest }) => rest)) return { keys, others: 'check' };
  return { keys, others: variants.every(({ refusesRest }) => refusesRest) ? 'refuse' : 'skip' };
}
