// Checks the options that say how a form looks.
import type { Node } from '../core/blueprint.js';
import { isWording } from '../core/field-options.js';
import { assertOption } from '../core/option-checks.js';
import { findField } from '../names/find-field.js';
import { plain } from './themes/plain.js';
import type { LookOptions } from './types.js';
import type { PageSettings } from './view/page.js';

export const LOOK_OPTIONS = ['theme', 'submit', 'id', 'attributes', 'replace'];

const THEME_FUNCTIONS = ['field', 'fieldset', 'choice', 'branch', 'error', 'summary', 'page'] as const;

let formCount = 0;

/** `defaultId` is for a form that has one id in all its replies. */
export function lookOf(
  owner: string,
  schema: Node,
  options: LookOptions,
  defaultId = `form${(++formCount).toString(36)}`,
): Pick<PageSettings, 'id' | 'theme' | 'replace'> {
  const { theme = plain, submit, replace, attributes } = options;
  const id = options.id ?? attributes?.id ?? defaultId;
  assertOption(
    typeof id === 'string' && /^[\p{L}\p{N}_-]+$/u.test(id),
    owner,
    'id must hold only letters, digits, "_" and "-"',
  );
  assertOption(
    theme?.classes &&
      theme.errorClasses &&
      THEME_FUNCTIONS.every((name) => typeof theme[name] === 'function'),
    owner,
    'theme must be plain, bootstrap or govuk from formtrip/forms, or a copy of one with your changes',
  );
  assertOption(
    submit === undefined || isWording(submit),
    owner,
    'submit must be a text, Markup or a function',
  );
  for (const [name, write] of Object.entries(replace ?? {})) {
    assertOption(findField(schema, name).field, owner, `replace names "${name}", which is no field`);
    assertOption(
      write === undefined || typeof write === 'function',
      owner,
      `replace.${name} must be a function`,
    );
  }
  return { id, theme, replace };
}
