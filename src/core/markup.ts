import { recogniseAcrossCopies } from './copies.js';

export const BRAND = Symbol.for('formtrip.Markup');

/**
 * HTML that is written as it is. Everything else that reaches a page is escaped.
 * @example new Markup('See the <a href="/terms">terms</a>')
 */
export class Markup {
  static {
    recogniseAcrossCopies(this, 'Markup');
  }

  constructor(readonly html: string) {}

  /** A symbol, so that nothing parsed from JSON can pass for markup. */
  get [BRAND](): true {
    return true;
  }

  toString(): string {
    return this.html;
  }

  /** Handlebars writes an object with this method unescaped. */
  toHTML(): string {
    return this.html;
  }
}

/** Whether a name can be written in a tag without ending or splitting it. */
export const isAttributeName = (name: string): boolean => /^[^\s"'<>/=\p{Cc}]+$/u.test(name);

export const isMarkup = (value: unknown): value is Markup =>
  typeof value === 'object' && value !== null && BRAND in value;
