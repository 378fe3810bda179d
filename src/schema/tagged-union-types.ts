import type { Flat, Infer } from '../core/inference.js';
import type { Validator } from '../core/types.js';
import type { Fields } from './schema-types.js';

export type Branches = Readonly<Record<string, Validator & { readonly fields: Fields }>>;

/** The value of each branch, with its tag. */
export type Tagged<Tag extends string, B extends Branches> = {
  [Name in keyof B]: Tag extends keyof B[Name]['fields']
    ? Infer<B[Name]>
    : Flat<Record<Tag, Name extends `${infer N extends number}` ? N : Name> & Infer<B[Name]>>;
}[keyof B];
