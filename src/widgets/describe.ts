// From a widget's name to its description.
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { getOwn } from '../core/own-properties.js';
import { FORM_ERROR } from '../core/paths.js';
import { attributesOf } from '../describe/field.js';
import { ERROR_CLASS } from '../html/error-markup.js';
import { toHtml } from '../html/escape.js';
import { errorId, fieldId } from '../html/ids.js';
import { classOf, namingOf, normalAttributes, type Call, type Naming } from './call.js';
import { error, errorSummary, info, label, warning } from './notices.js';
import { isUnknown, when, type Html } from './parts.js';
import { tokenList } from './runtime/attributes.js';
import { trailOf } from './runtime/schema.js';
import type { CustomWidget, WidgetOptions } from './types.js';
import * as controls from './controls.js';

type Descriptions = Readonly<Record<string, (call: Call) => Html>>;

const ALIASES: Readonly<Record<string, string>> = { dropdown: 'select', listbox: 'multipleSelect' };
const OF_FORM: Descriptions = { error, errorSummary, info, warning };
const OF_FIELD: Descriptions = { label, error, info, warning };

export const WIDGET_NAMES = /* @__PURE__ */ Object.keys({ ...controls, ...ALIASES, ...OF_FORM, ...OF_FIELD });

const builtIn = (widget: string, ofForm: boolean): Descriptions[string] | undefined =>
  ofForm
    ? getOwn(OF_FORM, widget)
    : (getOwn(OF_FIELD, widget) ?? getOwn<Descriptions[string]>(controls, widget));

export const isCustom = (widget: string, ofForm: boolean, { widgets }: WidgetOptions): boolean =>
  !ofForm && getOwn(widgets, widget) !== undefined;

export const isWidget = (widget: string, ofForm: boolean, options: WidgetOptions): boolean =>
  isCustom(widget, ofForm, options) || builtIn(getOwn(ALIASES, widget) ?? widget, ofForm) !== undefined;

/** Whether the widget's first argument is text, and its attributes the second. */
export const takesText = (widget: string): boolean =>
  widget === 'label' || widget === 'info' || widget === 'warning';

export function assertWidgetOptions(owner: string, options: WidgetOptions, more: readonly string[]): void {
  assertKnownOptions(owner, options, ['classes', 'formats', 'widgets', ...more]);
  for (const name in options.classes) {
    const isState = /^(?:invalid(?:Label)?|form(?:Error|Info|Warning)|errorSummary)$/.test(name);
    const isKnown = isState || builtIn(name, false) || isCustom(name, false, options);
    assertOption(isKnown, owner, `unknown name "${name}" in classes`);
  }
}

/** A custom widget is only ever called with known values. */
function custom(call: Call, write: CustomWidget): Html {
  const { input, schema, locale, format, run } = call;
  const name = call.name as string;
  const attributes = { ...attributesOf(trailOf(schema, name)), ...call.attributes };
  const describedBy = run('describedBy', schema, name, locale, call.attributes['aria-describedby']);
  const invalid = run('invalidList', call.errors, name);
  const errorClass = invalid && classOf(call, 'invalid', ERROR_CLASS);
  const markup = write(name, run('shown', call.value, name, input, schema, locale, format), {
    ...attributes,
    id: call.attributes.id ?? fieldId(name),
    name,
    class:
      tokenList(
        classOf(call, call.widget),
        run('fieldClass', schema, name),
        call.attributes.class,
        errorClass,
      ) || undefined,
    ...(describedBy != null && { 'aria-describedby': describedBy }),
    ...(invalid && {
      'aria-invalid': 'true',
      'aria-describedby': tokenList(describedBy, errorId(name)),
    }),
  });
  return toHtml(markup);
}

/** The HTML of one call. */
export function describe(
  given: Omit<Call, 'classes' | keyof Naming> & { naming: Naming; state: unknown },
  options: WidgetOptions,
): Html {
  const ofForm = given.naming.name === FORM_ERROR;
  const own = isCustom(given.widget, ofForm, options) ? options.widgets![given.widget] : undefined;
  const widget = own ? given.widget : (getOwn(ALIASES, given.widget) ?? given.widget);
  // A custom widget's attributes may be its options, whose case counts.
  const attributes = own ? given.attributes : normalAttributes(given.attributes, given.widget);
  const { value, holder, format, text, errors, input, locale, run } = given;
  const schema = given.schema && run('inState', given.schema, given.state);
  const isRenamed = attributes.name != null && !ofForm;
  const { name, nameHtml, id } = isRenamed
    ? namingOf(run('rename', attributes.name, given.naming.name), run)
    : given.naming;
  const { classes } = options;
  const call: Call = {
    widget,
    name,
    nameHtml,
    id,
    value,
    holder: isRenamed ? undefined : holder,
    format,
    text,
    attributes,
    errors,
    input,
    schema,
    locale,
    classes,
    run,
  };
  if (own) return custom(call, own);
  const description = builtIn(widget, ofForm);
  assertOption(
    description,
    widget,
    'there is no such widget; give install() the widgets that you precompiled with',
  );
  const usesSchema = text === undefined && description !== error && description !== warning;
  if (!isUnknown(given.schema) || !usesSchema) return description(call);
  // Most of what a schema adds is asked of it for each control, which a template with no schema is spared.
  return when(given.schema, description(call), description({ ...call, schema: undefined }));
}
