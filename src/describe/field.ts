// What a schema says of one field, for widgets and the browser. Each function takes the trail of `findField`.
import type { Node } from '../core/blueprint.js';
import type { Constraints } from '../core/definition.js';
import type { Annotations, Control } from '../core/field-options.js';
import type { Markup } from '../core/markup.js';
import { setOwn } from '../core/own-properties.js';
import { hasSubfields, isWrapper, unwrapped, type ChoiceShape } from '../core/shape.js';
import type { State } from '../core/types.js';
import { isSpelledOut } from '../html/escape.js';
import { followPath, type Trail } from '../names/find-field.js';
import { annotationsOf, choiceInWords, wordsOf } from './annotations.js';

const singleItemOf = (node: Node | undefined): Node | undefined => {
  const shape = node && unwrapped(node).shape;
  return shape?.type === 'list' && !hasSubfields(unwrapped(shape.item).shape) ? shape.item : undefined;
};

/** A list of single values and its item describe the same controls, whichever of them a name stands for. */
function describing({ field, nodes }: Trail): Node[] {
  if (!field) return [];
  const parent = nodes.at(-2);
  return [field, singleItemOf(field), singleItemOf(parent) && parent].filter((node) => !!node);
}

const allOf = <Name extends keyof Annotations>(trail: Trail, name: Name): NonNullable<Annotations[Name]>[] =>
  describing(trail).flatMap((node) => annotationsOf(node, name));

export const labelOf = (trail: Trail, state: State): string | Markup | undefined =>
  wordsOf(allOf(trail, 'label')[0], state);

export const hintOf = (trail: Trail, state: State): string | Markup | undefined =>
  wordsOf(allOf(trail, 'hint')[0], state);

/** The option `attributes`, with its names in lower case. `false` is left only where it means "not this one". */
export function attributesOf(trail: Trail): Constraints {
  const given = allOf(trail, 'attributes').reverse().flatMap(Object.entries);
  const attributes: Constraints = {};
  for (const [written, value] of given) {
    const name = written.toLowerCase();
    if (value != null)
      setOwn(attributes, name, typeof value === 'boolean' && isSpelledOut(name) ? String(value) : value);
  }
  return attributes;
}

/** The single validators that a field's input goes through, in order. */
function stepsOf(node: Node, above: readonly Node[] = []): Node[] {
  if (!isWrapper(node.shape)) return [node];
  return above.includes(node) ? [] : node.shape.parts.flatMap((part) => stepsOf(part, [...above, node]));
}

export const choiceShapeOf = (trail: Trail): ChoiceShape | undefined =>
  describing(trail)
    .flatMap((node) => stepsOf(node).map(({ shape }) => shape))
    .find((shape) => shape.type === 'choice');

/** What can be chosen, as a form sends it and as a person reads it. */
export function choicesOf(trail: Trail, state: State): [sent: string, label: string | Markup][] | undefined {
  return choiceShapeOf(trail)
    ?.options(state)
    .map(([sent, label]) => [sent, wordsOf(label, state) ?? choiceInWords(sent)]);
}

/** The control that a field's options ask for. */
export function chosenControl(trail: Trail): Control | undefined {
  const asksForPassword = /-password$/i.test(String(attributesOf(trail).autocomplete));
  return asksForPassword ? 'password' : allOf(trail, 'control')[0];
}

function isPasswordItself(trail: Trail): boolean {
  if (!trail.field || !['text', 'any'].includes(unwrapped(trail.field).shape.type)) return false;
  const control = chosenControl(trail);
  const name = trail.path.findLast((key) => typeof key === 'string');
  return control ? control === 'password' : /password/i.test(String(name));
}

/** A name, and those that some checks tie to it, also by way of others. */
export function tiedNames(checks: readonly Node[], name: string): string[] {
  const names = new Set([name]);
  for (const known of names)
    for (const { tiesFields, reads = [] } of checks.map(({ blueprint }) => blueprint))
      if (tiesFields && reads.includes(known)) for (const other of reads) names.add(other);
  return names.size > 1 ? [...names] : [];
}

/** The fields that a check such as `fieldsMatch` ties a field to, in its group or in any branch of its union. */
export function tiedFields({ path, nodes, field }: Trail): Trail[] {
  const holder = field && nodes.length > 1 ? unwrapped(nodes.at(-2)!) : undefined;
  const groups = holder?.shape.type === 'union' ? holder.shape.parts : [holder];
  return groups.flatMap((group) => {
    if (group?.shape.type !== 'group') return [];
    const checks = [
      ...group.shape.preValidators,
      ...group.shape.chainedValidators,
      ...stepsOf(nodes.at(-2)!),
    ];
    return tiedNames(checks, String(path.at(-1))).map((name) => followPath(group, [name]));
  });
}

/** Whether a field holds a password, or is tied to one that does, as its confirmation is. */
export const isPassword = (trail: Trail): boolean =>
  isPasswordItself(trail) || tiedFields(trail).some(isPasswordItself);

/** The control of a field: the one that is asked for, or else the most particular one that its validators state. */
export function controlOf(trail: Trail): Control | undefined {
  if (isPassword(trail)) return 'password';
  const stated = describing(trail).flatMap((node) =>
    stepsOf(node).flatMap(({ blueprint }) => blueprint.control ?? []),
  );
  return chosenControl(trail) ?? stated.findLast((control) => control !== 'text') ?? stated[0];
}
