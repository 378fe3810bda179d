// The preprocessor reads more than the engines do: `data-x=1` in Nunjucks, `rows[i]` in Handlebars, `rows.0` in EJS.
import type { Syntax } from './dialect.js';
import { isMark } from './token-lists.js';
import type { Token } from './tokenizer.js';

/** A token in its place. `bracket` is the innermost one that is open. */
interface Place {
  readonly before: Token | undefined;
  readonly token: Token;
  readonly after: Token | undefined;
  readonly bracket: string | undefined;
  /** The tokens since that bracket or the last comma, this one included. */
  readonly item: readonly Token[];
}

const isAnyMark = (token: Token | undefined, marks: string): boolean =>
  token?.kind === 'mark' && [...marks].includes(token.text);

const isName = ({ kind, text }: Token, reserved?: RegExp): boolean =>
  kind === 'name' && !/^\d/.test(text) && !reserved?.test(text);

/** Whether the token ends the name of an argument, or of an object's member. */
const endsKey = ({ after, item }: Place): boolean =>
  isAnyMark(after, '=:') && item.every((token) => token.kind !== 'mark' || token.text === '-');

const JINJA_CONSTANTS = /^(?:true|false|none|null)$/;

/** For each syntax, whether the engine would refuse a token. */
const REFUSES: Record<Syntax, (place: Place) => boolean> = {
  javascript(place) {
    const { before, token, after, item } = place;
    if (isMark(before, '.')) return !isName(token) && item.length > 2;
    if (!endsKey(place)) return false;
    if (item.length > 1) return true;
    if (isMark(after, '=')) return !isName(token, /^(?:class|default|for|in|null|true|false)$/);
    return !isName(token) && token.kind !== 'string' && token.kind !== 'number';
  },
  jinja(place) {
    const { before, token, after, bracket, item } = place;
    if (isMark(before, '.')) return !isName(token, JINJA_CONSTANTS);
    if (endsKey(place))
      return item.length > 1 || !(token.kind === 'string' || isName(token, JINJA_CONSTANTS));
    const isShorthand = bracket === '{' && item.length === 1 && isAnyMark(after, ',}');
    return isShorthand || isMark(token, '?.') || (isMark(token, ',') && isAnyMark(after, ')}'));
  },
  handlebars({ before, token, after }) {
    const isJoined = before && !token.spaced && !isMark(token, ')');
    if (token.kind === 'mark') return !isAnyMark(token, './=()');
    if (isMark(after, '='))
      return !token.text.startsWith('[') && (!isName(token) || token.text.includes('@'));
    if (isJoined && isAnyMark(before, './'))
      return token.kind === 'number' || /^(?:@|(?:null|true|false|this)$)/.test(token.text);
    return !!isJoined && !isAnyMark(before, '=(');
  },
  liquid({ before, token }) {
    if (isMark(before, '|')) return token.text === 'format';
    return isMark(before, '.') ? !isName(token) : isMark(token, '?.');
  },
};

/** Whether the engine could compile this call as it stands. If not, it cannot be the application's own. */
export function isNative(tokens: readonly Token[], syntax: Syntax): boolean {
  const levels: { bracket?: string; item: Token[] }[] = [{ item: [] }];
  return tokens.every((token, at) => {
    if (isAnyMark(token, ')]}') && levels.length > 1) levels.pop();
    const { bracket, item } = levels.at(-1)!;
    if (isMark(token, ',')) item.length = 0;
    else item.push(token);
    if (isAnyMark(token, '([{')) levels.push({ bracket: token.text, item: [] });
    return !REFUSES[syntax]({ before: tokens[at - 1], token, after: tokens[at + 1], bracket, item });
  });
}
