// The widgets' loops: options, boxes and hidden inputs.
import { assertOption } from '../../core/option-checks.js';
import { isObject, isRecord, isTime } from '../../core/type-guards.js';
import { isValidator } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { comparable } from '../../htmlfill/supply.js';
import { content, escape, isHtml } from './attributes.js';
import { escapeText } from './escape-text.js';

/** An object that can write itself, such as an engine's safe string, is a label and not a set of choices. */
const isChoices = (value: unknown): boolean =>
  isObject(value) &&
  !isHtml(value) &&
  typeof value.valueOf?.() !== 'string' &&
  (Symbol.iterator in value || (isRecord(value) && !isTime(value) && !controlText(value)));

function listOf(choices: unknown, name: string): readonly unknown[] {
  if (Array.isArray(choices)) return choices;
  assertOption(
    !isValidator(choices),
    name,
    'for choices from a schema, give the widgets that schema as `schema`',
  );
  assertOption(isChoices(choices), name, 'choices must be a list of pairs, a Map or an object');
  return Symbol.iterator in (choices as object)
    ? [...(choices as Iterable<unknown>)]
    : Object.entries(choices as object);
}

function pairOf(choice: unknown, name: string): readonly unknown[] {
  if (Array.isArray(choice)) return choice;
  assertOption(
    !isChoices(choice),
    name,
    'each of the choices must be a [value, label] pair or a single value',
  );
  return [choice, choice];
}

/** Keeps the time linear where many choices are chosen. A browser has sent each line break of a choice as CR LF. */
const setOf = (chosen: readonly string[]): ReadonlySet<string> | undefined =>
  chosen.length === 1 && !chosen[0]!.includes('\r')
    ? undefined
    : new Set([...chosen, ...chosen.map(comparable)]);

export function options(choices: unknown, chosen: readonly string[], name: string, inGroup = false): string {
  const many = setOf(chosen);
  let html = '';
  for (const choice of listOf(choices, name)) {
    const pair = pairOf(choice, name);
    if (isChoices(pair[1])) {
      assertOption(!inGroup, name, 'option groups cannot be nested');
      html += `<optgroup label="${escape(pair[0])}">${options(pair[1], chosen, name, true)}</optgroup>`;
    } else {
      const text = controlText(pair[0]);
      const isChosen = many ? many.has(text) : text === chosen[0];
      html += `<option value="${escapeText(text)}${isChosen ? '" selected="selected">' : '">'}${content(pair[1])}</option>`;
    }
  }
  return html;
}

/** The first box has the field's id, so that a link to the field lands on the group. */
export function boxes(
  choices: unknown,
  chosen: readonly string[],
  name: string,
  type: string,
  id: unknown,
  attributes: string,
): string {
  const many = setOf(chosen);
  const start = type === 'radio' ? '<label><input type="radio"' : '<label><input type="checkbox"';
  let html = '';
  for (const choice of listOf(choices, name)) {
    const pair = pairOf(choice, name);
    assertOption(!isChoices(pair[1]), name, 'only a select can have groups of choices');
    const text = controlText(pair[0]);
    const isChosen = many ? many.has(text) : text === chosen[0];
    html += html ? start : `${start} id="${escape(id)}"`;
    html += `${attributes} value="${escapeText(text)}${isChosen ? '" checked="checked" />' : '" />'}${content(pair[1])}</label>`;
  }
  return html;
}

export const hiddens = (start: string, chosen: readonly string[]): string =>
  chosen.map((text) => `${start} value="${escapeText(text)}" />`).join('');
