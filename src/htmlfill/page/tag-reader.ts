import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { lowerAscii, Tag, type Attribute } from './tag.js';

const ignore = (): void => {};

/** A tag with more is read again once it has ended, so that one that never ends costs only its text. */
const USUAL_ATTRIBUTES = 1000;

/** Reads one tag at a time with htmlparser2's tokenizer, from as many pieces as the tag comes in. */
export class TagReader implements TokenizerCallbacks {
  readonly #tokenizer = new Tokenizer({ decodeEntities: false }, this);
  readonly #maxAttributes: number;
  #opening = '';
  #nameEnd = 0;
  #attributes: Attribute[] = [];
  #length = 0;
  /** What has been read of a tag that has not ended yet. */
  pending = '';

  constructor(maxAttributes = USUAL_ATTRIBUTES) {
    this.#maxAttributes = maxAttributes;
  }

  /** An end tag is read as a start tag, because only there does the tokenizer respect quotes. */
  begin(opening: '<' | '</'): void {
    this.pending = this.#opening = opening;
    this.#attributes = [];
    this.#length = 0;
    this.#tokenizer.reset();
    this.#tokenizer.write('<');
  }

  /** Gives the tag if it ends in this piece. */
  read(piece: string): Tag | undefined {
    this.#tokenizer.write(piece);
    if (!this.#length) {
      this.pending += piece;
      return undefined;
    }
    const shift = this.#opening.length - 1;
    // Joining makes a copy, so a name that is kept does not keep its whole chunk of the page in memory.
    const html = this.pending + piece.slice(0, this.#length + shift - this.pending.length);
    const attributes = shift ? [] : this.#attributes;
    this.pending = '';
    if (attributes.length > this.#maxAttributes) return readTag(html);
    for (const each of attributes) each.name = lowerAscii(html.slice(each.start, each.nameEnd));
    return new Tag(html, lowerAscii(html.slice(1 + shift, this.#nameEnd + shift)), attributes);
  }

  onopentagname(_start: number, end: number): void {
    this.#nameEnd = end;
  }

  onattribname(start: number, nameEnd: number): void {
    if (this.#attributes.length > this.#maxAttributes) this.#attributes.pop();
    this.#attributes.push({ name: '', start, nameEnd, valueStart: -1, valueEnd: -1, end: nameEnd });
  }

  onattribdata(start: number, end: number): void {
    const attribute = this.#attributes[this.#attributes.length - 1]!;
    if (attribute.valueStart < 0) attribute.valueStart = start;
    attribute.valueEnd = end;
  }

  onattribend(_quote: number, end: number): void {
    this.#attributes[this.#attributes.length - 1]!.end = end;
  }

  onopentagend(index: number): void {
    this.#length = index + 1;
    this.#tokenizer.pause();
  }

  onselfclosingtag(index: number): void {
    this.onopentagend(index);
  }

  onattribentity = ignore;
  oncdata = ignore;
  onclosetag = ignore;
  oncomment = ignore;
  ondeclaration = ignore;
  onend = ignore;
  onprocessinginstruction = ignore;
  ontext = ignore;
  ontextentity = ignore;
}

/** Reads a whole start tag. */
export function readTag(html: string): Tag {
  const reader = new TagReader(Infinity);
  reader.begin('<');
  return reader.read(html.slice(1))!;
}
