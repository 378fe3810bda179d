import { decodeHTMLAttribute } from 'entities/decode';
import { escapeHtml } from '../../html/escape.js';

/** Offsets count from the `<` of the tag. */
export interface Attribute {
  name: string;
  start: number;
  nameEnd: number;
  /** The value without its quotes. Both are -1 for a bare attribute. */
  valueStart: number;
  valueEnd: number;
  end: number;
}

/** A text sets the value, `true` makes a bare attribute, and `false` removes it. */
export type AttributeChange = string | boolean;

/** HTML folds the case of ASCII letters only. */
export function lowerAscii(text: string): string {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 65 && code <= 90) return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  }
  return text;
}

/** A literal CR would be read as LF. */
export const escapeValue = (text: string): string =>
  text.includes('\r') ? escapeHtml(text).replaceAll('\r', '&#13;') : escapeHtml(text);

const isSpace = (character: string | undefined): boolean => !!character && ' \t\n\f\r'.includes(character);

/** A start or end tag as it was written. It is changed by cutting its source, so the rest stays as it is. */
export class Tag {
  constructor(
    readonly html: string,
    readonly name: string,
    readonly attributes: readonly Attribute[],
  ) {}

  get isEnd(): boolean {
    return this.html[1] === '/';
  }

  get isSelfClosing(): boolean {
    return this.html.endsWith('/>') && this.attributes.at(-1)?.end !== this.html.length - 1;
  }

  /** Of attributes with one name, the first counts. */
  find(name: string): Attribute | undefined {
    for (const attribute of this.attributes) if (attribute.name === name) return attribute;
    return undefined;
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  get(name: string): string | undefined {
    const attribute = this.find(name);
    return attribute && this.read(attribute);
  }

  read({ valueStart, valueEnd }: Attribute): string {
    const value = this.html.slice(valueStart, valueEnd);
    if (!/[&\r\0]/.test(value)) return value;
    return decodeHTMLAttribute(value.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD'));
  }

  /** The source before and after the place for an attribute's escaped value. */
  around(name: string): [string, string] {
    const { html } = this;
    const attribute = this.find(name);
    if (attribute) return [`${html.slice(0, attribute.nameEnd)}="`, `"${html.slice(attribute.end)}`];
    const at = this.#insertionPoint();
    return [`${html.slice(0, at)} ${name}="`, `"${html.slice(at)}`];
  }

  /** The source with some attributes changed. New ones go last. */
  with(changes: ReadonlyMap<string, AttributeChange>): string {
    const { html } = this;
    const edits: [start: number, end: number, html: string][] = [];
    let added = '';
    for (const [name, change] of changes) {
      const attribute = this.find(name);
      const value = typeof change === 'string' ? `="${escapeValue(change)}"` : '';
      if (change === false) {
        for (const each of this.attributes) if (each.name === name) edits.push(this.#removal(each));
      } else if (!attribute) added += ` ${name}${value}`;
      else if (value && this.read(attribute) !== change)
        edits.push([attribute.nameEnd, attribute.end, value]);
    }
    if (added) {
      const at = this.#insertionPoint();
      edits.push([at, at, isSpace(html[at]) || '/>'.includes(html[at]!) ? added : `${added} `]);
    }
    let result = '';
    let from = 0;
    for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      result += html.slice(from, start) + text;
      from = end;
    }
    return result + html.slice(from);
  }

  /** After the last attribute, unless that ends in `=` and would take what follows as its value. */
  #insertionPoint(): number {
    const last = this.attributes.at(-1);
    const dangles = last?.valueStart === this.html.length - 1;
    return (dangles ? this.attributes.at(-2) : last)?.end ?? this.name.length + 1;
  }

  /** The neighbours of a removed attribute must not run together. */
  #removal({ start, end }: Attribute): [number, number, string] {
    const { html } = this;
    let next = end;
    while (isSpace(html[next])) next++;
    if (html[next] === '=') return [start, end, '/'];
    const isSeparated = next > end || html[end] === '>';
    return [isSeparated && isSpace(html[start - 1]) ? start - 1 : start, end, ''];
  }
}

export const isControlTag = ({ name }: Tag): boolean =>
  name === 'input' || name === 'select' || name === 'textarea' || name === 'button';

export const isDirectiveTag = ({ name }: Tag): boolean => name === 'form:error' || name === 'form:iferror';
