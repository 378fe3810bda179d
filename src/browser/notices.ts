import { FORM_ERROR } from '../core/paths.js';
import type { Errors } from '../core/types.js';
import { errorTargets } from '../htmlfill/error-targets.js';
import type { Control } from './form.js';

/** The messages of one error key, and the controls that they are about. It has none if the form has no such field. */
export interface Notice {
  readonly name: string;
  readonly messages: readonly string[];
  readonly controls: readonly Control[];
}

export function toNotices(errors: Errors, controls: readonly Control[]): Notice[] {
  const targetsOf = errorTargets(controls);
  return Object.entries(errors)
    .map(([name, messages]) => ({
      name: name || FORM_ERROR,
      // They may come from any server.
      messages: [messages].flat().map(String),
      controls: targetsOf(name) ?? [],
    }))
    .filter(({ messages }) => messages.length);
}

/** What tells two notices of one field apart from those of another. */
export const fieldOf = ({ controls, name }: Notice): unknown => controls[0] ?? name;
