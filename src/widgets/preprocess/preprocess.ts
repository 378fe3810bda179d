import { assertOption } from '../../core/option-checks.js';
import { runner } from '../call.js';
import { createPrimitives } from '../runtime/primitives.js';
import { claimCall, type Output } from './claim-call.js';
import type { Dialect, TemplateTag } from './dialect.js';
import type { Scope } from './expand.js';
import type { PreprocessOptions } from './options.js';
import { errorAt, Mistake, TemplateError } from './template-error.js';
import { tokenize, type Token } from './tokenizer.js';
import { trimWhitespace } from './whitespace.js';
import { writeHtml } from './write.js';

const MAX_INLINE_DEPTH = 64;

const countLines = (text: string): number => text.split('\n').length;

/** The file that `inline "name"` or `inline("name")` names. */
function inlinedName([first, ...rest]: readonly Token[]): string | undefined {
  if (first?.text !== 'inline' || !(rest[0]?.text === '(' || rest[0]?.kind === 'string')) return undefined;
  const [name, more] = rest.filter(({ kind, text }) => kind !== 'mark' || !'();'.includes(text));
  if (name?.kind !== 'string' || more)
    throw new Mistake('inline: expected one file name, in quotes', first.start);
  return name.text.slice(1, -1);
}

/** `chain` holds the files that are being inlined, outermost first. */
function translate(source: string, chain: readonly (string | undefined)[], outer: Scope): string {
  const { dialect, options } = outer;
  const tags = [...dialect.tags(source)].filter(({ kind }) => kind !== 'verbatim');
  const tokensOf = ({ codeStart, codeEnd }: TemplateTag): Token[] =>
    tokenize(source.slice(codeStart, codeEnd), codeStart, dialect.syntax);
  const tokenLists = tags.map(tokensOf);
  const mentioned = new Set(outer.mentioned);
  for (const tokens of tokenLists) {
    tokens.forEach(({ text }, at) => tokens[at - 1]?.text === '.' || mentioned.add(text));
  }
  const scope = { ...outer, mentioned };

  function inline(name: string): string {
    const { filename, source: text } = options.inline!(name, chain.at(-1));
    const cycle = [...chain.slice(chain.indexOf(filename)), filename].join(' > ');
    assertOption(!chain.includes(filename), 'inline', `a file cannot include itself: ${cycle}`);
    assertOption(chain.length <= MAX_INLINE_DEPTH, 'inline', `nested more than ${MAX_INLINE_DEPTH} deep`);
    return translate(text, [...chain, filename], scope);
  }

  function replacement(tag: TemplateTag, output: Output): string | undefined {
    const name = options.inline && inlinedName(output.tokens);
    if (name !== undefined) return inline(name);
    const html = tag.kind === 'output' ? claimCall(output, scope) : undefined;
    if (html === undefined) return undefined;
    if (tag.codeEnd === tag.end) throw new Mistake('this tag is never closed', tag.start);
    return writeHtml(html, dialect);
  }

  let [output, done] = ['', 0];
  tags.forEach((tag, at) => {
    const tokens = tokenLists[at]!;
    const [open, close] = [source.slice(tag.start, tag.codeStart), source.slice(tag.codeEnd, tag.end)];
    function locate(error: unknown): TemplateError {
      if (error instanceof TemplateError) return error;
      const offset = error instanceof Mistake ? error.offset : tokens[0]!.start;
      return errorAt((error as Error).message, source, offset, chain.at(-1));
    }
    try {
      const text = replacement(tag, { open, tokens, close, locate });
      if (text === undefined) return;
      const lost = countLines(source.slice(tag.start, tag.end)) - countLines(text);
      output +=
        source.slice(done, tag.start) + dialect.enclose(text, open, close, '\n'.repeat(Math.max(lost, 0)));
      done = tag.end;
    } catch (error) {
      throw locate(error);
    }
  });
  return output + source.slice(done);
}

/**
 * Preprocesses a template of an engine that has no dialect here.
 * @example preprocessWith(myDialect, '${ model.email.textbox() }', { filename: 'signup.html' })
 */
export function preprocessWith(dialect: Dialect, source: string, options: PreprocessOptions = {}): string {
  assertOption(typeof source === 'string', 'preprocess', 'the template must be a string');
  const run = runner(createPrimitives(options.formats));
  const output = translate(source, [options.filename], { dialect, options, run, mentioned: new Set() });
  // Last, so that a file inlined into a <pre> is left alone.
  return options.whitespace ? trimWhitespace(output, [...dialect.tags(output)]) : output;
}
