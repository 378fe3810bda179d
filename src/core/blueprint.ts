// What a built-in validator states of itself. Nothing else in formtrip knows one validator from another.
import type { Constraints, Definition, JsonSchema } from './definition.js';
import type { Control, FieldOptions } from './field-options.js';
import type { Guide } from './paths.js';
import type { Run, Runner } from './run.js';
import type { Shape } from './shape.js';
import type { Messages, State } from './types.js';

export interface Blueprint<Value = unknown, Input = unknown> {
  // What it is.

  /** The factory's name, for the errors about its options. */
  readonly name?: string;
  /** The names of its own options. With this, any other name throws. */
  readonly optionNames?: readonly string[];
  /** Options that are set unless the caller sets them. */
  readonly defaults?: FieldOptions | undefined;
  /** English messages by code. */
  readonly messages?: Messages | undefined;
  /** Without one, it is a single value of any type. */
  readonly shape?: Shape;
  /** Whether its own steps never call code of the user's. Its parts answer for themselves. */
  readonly pure?: boolean | undefined;
  /** The control that suits it. */
  readonly control?: Control;
  /** What helps to fill that control in, such as `inputmode` and `autocomplete`. Generated forms write these. */
  readonly inputHints?: Constraints | undefined;
  /** Members that the validator has beside the usual ones. */
  readonly members?: object;

  // Its checks, as data.

  /** Describes JSON input that is not empty. */
  readonly jsonSchema?: JsonSchema | undefined;
  /** Whether `jsonSchema` has all its checks, so that input which meets it is valid and is its own value. */
  readonly fullyDescribed?: boolean;
  /** The JSON form of its value, where that differs from `jsonSchema`. */
  readonly outputSchema?: JsonSchema;
  /** Stands for both of those where they are costly, or may throw. */
  describe?(side: 'input' | 'output', options: { target: string; libraryOptions: State }): JsonSchema;
  /** HTML constraints in place of those that follow from `jsonSchema`. */
  readonly constraints?: Constraints | undefined;
  /**
   * What the next step of a pipe is given: the `'same'` as was typed or the number that it spells, or that
   * text `'respelled'` in its standard form. In both cases the next step's checks hold for the control too.
   */
  readonly handsOn?: 'same' | 'respelled' | undefined;

  // What is empty.

  /** Ignore white space around the input, unless `strict` or `strip: false`. */
  readonly trims?: boolean;
  /** Strings are its input in JSON too, so `''` is empty even when `strict`. Implied by `accepts: 'text'`. */
  readonly textual?: boolean;
  /** Replaces the usual test for empty input. */
  isEmpty?(input: unknown, strict: boolean): boolean;
  /** Of a file: whether none was chosen. */
  isUnchosen?(input: unknown): boolean;
  /** The value of empty input, in place of `null`. */
  emptyValue?(input: unknown): unknown;
  /** Empty input that `notEmpty` and `ifEmpty` leave goes through the steps, in both directions. */
  readonly handlesEmpty?: boolean;
  /** Whether a field that was not sent is just empty, as an unticked checkbox is. */
  missingIsEmpty?(strict: boolean): boolean;

  // How it reads. The steps are sync: one that calls users' code, or is async, is wrapped in `userStep`.

  readonly accepts?: Definition['accepts'];
  validateOther?(input: Input, run: Run): unknown;
  convertToValue?(input: Input, run: Run): unknown;
  validateValue?(value: Value, run: Run): unknown;

  // How it writes.

  /** For a text control. */
  convertFromValue?(value: Value, run: Run): unknown;
  /** For the typed control that `run.control` names, where that differs. */
  convertToControl?(value: Value, run: Run): unknown;
  /** For JSON. Without it, a container writes its parts, and any other value is written as it is. */
  convertToJson?(value: Value, run: Run): unknown;

  // How it goes together with others.

  /** The validator of a key or an index beneath it. */
  child?(key: string | number): Node | undefined;
  /** The same blueprint around other parts. */
  withParts?(replace: (part: Node) => Node): Blueprint;
  /** Of a form-wide validator: it runs as soon as these fields are valid. */
  readonly reads?: readonly string[] | undefined;
  /** Of a form-wide validator: the fields that it reads are entries of one and the same thing. */
  readonly tiesFields?: boolean | undefined;
  /** Of a form-wide validator that must know the fields: its blueprint in a group with these. */
  amongFields?(fieldNamed: (name: string) => Node | undefined): Blueprint<never>;
  /** Of a pre-validator: it only nests the names of a form, and so has no use for an unknown field. */
  readonly onlyDecodes?: boolean;
}

/** Checks a validator's options, and gives its blueprint for them. */
export type Setup<Options = FieldOptions> = (options: Options) => Blueprint<never, never>;

/** The inside of a validator: its blueprint, with the common options around the steps. */
export interface Node extends Guide {
  readonly blueprint: Blueprint;
  readonly shape: Shape;
  /** As given, over the blueprint's defaults. */
  readonly options: FieldOptions;
  /** Input to value. */
  readonly read: Runner;
  /** Value to what a form shows. */
  readonly write: Runner;
  child(key: string | number): Node | undefined;
}
