// What a schema says of its form, worked out once. A plan has no name, so it serves every row of a list.
import type { Node } from '../../core/blueprint.js';
import type { Constraints } from '../../core/definition.js';
import type { Control, Wording } from '../../core/field-options.js';
import type { Markup } from '../../core/markup.js';
import type { State } from '../../core/types.js';

export interface Common {
  /** The validator, or the first of them where the branches of a union share the field. */
  readonly node: Node;
  readonly label: Wording | undefined;
  readonly hint: Wording | undefined;
  /** Whether it is marked as optional. */
  readonly isOptional: boolean;
  /** Whether it travels in hidden inputs alone. */
  readonly isHidden: boolean;
  /** Whether some control of it is sent even while it is blank. */
  readonly isAlwaysSent: boolean;
  /** Whether not being sent would mean something else than being left blank. */
  readonly needsMarker: boolean;
  /** Whether it may be left out but not be empty, so that a blank control stands for leaving it out. */
  readonly isAbsentWhenBlank: boolean;
  /** The value that a new form starts with. */
  readonly initial: unknown;
}

export interface TextPlan extends Common {
  readonly kind: 'text';
  readonly control: Control;
  readonly attributes: Constraints;
  /** Whether it or a group around it may be left blank, which a slider and a colour cannot be. */
  readonly mayStayBlank: boolean;
  /** Whether its validator would misread what a number input sends, unless a note goes with it. */
  readonly needsNumberNote: boolean;
}

export type Choices = readonly (readonly [sent: string, label: string | Markup | undefined])[];

export interface ChoicePlan extends Common {
  readonly kind: 'choice';
  /** Without one, the number of choices decides. */
  readonly control: 'radio' | 'select' | 'checkbox' | undefined;
  readonly isMultiple: boolean;
  /** What follows the name of each control: `[]` where a single value would not be read as a list. */
  readonly nameSuffix: string;
  readonly hasBlank: boolean;
  readonly attributes: Constraints;
  choices(state: State): Choices;
  /** Those of a union's branches, by their names. */
  readonly hints?: ReadonlyMap<string, Wording | undefined>;
}

export interface CheckboxPlan extends Common {
  readonly kind: 'checkbox';
  readonly attributes: Constraints;
}

export interface FilePlan extends Common {
  readonly kind: 'file';
  /** Whether it is a `fileUploadKeeper`, whose file input is named `name.upload`. */
  readonly isKeeper: boolean;
  readonly attributes: Constraints;
}

export interface DatePlan extends Common {
  readonly kind: 'date';
  readonly parts: ReadonlyMap<string, Constraints>;
}

/** A field of a group or a union, or a place in a tuple. */
export interface Member {
  readonly key: string | number;
  /** Its part of an id, unlike that of any other member. */
  readonly idPart: string;
  /** Its key in words. */
  readonly words: string;
  readonly plan: Plan;
}

export interface GroupPlan extends Common {
  readonly kind: 'group';
  readonly members: readonly Member[];
}

export interface UnionPlan extends Common {
  readonly kind: 'union';
  readonly tag: Member & { readonly plan: ChoicePlan };
  readonly members: readonly (Member & { readonly branches: readonly string[] })[];
}

export interface ListPlan extends Common {
  readonly kind: 'list';
  /** A slot is a group that holds itself. It is there or not, as a list of at most one row is. */
  readonly isSlot: boolean;
  /** Whether a row may hold this list again, so that blank rows within blank rows would have no end. */
  readonly isRecursive: boolean;
  readonly min: number;
  readonly max: number;
  readonly item: Plan;
}

export type Plan =
  TextPlan | ChoicePlan | CheckboxPlan | FilePlan | DatePlan | GroupPlan | UnionPlan | ListPlan;
