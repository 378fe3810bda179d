// Picks the control of a field that holds one value, from what its validator says of itself.
import type { Node } from '../../core/blueprint.js';
import type { Constraints } from '../../core/definition.js';
import type { Control } from '../../core/field-options.js';
import { sameValue } from '../../core/same-value.js';
import { unwrapped } from '../../core/shape.js';
import type { State } from '../../core/types.js';
import { annotationsOf, wordsOf } from '../../describe/annotations.js';
import { controlConstraints } from '../../describe/control-constraints.js';
import { choiceShapeOf, chosenControl, controlOf, isPassword, tiedFields } from '../../describe/field.js';
import { controlAttributes } from './attributes.js';
import {
  assertField,
  commonPlan,
  isAbsentWhenBlank,
  isInBlankGroup,
  needsNoAnswer,
  tryInput,
  tryMissing,
  type FieldTrail,
  type Trails,
} from './common.js';
import type { CheckboxPlan, ChoicePlan, Choices, DatePlan, FilePlan, Plan, TextPlan } from './plan-types.js';

const NO_CONTROL =
  'has no control: give it the option "control" if one text can hold it, or leave it out with omit()';

const NO_FIXED_PARTS =
  'has no control: use a schema() or a forEach(), pipe it after a converter of one text, or leave it out with omit()';

const YES_OR_NO: Choices = [
  ['true', undefined],
  ['false', undefined],
];

const typeOf = ({ field }: FieldTrail): string => unwrapped(field).shape.type;

/** A validator that says nothing of its control gets a text box, unless it is known to want more than a text. */
function takesText({ field }: FieldTrail): boolean {
  const { blueprint, shape } = unwrapped(field);
  return (
    !shape.parts && !blueprint.describe && !/^(?:array|object)$/.test(String(blueprint.jsonSchema?.type))
  );
}

/** The choices of all the validators of a field, each once. */
export function choicesAt(alternatives: readonly FieldTrail[], state: State): Choices {
  const choices = new Map<string, Choices[number][1]>();
  for (const trail of alternatives)
    for (const [sent, label] of choiceShapeOf(trail)?.options(state) ?? YES_OR_NO)
      choices.set(sent, choices.get(sent) ?? wordsOf(label, state));
  return [...choices];
}

/** Where a blank gives one of the choices, as it does with an `ifEmpty`, "None" would be untrue. */
function needsBlankChoice(trail: FieldTrail): boolean {
  const blank = tryInput(trail.field, '');
  if (!blank?.ok) return isAbsentWhenBlank(trail);
  const givesTheSame = ([sent]: readonly [string, unknown?]): boolean => {
    const read = tryInput(trail.field, sent);
    return sent !== '' && !!read?.ok && sameValue(read.value, blank.value);
  };
  return blank.value == null || !(choiceShapeOf(trail)?.options({}) ?? YES_OR_NO).some(givesTheSame);
}

function choicePlan(trails: Trails, alternatives: Trails, chosen: Control | undefined): ChoicePlan {
  const [trail] = trails;
  const control = chosen === 'radio' || chosen === 'select' ? chosen : undefined;
  const attributes = controlAttributes(trail, alternatives, 'select');
  const hasBlank = trails.some(needsBlankChoice) || isInBlankGroup(trail);
  return {
    ...commonPlan(trails, hasBlank || control === 'select'),
    kind: 'choice',
    control,
    isMultiple: false,
    nameSuffix: '',
    hasBlank,
    attributes,
    choices: (state) => choicesAt(alternatives, state),
  };
}

/** A list of choices, or a `oneOf` that takes several. */
export function multipleChoicePlan(trails: Trails, items: Trails): ChoicePlan {
  const [trail] = trails;
  const control = chosenControl(trail) === 'select' ? 'select' : 'checkbox';
  const common = commonPlan(trails, false);
  const wantsList = ({ nodes }: FieldTrail): boolean =>
    (unwrapped(nodes.at(-2)!).options as { convertToList?: boolean }).convertToList === false;
  return {
    ...common,
    label: common.label ?? annotationsOf(items[0].field, 'label')[0],
    hint: common.hint ?? annotationsOf(items[0].field, 'hint')[0],
    kind: 'choice',
    control,
    isMultiple: true,
    nameSuffix: items.some(wantsList) ? '[]' : '',
    hasBlank: false,
    attributes: controlAttributes(trail, items, control === 'select' ? 'multipleSelect' : 'multipleCheckbox'),
    choices: (state) => choicesAt(items, state),
  };
}

/** An unticked box sends nothing, which must then mean no. Otherwise the question needs a "Yes" and a "No". */
function canBeBox({ field }: FieldTrail): boolean {
  const [no, blank] = [tryInput(field, 'false'), tryInput(field, '')];
  return !no?.ok || (!!blank?.ok && blank.value === no.value);
}

const checkboxPlan = (trails: Trails): CheckboxPlan => ({
  ...commonPlan(trails, false),
  isOptional: false,
  kind: 'checkbox',
  attributes: controlAttributes(trails[0], trails, 'checkbox'),
});

function filePlan(trails: Trails): FilePlan {
  const [trail] = trails;
  const upload = trail.field.child('upload');
  const { accept } = upload?.blueprint.constraints ?? {};
  return {
    ...commonPlan(trails, true),
    isOptional: !!tryMissing(trail)?.ok,
    kind: 'file',
    isKeeper: !!upload,
    attributes: { ...(accept && { accept }), ...controlAttributes(trail, trails, 'file') },
  };
}

function datePlan(trails: Trails, date: Node, keys: readonly string[]): DatePlan {
  const [trail] = trails;
  const { autocomplete, ...given } = controlAttributes(trail, trails, 'hidden');
  const { required } = controlConstraints(trail);
  const attributesOfPart = (key: string): Constraints => ({
    ...date.child(key)!.blueprint.constraints,
    ...(required && { required }),
    // HTML has a token for each part of a birthday.
    ...(autocomplete && { autocomplete: autocomplete === 'bday' ? `bday-${key}` : autocomplete }),
    ...given,
  });
  return {
    ...commonPlan(trails, true),
    kind: 'date',
    parts: new Map(keys.map((key) => [key, attributesOfPart(key)])),
  };
}

function textPlan(trails: Trails, alternatives: Trails, control: Control): TextPlan {
  const [trail] = trails;
  const stated = unwrapped(trail.field).blueprint.control;
  const isNewPassword = control === 'password' && tiedFields(trail).length > 0;
  return {
    ...commonPlan(trails, true),
    isHidden: control === 'hidden',
    kind: 'text',
    control,
    mayStayBlank: trails.some(needsNoAnswer) || isInBlankGroup(trail),
    attributes: {
      ...(isNewPassword && { autocomplete: 'new-password' }),
      ...controlAttributes(trail, alternatives, control),
    },
    needsNumberNote: /^(?:number|range)$/.test(control) && typeOf(trail) === 'number' && stated === 'text',
  };
}

/** The control that suits every validator of a field. A text box can hold anything. */
function sharedControl(alternatives: Trails): Control {
  const [first, ...others] = alternatives.map(controlOf);
  if ([first, ...others].includes('textarea')) return 'textarea';
  const asChoice = (control: Control | undefined): unknown => (control === 'radio' ? 'select' : control);
  return (others.every((control) => asChoice(control) === asChoice(first)) && first) || 'text';
}

export const hasChoices = (trail: FieldTrail): boolean =>
  !!choiceShapeOf(trail) && /^(?:select|radio|checkbox)$/.test(String(controlOf(trail)));

const takesSeveral = (trail: FieldTrail): boolean =>
  typeOf(trail) === 'choice' && !unwrapped(trail.field).blueprint.accepts;

/** `alternatives` are the `trails`, with the choices of each `firstOf` in its place. */
export function singlePlan(trails: Trails, alternatives: Trails): Plan {
  const [trail] = trails;
  const asked = trails.map(chosenControl);
  const chosen = asked.every((each) => each === asked[0]) ? asked[0] : undefined;
  const control = alternatives.some(isPassword) ? 'password' : (chosen ?? sharedControl(alternatives));
  const areAll = (type: string): boolean => alternatives.every((each) => typeOf(each) === type);
  const { shape } = unwrapped(alternatives[0].field);

  if (control === 'file') return filePlan(trails);
  if (control === 'checkbox' && areAll('boolean') && trails.every(canBeBox)) return checkboxPlan(trails);
  if (control === 'checkbox' || control === 'radio' || control === 'select') {
    const canChoose = alternatives.every((each) => typeOf(each) === 'boolean' || choiceShapeOf(each));
    assertField(canChoose, trail, `has no choices for its control "${control}": use oneOf`);
    return alternatives.every(takesSeveral)
      ? multipleChoicePlan(trails, alternatives)
      : choicePlan(trails, alternatives, asked.find(Boolean));
  }
  const areDateParts = alternatives.every(({ field }) => 'controls' in unwrapped(field).shape);
  if (!chosen && areDateParts && 'controls' in shape)
    return datePlan(trails, alternatives[0].field, shape.controls!);
  const isText = (each: FieldTrail): boolean =>
    (takesText(each) || !!chosenControl(each)) && typeOf(each) !== 'file';
  assertField(!alternatives.some(({ field }) => unwrapped(field).shape.parts), trail, NO_FIXED_PARTS);
  assertField(chosen || alternatives.every(isText), trail, NO_CONTROL);
  return textPlan(trails, alternatives, control);
}
