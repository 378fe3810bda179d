// Turns one widget call into HTML with holes.
import { FORM_ERROR } from '../../core/paths.js';
import { namingOf, namingOfPath, normalAttributes, type Run } from '../call.js';
import { describe, isCustom, takesText } from '../describe.js';
import { Expression, HelperCall, isUnknown, type Html } from '../parts.js';
import type { Dialect } from './dialect.js';
import type { PreprocessOptions } from './options.js';
import { readArguments } from './read-arguments.js';
import { readTarget, type CallTokens, type Candidate, type Target } from './read-call.js';
import { WrongArguments } from './template-error.js';
import { valueOf } from './token-lists.js';
import type { Token } from './tokenizer.js';
import { writeCode } from './write.js';

export interface Scope {
  readonly dialect: Dialect;
  readonly options: PreprocessOptions;
  readonly run: Run;
  /** The variables that the template's own code names. */
  readonly mentioned: ReadonlySet<string>;
}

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

/** The HTML of a call that is a widget's. */
export function expand(candidate: Candidate, tokens: CallTokens, scope: Scope): Html {
  const { root, model, keys, widget } = candidate;
  const { dialect, options, run, mentioned } = scope;
  const ofForm = !keys.length;
  const { positional, named } = readArguments(tokens.args, dialect.syntax);
  const hasText = takesText(widget) && positional[0] && !positional[0].isObject;
  const text = hasText ? run('either', positional.shift()!.value, '') : undefined;
  const [object, extra] = positional;
  const stray = extra ?? (object && !isUnknown(object.value) ? object : undefined);
  if (stray) throw new WrongArguments(`${widget}: expected attributes with names`, stray.start);
  const [pattern, second] = tokens.format ?? [];
  if (second) throw new WrongArguments('format: expected one argument', second[0]!.start);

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
  if (!object && !isCustom(widget, ofForm, options)) {
    const sources = { holder, errors, input, schema, state, locale };
    const html = describe({ widget, value, format, text, attributes, ...sources, run, naming }, options);
    // An argument may be written twice there, which would move the lines below if it has a line break.
    if (![...tokens.args, pattern ?? []].flat().some((token) => token.text.includes('\n'))) return html;
  }
  // The names are checked now, though the widget is written only when the template is rendered.
  normalAttributes(attributes, widget);
  const fixed = [widget, naming.name, value, format, errors, input, run('inState', schema, state), locale];
  return new HelperCall('widget', [...fixed, text, object?.value, ...[...named].flat()]);
}
