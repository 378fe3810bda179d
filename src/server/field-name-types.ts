// Finds misspelt names among errors. A name that is like no field's is let through: a page may have a control,
// such as a captcha, that its schema does not know.
import type { None, OnceKnown } from '../core/option-types.js';

/** The same texts without the start that they share. */
type Differing<A, B> = A extends `${infer First}${infer RestOfA}`
  ? B extends `${First}${infer RestOfB}`
    ? Differing<RestOfA, RestOfB>
    : [A, B]
  : [A, B];

/** A digit tells `address2` from `address1`, and is no slip. */
type AfterLetter<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
    ? never
    : Rest
  : never;

type Drop<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

type Swapped<Text> = Text extends `${infer First}${infer Second}${infer Rest}`
  ? `${Second}${First}${Rest}`
  : never;

/** One wrong letter makes another word of a short one, such as `rate` of `date`. */
type Mistyped<A, B, Known> =
  Drop<Drop<Drop<Drop<Known>>>> extends '' ? never : AfterLetter<A> & AfterLetter<B>;

/** Whether two ends are the same but for a first letter that is added, dropped, moved or wrong. */
type IsOneSlip<Ends, Known> = Ends extends [infer A, infer B]
  ? [(A & (B | AfterLetter<B> | Swapped<B>)) | (AfterLetter<A> & B) | Mistyped<A, B, Known>] extends [never]
    ? false
    : true
  : false;

/** Those of the names in `Known` that `Name` is a slip for. */
type Meant<Name extends string, Known> = Known extends string
  ? IsOneSlip<Differing<Lowercase<Name>, Lowercase<Known>>, Known> extends true
    ? Known
    : never
  : never;

type KeysOf<Value> = Value extends object ? keyof Value : never;

type Beneath<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

type ItemOf<Value> = Value extends readonly (infer Item)[] ? ItemOf<Item> : Value;

/** The keys in a field's name: `items[0].qty` has `items`, `0` and `qty`. */
type Keys<Name> = Name extends `${infer Before}[${infer Key}]${infer After}`
  ? [...Keys<Before>, Key, ...Keys<After>]
  : Name extends `${infer Key}.${infer After}`
    ? [...Keys<Key>, ...Keys<After>]
    : Name extends ''
      ? []
      : [Name];

/** Follows the keys through a value, up to the first that it does not have, or that is not spelled out. */
type MeantBeneath<Path, Value> = Path extends [infer Key extends string, ...infer Rest]
  ? Key extends KeysOf<Value>
    ? MeantBeneath<Rest, ItemOf<Beneath<Value, Key>>>
    : Key extends `${number}` | ''
      ? MeantBeneath<Rest, Value>
      : None extends Record<Key, 0>
        ? never
        : Meant<Key, KeysOf<Value>>
  : never;

/** For the type checker only: no list of messages has this. */
interface DidYouMean<Name> {
  readonly 'did you mean': Name;
}

type Suggestions<Sent, Value> = {
  [
    Name in keyof Sent as Name extends KeysOf<Value>
      ? never
      : [MeantBeneath<Keys<Name>, Value>] extends [never]
        ? never
        : Name
  ]: DidYouMean<MeantBeneath<Keys<Name>, Value>>;
};

/** Refuses errors under a name that is a slip for a field of `Value`. */
export type WellSpelt<Sent, Value> = NoInfer<
  OnceKnown<[Sent, Value] extends [unknown, unknown] ? Suggestions<Sent, Value> : never, unknown>
>;
