import { decodeHTML } from 'entities/decode';
import { Control, Switch, type Form, type Option, type Part } from './parts.js';
import type { Position } from './position.js';
import { Scanner, type ScanHandler } from './scanner.js';
import type { Tag } from './tag.js';

/** How far before its checkbox or select a fallback may stand, in characters. A stream waits that long. */
const FALLBACK_REACH = 1024;

/** How many checkboxes of one form a later fallback can be traced to. */
const REMEMBERED_BOXES = 10_000;

/** What an open element, or a tag in an option, costs a stream, in characters held back. */
const ELEMENT_WEIGHT = 64;

const mayBeFallback = ({ type, value }: Control): boolean =>
  type === 'hidden' && /^(?:0|false|off|no|[fn]|)$/i.test(value ?? '');

const isChoice = ({ role }: Control): boolean => role === 'checkbox' || role === 'radio' || role === 'select';

export const isControlTag = ({ name }: Tag): boolean =>
  name === 'input' || name === 'select' || name === 'textarea' || name === 'button';

export const isDirectiveTag = ({ name }: Tag): boolean => name === 'form:error' || name === 'form:iferror';

/** Turns a page, in pieces of any size, into parts. */
export class PageReader implements ScanHandler {
  readonly #scanner = new Scanner(this);
  readonly #position = (): Position => this.#scanner.position();
  #parts: Part[] = [];
  #text = '';
  /** A part that depends on what follows it: its index, and where in the page it starts. */
  #undecided: { index: number; offset: number } | undefined;
  #inPrologue = true;
  #form: Form | undefined;
  #previous: Control | undefined;
  /** Some frameworks write all the fallbacks at the end of the form. */
  readonly #boxNames = new Set<string>();
  #inTextarea = false;
  #select: Tag | undefined;
  #inDisabledGroup = false;
  /** An option whose value is its text. An entity cannot span a tag, so each run is decoded on its own. */
  #label: { option: Option; text: string; run: string; runs: number } | undefined;

  /** How many characters have been read but not given out, and what the open elements take. */
  get heldBack(): number {
    const { length, offset, elements } = this.#scanner;
    return (
      length -
      (this.#undecided?.offset ?? offset) +
      (elements.depth + (this.#label?.runs ?? 0)) * ELEMENT_WEIGHT
    );
  }

  /** Gives the parts that are complete. */
  read(piece: string, isLast: boolean): Part[] {
    if (!this.#scanner.length && (piece || isLast)) {
      const mark = piece.startsWith('\uFEFF') ? '\uFEFF' : '';
      this.#text = mark;
      this.#markPageTop();
      piece = piece.slice(mark.length);
    }
    this.#scanner.write(piece);
    if (isLast) {
      this.#scanner.end();
      this.#endOption();
    }
    if (isLast || (!this.#label && !this.#isWithinReach(this.#scanner.offset))) this.#undecided = undefined;
    if (this.#undecided) {
      const parts = this.#parts.splice(0, this.#undecided.index);
      this.#undecided.index = 0;
      return parts;
    }
    this.#flushText();
    return this.#parts.splice(0);
  }

  text(html: string): void {
    this.#text += html;
    if (this.#label && !this.#scanner.elements.current.inert) this.#label.run += html;
  }

  opaque(html: string): void {
    if (this.#inTextarea) this.#add({ kind: 'content', html });
    else this.#text += html;
    this.#endRun();
  }

  doctypeEnd(): void {
    this.#markPageTop();
  }

  tag(tag: Tag, isHtml: boolean): void {
    const { inert, select } = this.#scanner.elements.current;
    const id = tag.get('id');
    if (id?.includes('error')) this.#add({ kind: 'id', html: '', id });
    this.#endRun();
    if (this.#inTextarea || (this.#select && this.#select !== select)) {
      const isOwnEndTag = this.#inTextarea || tag.name === 'select';
      this.#endOption();
      this.#inTextarea = this.#inDisabledGroup = false;
      this.#select = undefined;
      this.#add({ kind: 'controlEnd', html: isOwnEndTag ? tag.html : '' });
      if (isOwnEndTag) return;
    }
    if (inert) this.#text += tag.html;
    else if (isDirectiveTag(tag)) {
      this.#inPrologue = false;
      this.#add({ kind: 'directive', html: tag.html, tag, form: this.#form, position: this.#position() });
    } else if (!isHtml) this.#text += tag.html;
    else if (tag.name === 'form') this.#formTag(tag);
    else if (this.#select) this.#tagInSelect(tag);
    else if (isControlTag(tag) && !tag.isEnd) this.#control(tag);
    else {
      this.#text += tag.html;
      if (
        tag.isEnd ? tag.name === 'head' || tag.name === 'title' : tag.name === 'html' || tag.name === 'body'
      ) {
        this.#markPageTop();
      }
    }
  }

  #flushText(): void {
    if (this.#text) this.#parts.push({ kind: 'text', html: this.#text });
    this.#text = '';
  }

  #add(part: Part): void {
    this.#flushText();
    this.#parts.push(part);
  }

  #holdLastPart(): void {
    this.#undecided = { index: this.#parts.length - 1, offset: this.#scanner.tagOffset };
  }

  #isWithinReach(offset: number): boolean {
    return !!this.#undecided && offset - this.#undecided.offset <= FALLBACK_REACH;
  }

  #markPageTop(): void {
    if (this.#inPrologue && !this.#scanner.elements.tracking) this.#add({ kind: 'pageTop', html: '' });
  }

  /** Forms do not nest: a browser drops the inner start tag. */
  #formTag(tag: Tag): void {
    const { html } = tag;
    if (tag.isEnd !== !!this.#form) return void (this.#text += html);
    this.#inPrologue = false;
    this.#previous = undefined;
    this.#boxNames.clear();
    if (!this.#label) this.#undecided = undefined;
    const posts = tag.get('method')?.toLowerCase() === 'post';
    this.#form = tag.isEnd
      ? undefined
      : { kind: 'form', html, id: tag.get('id'), name: tag.get('name'), posts, position: this.#position() };
    this.#add(this.#form ?? { kind: 'formEnd', html });
  }

  #control(tag: Tag): void {
    const name = tag.get('name');
    if (!name) return void (this.#text += tag.html);
    const { elements, tagOffset } = this.#scanner;
    const control = new Control(tag, name, this.#form, elements.current.disabled, this.#position);
    control.endsSelect = elements.selectEndedBy === tag;
    const twin = this.#previous?.name === name ? this.#previous : undefined;
    if (twin && isChoice(control) && this.#isWithinReach(tagOffset)) twin.isFallback = true;
    this.#undecided = undefined;
    this.#previous = control;
    this.#inPrologue = false;
    this.#add(control);
    if (control.role === 'textarea') this.#inTextarea = true;
    else if (control.role === 'select') this.#select = tag;
    else if (control.role === 'checkbox') {
      if (this.#boxNames.size < REMEMBERED_BOXES) this.#boxNames.add(name);
    } else if (mayBeFallback(control)) {
      if (twin?.role === 'checkbox' || this.#boxNames.has(name)) control.isFallback = true;
      else this.#holdLastPart();
    }
  }

  #tagInSelect(tag: Tag): void {
    const { name, html } = tag;
    if (name === 'option' || name === 'optgroup' || name === 'hr') {
      this.#endOption();
      if (name !== 'option') this.#inDisabledGroup = name === 'optgroup' && tag.has('disabled');
    }
    if (name !== 'option' || tag.isEnd) return void (this.#text += html);
    const value = tag.get('value');
    const disabled = this.#inDisabledGroup || tag.has('disabled');
    const selected = new Switch(tag, 'selected');
    const option: Option = { kind: 'option', html, selected, disabled, value: value ?? '' };
    this.#add(option);
    if (value !== undefined) return;
    this.#label = { option, text: '', run: '', runs: 0 };
    this.#holdLastPart();
  }

  #endRun(): void {
    if (!this.#label) return;
    this.#label.text += decodeHTML(this.#label.run).replaceAll('\0', '');
    this.#label.run = '';
    this.#label.runs++;
  }

  #endOption(): void {
    if (!this.#label) return;
    this.#endRun();
    this.#label.option.value = this.#label.text.replace(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '');
    this.#label = this.#undecided = undefined;
  }
}

const PIECE_LENGTH = 2 ** 18;

/** Reads a long page a piece at a time, so that its parts need not all be in memory at once. */
export function readPage(html: string, take: (parts: readonly Part[], isLast: boolean) => void): void {
  const reader = new PageReader();
  for (let at = 0, isLast = false; !isLast; at += PIECE_LENGTH) {
    isLast = at + PIECE_LENGTH >= html.length;
    take(reader.read(html.slice(at, at + PIECE_LENGTH), isLast), isLast);
  }
}
