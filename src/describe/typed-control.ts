// Writes a field's value for an input that has a notation of its own, such as `type="date"`.
import type { Node } from '../core/blueprint.js';
import { isHalt } from '../core/outcome.js';
import { probe, type Probed } from '../core/probe.js';
import type { Run } from '../core/run.js';
import { sameValue } from '../core/same-value.js';
import { isDate, isObject, isTime } from '../core/type-guards.js';
import { controlText, fitsControl } from '../html/control-text.js';
import { relax } from '../schema/coercing.js';

export interface InControl {
  /** The control's value. */
  readonly shown: string;
  /** The same value as the validator reads it, where it would not read `shown` so. */
  readonly meant: string | undefined;
}

/** A custom validator may know of no other notation than its own. A date, a time or a number then writes itself. */
function notationOf(field: Node, value: unknown, text: string, type: string, run: Run): string {
  const written = field.write(value, { ...run, control: type });
  const shown = isHalt(written) ? text : controlText(written, type);
  const writesItself =
    isDate(value) || isTime(value) || (!isObject(value) && fitsControl(controlText(value), type));
  return fitsControl(shown, type) || !writesItself ? shown : controlText(value, type);
}

function isMisread(field: Node, shown: string, text: string, run: Run): boolean {
  const read = (sent: string): Probed => probe(relax(field).read, sent, { ...run, strict: false }, 'hopeful');
  const [meant, found] = [read(text), read(shown)];
  return !!meant?.ok && !(found?.ok && sameValue(found.value, meant.value));
}

/** `text` is what a text control would show of the value. */
export function inTypedControl(field: Node, value: unknown, text: string, type: string, run: Run): InControl {
  const shown = notationOf(field, value, text, type, run);
  return { shown, meant: shown !== text && isMisread(field, shown, text, run) ? text : undefined };
}
