import { assertOption } from '../core/option-checks.js';
import { Failure } from '../core/outcome.js';
import { getOwn } from '../core/own-properties.js';
import type { Guide } from '../core/paths.js';
import { isRecord } from '../core/type-guards.js';
import type { Errors } from '../core/types.js';
import { isValidator, nodeOf } from '../core/validator.js';
import { nestedVariables } from '../schema/nested-variables.js';
import type { UpdateOptions } from './bind-types.js';
import { Binder, isGroup } from './binder.js';
import { dataFields, isModel } from './model.js';
import { report, startCall } from './report.js';
import type { WithState } from './rule-types.js';

/** Tells the decoder which names the model has, so that a field called `line-1` is not split. */
function guideOf(value: unknown, choice: unknown): Guide {
  if (isValidator(choice) && !Array.isArray(value)) return nodeOf(choice, 'fields');
  if (Array.isArray(value) || Array.isArray(choice)) {
    let item: Guide | undefined;
    const [first, itemChoice] = [value, choice].map((list): unknown =>
      Array.isArray(list) ? list[0] : undefined,
    );
    return { child: (key) => (typeof key === 'number' ? (item ??= guideOf(first, itemChoice)) : undefined) };
  }
  const known = new Map<string | number, Guide>();
  const fields = isModel(value) ? dataFields(value) : new Map<string, unknown>();
  const choices = isGroup(choice) ? choice : {};
  return {
    child(key) {
      if (typeof key === 'string' && !known.has(key) && (fields.has(key) || Object.hasOwn(choices, key)))
        known.set(key, guideOf(fields.get(key), getOwn(choices, key)));
      return known.get(key);
    },
  };
}

/**
 * Writes a form or an object to a model, reading each field as the type of its present value. A field that
 * fails keeps that value and gets an error. Gives whether none failed.
 * @example tryUpdateModel(greeting, formData, errors, { only: ['author', 'message'], locale: de })
 */
export function tryUpdateModel<Model extends object>(
  model: Model,
  values: unknown,
  errors: Errors,
  options?: WithState<NoInfer<UpdateOptions<Model>>>,
): boolean;
export function tryUpdateModel(
  model: object,
  values: unknown,
  errors: Errors,
  options: UpdateOptions = {},
): boolean {
  const owner = 'tryUpdateModel';
  assertOption(isModel(model), owner, 'the model must be an object or a Map');
  assertOption(options.fields === undefined || isRecord(options.fields), owner, 'fields must be an object');
  const run = startCall(owner, errors, options, true);
  // Options in the place of `errors` would be ignored, and with them the guards.
  const isGuard = (name: string): boolean => name in errors && !dataFields(model).has(name);
  assertOption(!['only', 'except'].some(isGuard), owner, 'errors come before options');
  const binder = new Binder(options, run);
  const input = nodeOf(nestedVariables(), owner).read(values, {
    ...run,
    guide: { ...guideOf(model, options.fields), tracksLists: true },
  });
  return report(input instanceof Failure ? input : binder.update(model, input), errors, run);
}
