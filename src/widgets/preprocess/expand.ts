// Turns one widget call into HTML with holes.
import { FORM_ERROR } from '../../core/paths.js';
import { namingOf, namingOfPath, normalAttributes, type Run } from '../call.js';
import { describe, isCustom, isWidget, takesText } from '../describe.js';
import { Expression, HelperCall, isUnknown, Verbatim, when, type Html } from '../parts.js';
import type { Dialect } from './dialect.js';
import type { PreprocessOptions } from './options.js';
import { readArguments } from './read-arguments.js';
import { readTarget, type Candidate, type Target } from './read-call.js';
import { Mistake } from './template-error.js';
import { valueOf } from './token-lists.js';
import type { Token } from './tokenizer.js';
import { assertNoTypo } from './typos.js';
import { writeCode } from './write.js';

export interface Scope {
  readonly dialect: Dialect;
  readonly options: PreprocessOptions;
  readonly run: Run;
  /** The variables that the template's own code names. */
  readonly mentioned: ReadonlySet<string>;
  /** Whether the template calls a widget other than `label` on a field of this variable. */
  hasWidgets(root: string): boolean;
}

/** Objects that have methods named like widgets, and are never models. */
const NOT_MODELS = ['console', 'log', 'logger', 'window', 'document', 'globalThis', 'process', 'this'];

const pathOf = ({ root, keys }: Target, dialect: Dialect): Expression =>
  new Expression(() =>
    dialect.path(
      root,
      keys.map((key) => writeCode(key, dialect)),
    ),
  );

/** Liquid's own lookup would call a formatting function, with no arguments, so the dialect reads its path. */
function formatOf(tokens: readonly Token[], dialect: Dialect): unknown {
  const format = tokens.length ? (valueOf(tokens, dialect.syntax) ?? '') : '';
  const [target, end] =
    (dialect.syntax === 'liquid' && isUnknown(format) && readTarget(tokens, dialect)) || [];
  return target && end === tokens.length ? pathOf(target, dialect) : format;
}

/** `undefined` if the call only looks like a widget's. `original` is its whole tag. */
export function expand(candidate: Candidate, scope: Scope, original: string): Html | undefined {
  const { root, model, keys, widget } = candidate;
  const { dialect, options, run, mentioned } = scope;
  const ofForm = !keys.length;
  const isModel = options.models ? options.models.includes(model) : !NOT_MODELS.includes(model);
  const isCertain = options.models ? isModel : model === 'model';
  if (isCertain && !isWidget(widget, ofForm, options)) assertNoTypo(widget);
  const tokens = isModel && isWidget(widget, ofForm, options) ? candidate.read() : undefined;
  if (!tokens) return undefined;

  const { args } = tokens;
  const { positional, named } = readArguments(args, dialect.syntax);
  const hasText = takesText(widget) && positional[0] && !positional[0].isObject;
  const text = hasText ? run('either', positional.shift()!.value, '') : undefined;
  const [object, extra] = positional;
  // With no text, a `label` may as well be a method, helper or filter of the application's.
  const isInDoubt = !isCertain && widget === 'label' && !hasText;
  if (isInDoubt && !scope.hasWidgets(root)) return undefined;
  if (!isCertain && ofForm && object && !object.isObject) return undefined;
  const stray = extra ?? (object && !isUnknown(object.value) ? object : undefined);
  if (stray) throw new Mistake(`${widget}: expected attributes with names`, stray.start);
  const [pattern, second] = tokens.format ?? [];
  if (second) throw new Mistake('format: expected one argument', second[0]!.start);

  const format = tokens.format && formatOf(pattern ?? [], dialect);
  const value = pathOf(candidate, dialect);
  // A template may show the errors of a form whose model it was not given.
  const holder = ofForm
    ? new Expression(() => dialect.variable(model, { root, isMentioned: root === model }))
    : pathOf({ ...candidate, keys: keys.slice(0, -1) }, dialect);
  const [errors, input, schema, state, locale] = ['errors', 'input', 'schema', 'state', 'locale'].map(
    (name) => new Expression(() => dialect.variable(name, { root, isMentioned: mentioned.has(name) })),
  );
  const naming = ofForm ? namingOf(FORM_ERROR, run) : namingOfPath(keys, run);
  const attributes = Object.fromEntries(named);

  function toHtml(): Html {
    if (!object && !isCustom(widget, ofForm, options)) {
      const call = {
        widget,
        value,
        holder,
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
      const html = describe(call, options);
      // An argument may be written twice there, which would move the lines below if it has a line break.
      if (![...args, pattern ?? []].flat().some((token) => token.text.includes('\n'))) return html;
    }
    // The names are checked now, though the widget is written only when the template is rendered.
    normalAttributes(attributes, widget);
    const sources = [errors, input, run('inState', schema, state), locale];
    return new HelperCall('widget', [
      widget,
      naming.name,
      value,
      format,
      ...sources,
      text,
      object?.value,
      ...[...named].flat(),
    ]);
  }

  if (!isInDoubt) return toHtml();
  const isMethod = dialect.syntax === 'javascript' || dialect.syntax === 'jinja';
  const isOurs = isMethod
    ? run('lacksMethod', value, widget)
    : run('hasLabel', run('inState', schema, state), naming.name, locale);
  return when(isOurs, toHtml(), new Verbatim(original));
}
