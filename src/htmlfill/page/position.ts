/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const PAGE_START: Position = { line: 1, column: 1 };

/** The error for a mistake of the page's author. */
export const templateError = (problem: string, { line, column }: Position): TypeError & Position =>
  Object.assign(new TypeError(`htmlfill: ${problem} at line ${line}, column ${column}`), { line, column });

/** Follows the position through a text that comes in pieces. */
export class LineCounter {
  #line = 1;
  #column = 1;
  #afterReturn = false;

  pass(text: string): Position {
    const lineEnd = /\r\n?|\n/g;
    let lineStart = (lineEnd.lastIndex = Number(this.#afterReturn && text[0] === '\n'));
    while (lineEnd.test(text)) {
      this.#line++;
      this.#column = 1;
      lineStart = lineEnd.lastIndex;
    }
    this.#column += text.length - lineStart;
    if (text) this.#afterReturn = text.endsWith('\r');
    return { line: this.#line, column: this.#column };
  }
}
