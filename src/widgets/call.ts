// What a widget's description is given, and the pieces that the descriptions share.
import { isAttributeName } from '../core/markup.js';
import { getOwn, setOwn } from '../core/own-properties.js';
import { FORM_ERROR } from '../core/paths.js';
import { ERROR_CLASS } from '../html/error-markup.js';
import { errorId, fieldId } from '../html/ids.js';
import { HelperCall, isUnknown, join, when, type Html, type Unknown } from './parts.js';
import type { Primitives } from './runtime/primitives.js';
import type { Attributes } from './types.js';

/** Calls a helper now if all its arguments are known, and else leaves the call to the template. */
export type Run = <Name extends keyof Primitives>(
  helper: Name,
  ...args: unknown[]
) => ReturnType<Primitives[Name]> | Unknown;

export const runner =
  (primitives: Primitives): Run =>
  (helper, ...args) =>
    args.some(isUnknown)
      ? new HelperCall(helper, args)
      : (primitives[helper] as (...args: unknown[]) => never)(...args);

/** The ways in which one field is referred to. */
export interface Naming {
  readonly name: string | Unknown;
  readonly nameHtml: Html;
  readonly id: Html;
}

/** One call of a widget. Any member of type `unknown`, and any attribute, may be an `Unknown`. */
export interface Call extends Naming {
  /** The widget's name; an alias has been resolved. */
  readonly widget: string;
  readonly value: unknown;
  /** The object or list in the model that has the value. For the form as a whole, it is the model. */
  readonly holder: unknown;
  readonly format: unknown;
  readonly text: unknown;
  readonly attributes: Attributes;
  readonly errors: unknown;
  readonly input: unknown;
  readonly schema: unknown;
  readonly locale: unknown;
  readonly classes: Readonly<Record<string, string | undefined>> | undefined;
  readonly run: Run;
}

export const namingOf = (name: string | Unknown, run: Run): Naming => ({
  name,
  nameHtml: run('escape', name),
  id: run('id', name),
});

/** The naming of a path. Around a key that is not known, the rest of the name and the id stay plain text. */
export function namingOfPath(keys: readonly unknown[], run: Run): Naming {
  const name = run('name', ...keys);
  const [first, ...rest] = keys;
  // `fieldId` has a stand-in for a name with no letters, which is only right for a whole name.
  if (!isUnknown(name) || typeof first !== 'string' || fieldId(`${first}.0`) === '0')
    return namingOf(name, run);
  return {
    name,
    nameHtml: join(run('escape', run('name', first)), ...rest.map((key) => run('nameStep', key))),
    id: join(fieldId(first), ...rest.map((key) => run('idStep', key))),
  };
}

/**
 * HTML ignores the case of attribute names, so `CLASS` must not slip past the handling of `class`.
 * `class_` and `for_` are those words where a language reserves them. Nunjucks marks named arguments with `__keywords`.
 */
export function normalAttributes(attributes: Attributes, owner: string): Attributes {
  const normal: Record<string, unknown> = {};
  for (const name of Object.keys(attributes)) {
    if (name === '__keywords') continue;
    if (!isAttributeName(name))
      throw new TypeError(`${owner}: ${JSON.stringify(name)} is not a valid attribute name`);
    setOwn(
      normal,
      name === 'class_' || name === 'for_' ? name.slice(0, -1) : name.toLowerCase(),
      attributes[name],
    );
  }
  return normal;
}

export const classOf = ({ classes }: Call, key: string, standard?: string): string | undefined =>
  getOwn(classes, key) ?? standard;

export const errorIdOf = ({ name, id }: Call): Html =>
  name === FORM_ERROR ? errorId(FORM_ERROR) : join(id, '-error');

/** An attribute that the caller may replace. */
export function replaceable({ attributes, run }: Call, name: string, standard: Html): Html {
  const given = attributes[name];
  const otherwise = join(` ${name}="`, standard, '"');
  return when(run('given', given), run('attribute', name, given), otherwise);
}

/** The caller's attributes, but for those that the widget writes or reads itself. */
export const otherAttributes = ({ attributes, run }: Call, taken: readonly string[], type?: unknown): Html =>
  join(
    ...Object.keys(attributes)
      .filter((name) => name !== 'class' && name !== 'name' && !taken.includes(name))
      .map((name) => run('attribute', name, attributes[name], type)),
  );

/** The widget's own classes, then the caller's, then one for an error. */
export const classAttribute = (call: Call, own: string | undefined, invalid?: string): Html =>
  call.run('tokens', 'class', own, call.attributes.class, invalid);

/** The class and the ARIA attributes of a control, in error or not. */
export function stateAttributes(call: Call, invalid: boolean): Html {
  const { attributes, schema, name, locale, run, widget } = call;
  const own = classOf(call, widget);
  const classes = (state?: string): Html =>
    schema
      ? run('tokens', 'class', own, run('fieldClass', schema, name), attributes.class, state)
      : classAttribute(call, own, state);
  const given = attributes['aria-describedby'];
  const describedBy = schema ? run('describedBy', schema, name, locale, given) : given;
  if (!invalid) {
    return join(
      classes(),
      run('attribute', 'aria-invalid', attributes['aria-invalid']),
      run('attribute', 'aria-describedby', describedBy),
    );
  }
  return join(
    classes(classOf(call, 'invalid', ERROR_CLASS)),
    ' aria-invalid="true"',
    describedBy == null
      ? join(' aria-describedby="', errorIdOf(call), '"')
      : run('tokens', 'aria-describedby', describedBy, asArgument(call, errorIdOf(call))),
  );
}

/** HTML with holes, as one value to hand to a helper. It must hold no condition. */
export const asArgument = ({ run }: Call, html: Html): unknown =>
  Array.isArray(html) ? run('join', ...html) : html;
