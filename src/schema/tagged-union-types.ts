import type { AreValidators } from '../core/argument-types.js';
import type { Infer } from '../core/inference.js';
import type { Flat, Unnamed } from '../core/option-types.js';
import type { InputOf, MayBeMissing, Mode } from '../core/input-types.js';
import type { Validator } from '../core/types.js';
import type { Fields } from './schema-types.js';
import type { TaggedUnionOptions } from './tagged-union.js';

type Branches = Readonly<Record<string, Validator & { readonly fields: Fields }>>;

interface FormtripSchema {
  readonly toValueAsync: unknown;
  readonly fields: unknown;
}

export type AreBranches<B> = AreValidators<B, FormtripSchema, Branches[string]>;

type TagValue<Name> = Name extends `${infer N extends number}` ? N : Name;

/** The value of each branch, with its tag. */
type Tagged<Tag extends string, B extends Branches> = Unnamed<
  {
    [Name in keyof B]: Tag extends keyof B[Name]['fields']
      ? Infer<B[Name]>
      : Flat<Record<Tag, TagValue<Name>> & Infer<B[Name]>>;
  }[keyof B]
>;

/** A form sends the name of a branch as text. JSON may send the number or the boolean that it spells. */
type TagInput<Name, In extends Mode> = Unnamed<
  | TagValue<Name>
  | (Name extends `${infer Flag extends boolean}` ? Flag : never)
  | (In extends 'loose' ? `${Name & (string | number)}` : never)
>;

type TaggedInput<Tag extends string, B extends Branches, In extends Mode> = Unnamed<
  {
    [Name in keyof B]: Tag extends keyof B[Name]['fields']
      ? InputOf<B[Name], In>
      : Flat<Record<Tag, TagInput<Name, In>> & InputOf<B[Name], In>>;
  }[keyof B]
>;

/** Only a branch that declares the tag, as a checkbox, can be chosen by sending nothing. */
type ChosenByNothing<Tag extends string, B extends Branches> = {
  [Name in keyof B]: Tag extends keyof B[Name]['fields'] ? MayBeMissing<B[Name], 'loose'> : false;
}[keyof B];

/**
 * In `ValidatorOf`: a `taggedUnion`.
 * @example const pay: ValidatorOf<UnionOf<'method', { cash: typeof cash }>> = taggedUnion('method', { cash });
 */
export interface UnionOf<Tag extends string, B extends Branches> {
  readonly value: Tagged<Tag, B>;
  readonly empty: never;
  readonly form: Record<string, unknown>;
  readonly options: TaggedUnionOptions;
  readonly loose: TaggedInput<Tag, B, 'loose'>;
  readonly strict: TaggedInput<Tag, B, 'strict'>;
  readonly omissibleIn: true extends ChosenByNothing<Tag, B> ? 'loose' : never;
}
