// Decides whose a call is: a widget's, the application's, or whichever of the two there is when it is rendered.
import { isCustom, isWidget, takesText } from '../describe.js';
import { Expression, HelperCall, Verbatim, when, type Html } from '../parts.js';
import { expand, type Scope } from './expand.js';
import { applicationCall, PREFIX, type YieldingDialect } from './name-clashes.js';
import { isNative } from './native-syntax.js';
import { readArguments } from './read-arguments.js';
import { readCandidate, type CallTokens, type Candidate } from './read-call.js';
import { Mistake, WrongArguments, type TemplateError } from './template-error.js';
import type { Token } from './tokenizer.js';
import { assertNoTypo } from './typos.js';
import { writeCode } from './write.js';

/** An output tag, as it was written. */
export interface Output {
  readonly open: string;
  readonly tokens: readonly Token[];
  readonly close: string;
  /** Gives an error its file, line and column. */
  locate(error: unknown): TemplateError;
}

/** Objects that have methods named like widgets, and are never models. */
const NOT_MODELS = ['console', 'log', 'logger', 'window', 'document', 'globalThis', 'process', 'this'];

function expandAny(candidate: Candidate, scope: Scope): Html | undefined {
  if (!isWidget(candidate.widget, !candidate.keys.length, scope.options))
    return void assertNoTypo(candidate.widget);
  const tokens = candidate.read();
  return tokens && expand(candidate, tokens, scope);
}

/** Whether a call on a variable that may be anything has a shape that is far likelier to be the application's. */
function looksForeign({ widget, keys }: Candidate, { args }: CallTokens, dialect: YieldingDialect): boolean {
  const { positional } = readArguments(args, dialect.syntax);
  const hasText = takesText(widget) && positional[0]?.isObject === false;
  if (!keys.length) return positional[hasText ? 1 : 0]?.isObject === false;
  const canTell = dialect.isTaken ?? dialect.isRegistered;
  return widget === 'label' && !hasText && !canTell;
}

/** For a variable that neither `models` nor its name shows to be a model. */
function expandLikely(candidate: Candidate, scope: Scope): Html | undefined {
  const { model, widget, keys } = candidate;
  if (NOT_MODELS.includes(model) || !isWidget(widget, !keys.length, scope.options)) return undefined;
  const tokens = candidate.read();
  if (!tokens || looksForeign(candidate, tokens, scope.dialect)) return undefined;
  return expand(candidate, tokens, scope);
}

/** Where no widget would take the call, HTML that says so when it is rendered. */
function expandOrRefuse(candidate: Candidate, output: Output, scope: Scope): Html | undefined {
  try {
    return expandLikely(candidate, scope);
  } catch (error) {
    if (error instanceof Mistake && !(error instanceof WrongArguments)) throw error;
    const { filename, line, column } = output.locate(error);
    return new HelperCall('refuse', [(error as Error).message, filename, line, column]);
  }
}

/** The test for whether the application has its own, unless it cannot have one. */
function clashTest({ root, keys, widget }: Candidate, output: Output, scope: Scope): Expression | undefined {
  const dialect: YieldingDialect = scope.dialect;
  const { isTaken, syntax } = dialect;
  // A custom widget may well be named like a method of its values: `search` of a string, `date` of a Day.js.
  const isCustomMethod = /javascript|jinja/.test(syntax) && isCustom(widget, !keys.length, scope.options);
  if (!isTaken || isCustomMethod || !isNative(output.tokens, syntax)) return undefined;
  return new Expression(() =>
    isTaken(
      widget,
      root,
      keys.map((key) => writeCode(key, dialect)),
    ),
  );
}

/** What stands in place of an output tag, or `undefined` if it is no widget call. */
export function claimCall(output: Output, scope: Scope): Html | undefined {
  const dialect: YieldingDialect = scope.dialect;
  const candidate = readCandidate(output.tokens, dialect);
  if (!candidate) return undefined;
  const { model, widget } = candidate;
  const { models } = scope.options;
  if (widget.startsWith(PREFIX))
    return expandAny({ ...candidate, widget: widget.slice(PREFIX.length) }, scope);
  if (models) return models.includes(model) ? expandAny(candidate, scope) : undefined;
  if (dialect.isRegistered?.(widget)) return undefined;

  const isTaken = clashTest(candidate, output, scope);
  let html;
  if (model === 'model') html = expandAny(candidate, scope);
  else if (isTaken && dialect.refusesLate) html = expandOrRefuse(candidate, output, scope);
  else html = expandLikely(candidate, scope);
  if (html === undefined || !isTaken) return html;
  // Eta allows line breaks inside its opening delimiter.
  const open = output.open.replace(/\s/g, '');
  return when(isTaken, new Verbatim(open + applicationCall(output.tokens, dialect) + output.close), html);
}
