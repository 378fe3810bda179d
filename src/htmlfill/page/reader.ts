import { decodeHTML } from 'entities/decode';
import { Namesakes } from './namesakes.js';
import { PageIds } from './page-ids.js';
import { Control, Switch, type Form, type Option, type Part } from './parts.js';
import type { Position } from './position.js';
import { Scanner, type ScanHandler } from './scanner.js';
import { isControlTag, isDirectiveTag, type Tag } from './tag.js';

/** How far before its checkbox or select a fallback may stand, in characters. A stream waits that long. */
const FALLBACK_REACH = 1024;

/** How many names of one form a later control can be traced to. */
const REMEMBERED_NAMES = 10_000;

/** What an open element, or a tag in an option, costs a stream, in characters held back. */
const ELEMENT_WEIGHT = 64;

const mayBeFallback = ({ type, value }: Control): boolean =>
  type === 'hidden' && /^(?:0|false|off|no|[fn]|)$/i.test(value ?? '');

const isChoice = ({ role }: Control): boolean => role === 'checkbox' || role === 'radio' || role === 'select';

/** A hidden input that may be a fallback is left out of hand-made submissions, so it does not count. */
const isSureToSend = (control: Control): boolean =>
  (control.role === 'text' || control.role === 'textarea' || control.role === 'password') &&
  !control.inNoscript &&
  !mayBeFallback(control);

/** What takes time to find out, or makes a stream wait, and is not always needed. */
export interface Needs {
  /** Which element is the first with an id. That matters only to a `form` attribute. */
  readonly ids: boolean;
  /** The namesakes that follow a control. They matter only to a submission. */
  readonly namesakes: boolean;
}

/** Turns a page, in pieces of any size, into parts. */
export class PageReader implements ScanHandler {
  readonly #scanner: Scanner;
  readonly #ids: PageIds | undefined;
  readonly #namesakes: Namesakes | undefined;
  readonly #position = (): Position => this.#scanner.position();
  #parts: Part[] = [];
  #text = '';
  /** A part that depends on what follows it: its index, and where in the page it starts. */
  #undecided: { index: number; offset: number } | undefined;
  #inPrologue = true;
  #form: Form | undefined;
  #previous: Control | undefined;
  /** The names in the form, and whether a checkbox has each: some frameworks write all the fallbacks at the end. */
  readonly #names = new Map<string, boolean>();
  #inNoscript = false;
  /** A select that has had no option yet. */
  #emptySelect: Control | undefined;
  #inTextarea = false;
  #select: Tag | undefined;
  #inDisabledGroup = false;
  /** An option whose value is its text. An entity cannot span a tag, so each run is decoded on its own. */
  #label: { option: Option; text: string; run: string; runs: number } | undefined;

  constructor({ ids, namesakes }: Needs) {
    this.#scanner = new Scanner(this, { allIds: ids });
    this.#ids = ids ? new PageIds() : undefined;
    this.#namesakes = namesakes ? new Namesakes() : undefined;
  }

  /** How many characters have been read but not given out, and what the open elements take. */
  get heldBack(): number {
    const { length, offset, elements } = this.#scanner;
    return (
      length -
      Math.min(this.#undecided?.offset ?? offset, this.#namesakes?.first?.offset ?? offset) +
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
    this.#namesakes?.reach(isLast ? Infinity : this.#scanner.offset);
    const counting = this.#namesakes?.first?.control;
    if (!this.#undecided && !counting) {
      this.#flushText();
      return this.#parts.splice(0);
    }
    const decided = Math.min(
      this.#undecided?.index ?? Infinity,
      counting ? this.#parts.indexOf(counting) : Infinity,
    );
    if (this.#undecided) this.#undecided.index -= decided;
    return this.#parts.splice(0, decided);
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
    const ownsId = !!id && !inert && this.#addId(id, tag, isHtml);
    if (inert) this.#text += tag.html;
    else if (isDirectiveTag(tag)) {
      this.#inPrologue = false;
      this.#add({ kind: 'directive', html: tag.html, tag, form: this.#form, position: this.#position() });
    } else if (!isHtml) this.#text += tag.html;
    else if (tag.name === 'form') this.#formTag(tag, { ownsId });
    else if (tag.name === 'noscript') this.#noscriptTag(tag);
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

  /** Whether the tag makes the first element with its id. */
  #addId(id: string, tag: Tag, isHtml: boolean): boolean {
    const isDropped = tag.isEnd || isDirectiveTag(tag) || (tag.name === 'form' && !!this.#form);
    return !!this.#ids && !isDropped && this.#ids.add(id, isHtml ? tag.name : '');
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
    if (this.#inPrologue && !this.#inNoscript && !this.#scanner.elements.tracking)
      this.#add({ kind: 'pageTop', html: '' });
  }

  /** With scripts on, its content is raw text, so it does not nest. */
  #noscriptTag(tag: Tag): void {
    if (!tag.isEnd && !this.#inNoscript && !this.#select) this.#add({ kind: 'noscript', html: '' });
    this.#inNoscript = !tag.isEnd;
    this.#text += tag.html;
  }

  /** Forms do not nest: a browser drops the inner start tag. */
  #formTag(tag: Tag, { ownsId }: Pick<Form, 'ownsId'>): void {
    const { html } = tag;
    if (tag.isEnd !== !!this.#form) return void (this.#text += html);
    this.#inPrologue = false;
    this.#previous = undefined;
    this.#names.clear();
    this.#namesakes?.reach(Infinity);
    if (!this.#label) this.#undecided = undefined;
    const posts = tag.get('method')?.toLowerCase() === 'post';
    this.#form = tag.isEnd
      ? undefined
      : {
          kind: 'form',
          html,
          id: tag.get('id'),
          ownsId,
          inNoscript: this.#inNoscript,
          name: tag.get('name'),
          posts,
          position: this.#position(),
        };
    this.#add(this.#form ?? { kind: 'formEnd', html });
  }

  #control(tag: Tag): void {
    const name = tag.get('name');
    if (!name) return void (this.#text += tag.html);
    const { elements, tagOffset } = this.#scanner;
    const control = new Control(tag, name, this.#form, elements.current.disabled, this.#position);
    control.endsSelect = elements.selectEndedBy === tag;
    control.inNoscript = this.#inNoscript;
    if (control.formId && this.#ids?.isOfNoForm(control.formId)) control.formId = '';
    const followsBox = this.#names.get(name);
    control.followsNamesake = followsBox !== undefined;
    if (!followsBox && this.#names.size < REMEMBERED_NAMES)
      this.#names.set(name, control.role === 'checkbox');
    if (this.#namesakes && !control.disabled) this.#count(control, this.#namesakes);
    const twin = this.#previous?.name === name ? this.#previous : undefined;
    if (twin && isChoice(control) && this.#isWithinReach(tagOffset)) twin.isFallback = true;
    this.#undecided = undefined;
    this.#previous = control;
    this.#inPrologue = false;
    this.#add(control);
    if (control.role === 'textarea') this.#inTextarea = true;
    else if (control.role === 'select') this.#select = tag;
    else if (mayBeFallback(control)) {
      if (twin?.role === 'checkbox' || followsBox) control.isFallback = true;
      else this.#holdLastPart();
    }
  }

  #count(control: Control, namesakes: Namesakes): void {
    const { tagOffset } = this.#scanner;
    namesakes.reach(tagOffset);
    if (isSureToSend(control)) namesakes.addSure(control);
    else namesakes.addUnsure(control, tagOffset);
    const isDropDown =
      control.role === 'select' && !control.multiple && !(Number(control.tag.get('size')) > 1);
    this.#emptySelect = isDropDown && !control.inNoscript ? control : undefined;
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
    const select = this.#emptySelect;
    this.#emptySelect = undefined;
    // A drop-down sends nothing while a disabled placeholder is selected.
    if (select && select.tag === this.#select && !disabled) {
      this.#namesakes!.reach(this.#scanner.tagOffset);
      this.#namesakes!.confirm(select);
    }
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
