// One answer as a person reads it.
import type { Node } from '../../core/blueprint.js';
import { localeOf } from '../../core/messages.js';
import { probe } from '../../core/probe.js';
import type { Run } from '../../core/run.js';
import { isWrapper } from '../../core/shape.js';
import { isDate, isTime } from '../../core/type-guards.js';
import type { Time } from '../../core/types.js';
import { choicesOf } from '../../describe/field.js';
import { controlText } from '../../html/control-text.js';
import { plainTextOf } from '../../html/plain-text.js';
import { dateFormat } from '../../i18n/calendar.js';
import { writeNumber } from '../../i18n/numbers.js';

const tagOf = ({ state }: Run): string => localeOf(state)?.tag ?? 'en';

function timeText({ hour, minute, second }: Time, run: Run): string {
  const format = dateFormat(tagOf(run), { timeStyle: second ? 'medium' : 'short' });
  return format.format(Date.UTC(1970, 0, 1, hour, minute, second));
}

/** An instant is shown by the clock of the validator's time zone, as it was typed. */
function dateText(node: Node, date: Date, run: Run): string {
  const { format, pattern } = node.blueprint.jsonSchema ?? {};
  if (format !== 'date-time') {
    const isMonth = !format && !!pattern;
    return dateFormat(
      tagOf(run),
      isMonth ? { year: 'numeric', month: 'long' } : { dateStyle: 'long' },
    ).format(date);
  }
  const clock = new Date(`${controlText(node.write(date, { ...run, control: 'datetime-local' }))}Z`);
  const shown = isDate(clock) ? clock : date;
  return dateFormat(tagOf(run), {
    dateStyle: 'long',
    timeStyle: shown.getUTCSeconds() ? 'medium' : 'short',
  }).format(shown);
}

/** `String` would write a very large or small number with an exponent. */
const IN_DIGITS = { useGrouping: false, maximumSignificantDigits: 17 };

function numberText(value: unknown, { state }: Run): string {
  const digits = typeof value === 'number' ? value.toLocaleString('en', IN_DIGITS) : controlText(value);
  return localeOf(state)?.writeNumber(digits) ?? writeNumber(digits, 'en');
}

/** The label of a choice that was typed into a text box. */
function choiceText(node: Node, value: unknown, run: Run): string | undefined {
  const sent = controlText(node.write(value, run));
  const choice = choicesOf({ path: [], nodes: [node], field: node }, run.state)?.find(
    ([each]) => each === sent,
  );
  return choice && plainTextOf(choice[1]);
}

interface Reading {
  /** The converter that gave the value. */
  readonly node: Node;
  readonly value: unknown;
}

/** The first step that makes more than a text of an input, or else the last that tidies it. Users' code is not run. */
function readingOf(node: Node, input: unknown, run: Run): Reading | undefined {
  const { shape } = node;
  if (shape.type === 'alternatives')
    return shape.parts.map((part) => readingOf(part, input, run)).find(Boolean);
  if (!isWrapper(shape)) {
    const read = probe(node.read, input, run, 'hopeful');
    return read?.ok ? { node, value: read.value } : undefined;
  }
  let reading: Reading | undefined;
  for (const part of shape.parts) {
    const next = readingOf(part, reading ? reading.value : input, run);
    if (!next) break;
    if (next.node.shape.type !== 'any') reading = next;
    if (typeof next.value !== 'string' || next.node.shape.type === 'number') break;
  }
  return reading;
}

/** The text of the value that a blank gives, such as an `ifEmpty`. */
export function textOfBlank(field: Node, run: Run): string {
  const read = probe(field.read, '', run, 'hopeful');
  const written = read?.ok ? probe(field.write, read.value, run, 'hopeful') : undefined;
  return written?.ok ? controlText(written.value) : '';
}

/** What a field's own converter makes of its input, in the locale. It gives nothing where that takes users' code. */
export function answerText(field: Node, input: unknown, run: Run): string | undefined {
  const reading = readingOf(field, input, run);
  if (!reading) return undefined;
  const { node, value } = reading;
  if (node.shape.type === 'choice') return choiceText(node, value, run);
  if (isDate(value)) return dateText(node, value, run);
  if (isTime(value)) return timeText(value, run);
  if (node.shape.type === 'number') return numberText(value, run);
  return node.shape.type === 'text' && typeof value === 'string' ? value : undefined;
}
