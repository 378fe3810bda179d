// Finds the tags of a page where a browser finds them. htmlparser2 reads each tag that is not plain, but not
// what lies between: it ends an escaped script too early, and takes `<![CDATA[` in HTML for more than a comment.
import { OpenElements } from './open-elements.js';
import { readPlainTag } from './plain-tag.js';
import { LineCounter, PAGE_START, type Position } from './position.js';
import { TagReader } from './tag-reader.js';
import type { Tag } from './tag.js';

/** Gets all of the page, in order. */
export interface ScanHandler {
  /** Text. While no element is tracked, it also holds tags that have nothing to do with forms. */
  text(html: string): void;
  /** Comments, raw text, and a tag that the page ends in. */
  opaque(html: string): void;
  doctypeEnd?(): void;
  /** `isHtml` is false for a start tag that makes no HTML element. */
  tag(tag: Tag, isHtml: boolean): void;
}

const RAW_TEXT = 'script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext';
const OF_INTEREST = `input|select|button|form|fieldset|template|svg|math|html|head|body|noscript|${RAW_TEXT}`;

/**
 * Passes over text and plainly written tags of no interest, several times faster than a tokenizer. It stops at
 * an id that `wantedId` matches. The repeats are bounded to keep the pattern's stack small.
 */
function skipPattern(wantedId: string): RegExp {
  const space = '[ \\t\\n\\f\\r]';
  const attribute = `${space}+(?!id=${wantedId})[^\\s"'<>/=]+(?:="[^"]*"|='[^']*'|=[^\\s"'<>]+)?`;
  const tag = `</?(?!(?:${OF_INTEREST})[\\s/>])[a-z][a-z0-9-]*(?:${attribute}){0,32}${space}*/?>`;
  return new RegExp(`[^<]*(?:${tag}[^<]*){0,256}`, 'iy');
}

const SKIP_TO_ERROR_ID = /* @__PURE__ */ skipPattern(`["']?[^\\s"'>]*(?:error|&)`);
const SKIP_TO_ANY_ID = /* @__PURE__ */ skipPattern('');
const IS_RAW_TEXT = /* @__PURE__ */ new RegExp(`^(?:${RAW_TEXT})$`);

// What ends each opaque state of the standard's tokenizer.
const COMMENT = /--!?>/g;
const BOGUS_COMMENT = />/g;
const DOCTYPE = />/g;
const CDATA = /\]\]>/g;
const PLAINTEXT = /(?!)/g;
const SCRIPT = /<!(?=--)|<\/script[ \t\n\f\r/>]/gi;
const SCRIPT_ESCAPED = /-->|<\/?script[ \t\n\f\r/>]/gi;
const SCRIPT_DOUBLE_ESCAPED = /-->|<\/script[ \t\n\f\r/>]/gi;
const LONGEST_ENDING = '</textarea>'.length;

function rawTextEnding(name: string): RegExp {
  if (name === 'plaintext') return PLAINTEXT;
  return name === 'script' ? SCRIPT : new RegExp(`</${name}[ \\t\\n\\f\\r/>]`, 'gi');
}

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

export class Scanner {
  readonly elements = new OpenElements();
  readonly #handler: ScanHandler;
  readonly #skip: RegExp;
  readonly #tags = new TagReader();
  readonly #lines = new LineCounter();
  /** The piece being read, and how far. What is left of it could not be told yet, and is read with the next. */
  #source = '';
  #at = 0;
  #passed = 0;
  #counted = 0;
  #ending: RegExp | undefined;
  #tagPosition: Position | undefined;
  /** Where in the page the latest tag starts. */
  tagOffset = 0;

  /** The handler gets the tags whose id could be an error's or, with `allIds`, all that have an id. */
  constructor(handler: ScanHandler, { allIds = false } = {}) {
    this.#skip = allIds ? SKIP_TO_ANY_ID : SKIP_TO_ERROR_ID;
    this.#handler = handler;
  }

  /** How much of the page has gone to the handler. */
  get offset(): number {
    return this.#tags.pending ? this.tagOffset : this.#passed + this.#at;
  }

  /** How much of the page has been written. */
  get length(): number {
    return this.#passed + this.#source.length;
  }

  /** The line and column of the latest tag. Lines are counted only when asked for, or when a piece is let go. */
  position(): Position {
    return (this.#tagPosition ??= this.#countTo(this.tagOffset - this.#passed));
  }

  write(piece: string): void {
    if (this.#tags.pending) this.position();
    this.#countTo(this.#at);
    this.#passed += this.#at;
    this.#source = this.#source.slice(this.#at) + piece;
    this.#at = this.#counted = 0;
    let goesOn = true;
    while (goesOn && this.#at < this.#source.length) {
      if (this.#tags.pending) this.#readTag();
      else goesOn = this.#ending ? this.#readOpaque(this.#ending) : this.#readData();
    }
  }

  end(): void {
    const rest = this.#tags.pending + this.#source.slice(this.#at);
    if (!this.#ending && (rest === '<' || rest === '</')) this.#handler.text(rest);
    else this.#handler.opaque(rest);
  }

  #countTo(index: number): Position {
    if (!this.#source) return PAGE_START;
    return this.#lines.pass(this.#source.slice(this.#counted, (this.#counted = index)));
  }

  #take(end: number): string {
    return this.#source.slice(this.#at, (this.#at = end));
  }

  /** Like `#readOpaque`, gives false when it needs more of the page. */
  #readData(): boolean {
    const source = this.#source;
    let next: number;
    if (this.elements.tracking) next = source.indexOf('<', this.#at);
    else {
      const skip = this.#skip;
      skip.lastIndex = this.#at;
      skip.test(source);
      next = skip.lastIndex;
    }
    if (next < 0) next = source.length;
    if (next > this.#at) this.#handler.text(this.#take(next));

    const isEnd = source[next + 1] === '/';
    const nameStart = next + (isEnd ? 2 : 1);
    if (nameStart >= source.length) return false;
    if (isLetter(source.charCodeAt(nameStart))) this.#beginTag(isEnd);
    else if (isEnd || source[nameStart] === '?') this.#ending = BOGUS_COMMENT;
    else if (source[nameStart] === '!') return this.#beginDeclaration();
    else this.#handler.text(this.#take(nameStart));
    return true;
  }

  #beginDeclaration(): boolean {
    const start = this.#source.slice(this.#at, this.#at + '<![CDATA['.length);
    if (start.length < '<![CDATA['.length && !start.includes('>')) return false;
    if (/^<!--(?!-?>)/.test(start)) {
      this.#handler.opaque(this.#take(this.#at + '<!--'.length));
      this.#ending = COMMENT;
    } else if (start === '<![CDATA[' && this.elements.current.foreign) this.#ending = CDATA;
    else this.#ending = /^<!doctype/i.test(start) ? DOCTYPE : BOGUS_COMMENT;
    return true;
  }

  #beginTag(isEnd: boolean): void {
    this.tagOffset = this.#passed + this.#at;
    this.#tagPosition = undefined;
    const plain = readPlainTag(this.#source, this.#at);
    if (plain) {
      this.#at += plain.html.length;
      this.#finishTag(plain);
    } else {
      this.#tags.begin(isEnd ? '</' : '<');
      this.#at += this.#tags.pending.length;
    }
  }

  #readTag(): void {
    const tag = this.#tags.read(this.#source.slice(this.#at));
    this.#at = tag ? this.tagOffset + tag.html.length - this.#passed : this.#source.length;
    if (tag) this.#finishTag(tag);
  }

  #finishTag(tag: Tag): void {
    if (tag.isEnd) {
      this.elements.end(tag.name);
      return this.#handler.tag(tag, true);
    }
    // The tags of htmlfill itself never reach the browser.
    const isHtml = !tag.name.startsWith('form:') && this.elements.start(tag);
    if (isHtml && IS_RAW_TEXT.test(tag.name)) this.#ending = rawTextEnding(tag.name);
    this.#handler.tag(tag, isHtml);
  }

  #readOpaque(ending: RegExp): boolean {
    const source = this.#source;
    ending.lastIndex = this.#at;
    const match = ending.exec(source);
    if (!match) {
      const tail = Math.max(this.#at, source.length - LONGEST_ENDING);
      const doubt = source.slice(tail).search(/[-<\]]/);
      this.#handler.opaque(this.#take(doubt < 0 ? source.length : tail + doubt));
      return false;
    }
    const [found] = match;
    const isEndTag = found.startsWith('</') && ending !== SCRIPT_DOUBLE_ESCAPED;
    this.#handler.opaque(this.#take(isEndTag ? match.index : match.index + found.length));
    if (isEndTag) this.#ending = undefined;
    else if (ending === SCRIPT) this.#ending = SCRIPT_ESCAPED;
    else if (ending === SCRIPT_ESCAPED) this.#ending = found === '-->' ? SCRIPT : SCRIPT_DOUBLE_ESCAPED;
    else if (ending === SCRIPT_DOUBLE_ESCAPED) this.#ending = found === '-->' ? SCRIPT : SCRIPT_ESCAPED;
    else this.#ending = undefined;
    if (ending === DOCTYPE) this.#handler.doctypeEnd?.();
    return true;
  }
}
