// What a validator is, and what it is made of. Everything that walks a schema goes by this.
import type { Node } from './blueprint.js';
import type { Wording } from './field-options.js';
import type { Run } from './run.js';
import type { State } from './types.js';

/** One of a validator's choices: what a form sends for it, and its words where it has any. */
export type ChoiceOption = readonly [sent: string, label?: Wording | undefined];

export interface SingleShape {
  /** `'keptFile'` is a file as the text of a hidden field. */
  readonly type: 'text' | 'number' | 'boolean' | 'date' | 'time' | 'file' | 'keptFile' | 'any';
  /** Where the one value is entered in several controls: the last part of each one's name. */
  readonly controls?: readonly string[];
  /** Of a file: the size past which it is refused without a look at its bytes. */
  readonly maxSize?: number | undefined;
  readonly parts?: undefined;
}

export interface ChoiceShape {
  readonly type: 'choice';
  readonly parts?: undefined;
  options(state: State): readonly ChoiceOption[];
}

interface Compound<Type> {
  readonly type: Type;
  /** All the validators that it runs. */
  readonly parts: readonly Node[];
}

export interface GroupShape extends Compound<'group'> {
  /** The name and the validator of each field, in one order. */
  readonly names: readonly string[];
  readonly fields: readonly Node[];
  readonly preValidators: readonly Node[];
  readonly chainedValidators: readonly Node[];
  readonly unknownFields: 'refuse' | 'keep' | 'drop';
  /** What becomes of a field that was not sent, and whose validator has no answer of its own. */
  readonly missingFields: 'refuse' | 'drop' | { readonly input: unknown };
  /** Whether a chained validator waits for a field that is absent, as it does for one that is invalid. */
  readonly isPartial: boolean;
  child(key: string | number): Node | undefined;
}

export interface ListShape extends Compound<'list'> {
  readonly item: Node;
  readonly min: number | undefined;
  readonly max: number | undefined;
  /** What no two items may have the same of, if anything. */
  readonly unique: 'item' | 'part' | undefined;
  /** Whether the items of a list are its entries, each at its own index. Those of a form may not be. */
  isAsSent(list: readonly unknown[], run: Run): boolean;
}

export interface RecordShape extends Compound<'record'> {
  readonly item: Node;
  readonly key: Node | undefined;
  readonly min: number | undefined;
  readonly max: number | undefined;
}

export interface UnionShape extends Compound<'union'> {
  /** The name of the field that chooses the branch. */
  readonly tag: string;
  readonly branches: ReadonlyMap<string, Node>;
}

/** A tuple has a part for each place. The first of the alternatives that passes gives the value. */
export type RowShape = Compound<'tuple'> | Compound<'alternatives'>;

/** A wrapper stands for its first part, in a form and in its annotations. Only a pipe has more than one. */
export type WrapperShape = Compound<'pipe'> | Compound<'optional'> | Compound<'lazy'>;

export type Shape =
  SingleShape | ChoiceShape | GroupShape | ListShape | RecordShape | UnionShape | RowShape | WrapperShape;

export const isWrapper = (shape: Shape): shape is WrapperShape =>
  shape.type === 'pipe' || shape.type === 'optional' || shape.type === 'lazy';

/** Whether a form has several controls, each with its own name, for a shape that is no wrapper. */
export const hasSubfields = (shape: Shape): boolean => 'parts' in shape || 'controls' in shape;

/** A node, and each that it stands for, from the outside in. */
export function layersOf(node: Node): Node[] {
  const layers = [node];
  while (isWrapper(node.shape) && !layers.includes((node = node.shape.parts[0]!))) layers.push(node);
  return layers;
}

/** The node that the input meets first. */
export const unwrapped = (node: Node): Node => layersOf(node).at(-1)!;

/** Whether no code of the user's runs in or beneath a node. It is then never async, and can be run at will. */
export const isPure = ({ blueprint, shape }: Node): boolean =>
  !!blueprint.pure && (shape.parts ?? []).every(isPure);
