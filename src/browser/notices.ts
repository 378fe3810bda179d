import { addTo } from '../core/add-to.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { FORM_ERROR } from '../core/paths.js';
import type { Errors } from '../core/types.js';
import { errorTargets } from '../htmlfill/error-targets.js';
import { fieldKey, groupKeys } from '../names/field-key.js';
import type { Control } from './form.js';

/** The messages of one error key, and the controls that they are about. It has none if the form has no such field. */
export interface Notice {
  readonly name: string;
  readonly messages: readonly string[];
  readonly controls: readonly Control[];
  /** Those, and for the error of a group or a list, all the others in it. */
  readonly members: readonly Control[];
}

/** The controls by the key of each group and list that they are in. */
export function controlsByGroup(controls: readonly Control[]): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  for (const control of controls)
    for (const key of groupKeys(fieldKey(control.name), DEFAULT_LIMITS.depth)) addTo(groups, key, control);
  return groups;
}

export function toNotices(errors: Errors, controls: readonly Control[]): Notice[] {
  const targetsOf = errorTargets(controls);
  const groups = controlsByGroup(controls);
  return Object.entries(errors)
    .map(([name, messages]) => {
      const own = targetsOf(name) ?? [];
      return {
        name: name || FORM_ERROR,
        // They may come from any server.
        messages: [messages].flat().map(String),
        controls: own,
        members: groups.get(fieldKey(name)) ?? own,
      };
    })
    .filter(({ messages }) => messages.length);
}

/** What tells two notices of one field apart from those of another. */
export const fieldOf = ({ controls, name }: Notice): unknown => controls[0] ?? name;
