import type { Infer } from '../core/inference.js';
import { isMarkup } from '../core/markup.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { getOwn } from '../core/own-properties.js';
import { DEFAULT_START, scoped, startRun } from '../core/run.js';
import { stateWith } from '../core/state.js';
import { isFormData, isObject } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { draftOfInput } from './draft/draft.js';
import { applyEdit } from './draft/edits.js';
import { draftOfValue } from './draft/of-value.js';
import { completed, dropRowsPastLimit } from './draft/rows.js';
import { LOOK_OPTIONS, lookOf } from './look.js';
import { planOf } from './plan/plan.js';
import type { FormView, FormViewOptions } from './types.js';
import { Form } from './view/form.js';
import { Page } from './view/page.js';

const OPTION_NAMES = [...LOOK_OPTIONS, 'value', 'input', 'errors', 'locale', 'state', 'hidden'];

/**
 * The form of a schema. `String(view)` is its `<form>`, and each of `view.fields` can be written alone.
 * @example String(formView(signup, { input, errors, submit: 'Sign up' }))
 */
export function formView<Schema extends Validator>(
  schema: Schema,
  options?: FormViewOptions<Infer<Schema>>,
): FormView<Infer<Schema>>;
export function formView(schema: Validator, options: FormViewOptions = {}): FormView {
  assertKnownOptions('formView', options, OPTION_NAMES);
  const node = nodeOf(schema, 'formView');
  const { value, input, errors, submit, attributes, state = {}, locale = state.locale } = options;
  const hidden = [options.hidden ?? []].flat();
  assertOption(hidden.every(isMarkup), 'formView', 'hidden must be Markup, or a list of it');
  assertOption(
    input == null || isObject(input),
    'formView',
    'input must be FormData, URLSearchParams or an object',
  );
  const plan = planOf(node);
  const run = startRun(stateWith(state, { locale }), scoped(DEFAULT_START, { limits: node.options.limits }));

  const given = input ? draftOfInput(input, node, run.limits) : draftOfValue(plan, value ?? undefined, run);
  if (input) dropRowsPastLimit(plan, given, run);
  const draft = completed(plan, given, run);
  const focus =
    input &&
    applyEdit(plan, draft, (name) => (isFormData(input) ? input.get(name) : getOwn(input, name)), run);

  const page = new Page({ ...lookOf('formView', node, options), run });
  return new Form(page, {
    plan,
    draft,
    // "Add" and "Remove" get the form back unchecked, and its rows may have other names now.
    errors: focus ? {} : (errors ?? {}),
    focus,
    submit,
    attributes,
    hiddenHtml: hidden.join(''),
  });
}
