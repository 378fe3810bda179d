// The functions that preprocessed templates call. Such templates are stored, so this is a format: version 1 is
// these names with these arguments. Helpers may be added; any other change needs a `formtrip2` beside it.
import { assertOption } from '../core/option-checks.js';
import { setOwn } from '../core/own-properties.js';
import { isRecord } from '../core/type-guards.js';
import { namingOf, runner } from './call.js';
import { describe } from './describe.js';
import { TemplateError } from './preprocess/template-error.js';
import { createPrimitives } from './runtime/primitives.js';
import type { WidgetOptions } from './types.js';

export const HELPERS = 'formtrip1';

export type Helpers = Readonly<Record<string, (...args: unknown[]) => unknown>>;

function refuse(problem: string, filename: string | null, line: number, column: number): never {
  throw new TemplateError(problem, filename ?? undefined, line, column);
}

/**
 * The functions that preprocessed templates call, by name. A dialect of your own adds them to its engine.
 * @example engine.globals.formtrip1 = templateHelpers(options);
 */
export function templateHelpers(options: WidgetOptions = {}): Helpers {
  const primitives = createPrimitives(options.formats);
  const run = runner(primitives);

  /** A whole widget: a custom one, or one whose attributes' names were not known. `pairs` are names and values. */
  function widget(...args: unknown[]): unknown {
    const [kind, name, value, format, errors, input, schema, locale, text, object, ...pairs] = args;
    assertOption(object == null || isRecord(object), String(kind), 'the attributes must be an object');
    const attributes = { ...object };
    for (let at = 0; at < pairs.length; at += 2) setOwn(attributes, pairs[at] as string, pairs[at + 1]);
    const call = {
      widget: String(kind),
      value,
      holder: undefined,
      attributes,
      errors,
      input,
      schema,
      state: undefined,
      locale,
      run,
    };
    return describe(
      { ...call, format: format ?? undefined, text: text ?? undefined, naming: namingOf(String(name), run) },
      options,
    );
  }

  return { ...primitives, widget, refuse } as Helpers;
}
