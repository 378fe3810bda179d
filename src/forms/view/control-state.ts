// The attributes of a control that follow from its theme and from the state of its field.
import { partOfControl } from '../../html/generated-form.js';
import type { ThemePart } from '../themes/theme.js';
import type { ViewAttributes } from '../types.js';
import type { Field } from './field.js';
import { joinTokens } from './page.js';

/** HTML has no `readonly` for these. */
const ONLY_DISABLED = /^(?:select|radio|checkbox|file|range|color)$/;

/** `part` is what the theme gives its class to. */
export function withState(
  field: Field,
  own: ViewAttributes,
  part: ThemePart = partOfControl(field.control),
): ViewAttributes {
  const { control, isInvalid, page, spot } = field;
  const { classes, errorClasses } = page.theme;
  const all: Record<string, string | number | boolean> = { ...own };
  const errorClass = isInvalid ? errorClasses[partOfControl(control)] : undefined;
  const isReadOnlyText = spot.isReadOnly && !ONLY_DISABLED.test(control);
  const themeClasses = joinTokens(classes[part], isReadOnlyText ? classes.readOnly : undefined);
  const allClasses = joinTokens(joinTokens(themeClasses, own.class as string | undefined), errorClass);
  const describedBy = joinTokens(own['aria-describedby'] as string | undefined, field.controlDescribedBy);
  if (allClasses) all.class = allClasses;
  if (describedBy) all['aria-describedby'] = describedBy;
  if (isInvalid) all['aria-invalid'] = 'true';
  if (page.focusId !== undefined && page.focusId === own.id) all.autofocus = true;
  if (spot.isReadOnly) {
    delete all.required;
    all[isReadOnlyText ? 'readonly' : 'disabled'] = true;
  }
  return all;
}
