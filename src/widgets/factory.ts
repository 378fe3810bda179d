import { Markup } from '../core/markup.js';
import { localeOf } from '../core/messages.js';
import { assertOption } from '../core/option-checks.js';
import { FORM_ERROR } from '../core/paths.js';
import { isRecord } from '../core/type-guards.js';
import { nodeOf } from '../core/validator.js';
import { namingOf, runner } from './call.js';
import { assertWidgetOptions, describe, isWidget, takesText } from './describe.js';
import { isHtml } from './runtime/attributes.js';
import { createPrimitives } from './runtime/primitives.js';
import { FACTORY_FIELD } from './runtime/values.js';
import type { Attributes, FactoryOptions, WidgetErrors, Widgets } from './types.js';

type Method = (...args: unknown[]) => unknown;

const isAttributes = (value: unknown): value is Attributes => isRecord(value) && !isHtml(value);

/**
 * Gives the widgets of each field of a model. Each call gives `Markup`.
 * @example widget({ email: '' }, errors).email.textbox({ type: 'email' })
 */
export function widget<Model extends object, Custom extends string = never>(
  model: Model | null | undefined,
  errors?: WidgetErrors | null,
  options: FactoryOptions<Custom> = {},
): Widgets<Model, Custom> {
  const { input, schema, state, locale = state?.locale } = options;
  assertWidgetOptions('widget', options, ['input', 'schema', 'locale', 'state']);
  if (schema) nodeOf(schema, 'widget');
  localeOf({ locale });
  const primitives = createPrimitives(options.formats);
  const run = runner(primitives);

  const holderOf = (keys: string[]): unknown =>
    keys
      .slice(0, -1)
      .reduce<unknown>((part, key) => (part as Record<string, unknown> | null | undefined)?.[key], model);

  function method(widget: string, keys: string[], value: unknown, format?: unknown): Method | undefined {
    if (!isWidget(widget, !keys.length, options)) return undefined;
    return (...args) => {
      const hasText = takesText(widget) && args.length > 0 && !isAttributes(args[0]);
      const text = hasText ? (args.shift() ?? '') : undefined;
      const attributes = args[0] ?? {};
      assertOption(isAttributes(attributes), widget, 'the attributes must be an object');
      const naming = namingOf(keys.length ? primitives.name(...keys) : FORM_ERROR, run);
      const call = {
        widget,
        value,
        holder: holderOf(keys),
        format,
        text,
        attributes,
        errors,
        input,
        schema,
        state,
        locale,
        run,
        naming,
      };
      return new Markup(describe(call, options) as string);
    };
  }

  const formatter =
    (keys: string[], value: unknown): Method =>
    (format = '') =>
      new Proxy(new Markup(primitives.escape(primitives.formatted(value, format, locale))), {
        get: (markup, key) =>
          (typeof key === 'string' && method(key, keys, value, format)) || Reflect.get(markup, key),
      });

  function callOf(key: string, keys: string[], value: unknown, parent?: Method): Method | undefined {
    // Nunjucks and compiled spread arguments call a method by way of these.
    if (parent && (key === 'apply' || key === 'call' || key === 'bind'))
      return (parent[key] as Method).bind(parent);
    if (!keys.length) return method(key, keys, undefined);
    return key === 'format' ? formatter(keys, value) : method(key, keys, value);
  }

  // A key that names a widget may also name a field, so it gives something that can be called and gone into.
  const field = (keys: string[], value: unknown, call?: Method): object =>
    new Proxy(call ?? {}, {
      get(_, key) {
        if (typeof key === 'symbol') return key === FACTORY_FIELD || undefined;
        return field(
          [...keys, key],
          (value as Record<string, unknown> | null | undefined)?.[key],
          callOf(key, keys, value, call),
        );
      },
    });

  return field([], model) as Widgets<Model, Custom>;
}
