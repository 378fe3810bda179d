import { addToken } from '../html/ids.js';
import { errorIds } from '../html/inserted-error.js';
import type { FieldError } from './field-errors.js';
import { defaultFormatter, format, type ErrorFormatter } from './formatters.js';
import type { Settings } from './options.js';
import { readPlainTag } from './page/plain-tag.js';
import { readTag } from './page/tag-reader.js';

/** Writes the messages of errors, and marks their controls. */
export class ErrorWriter {
  readonly #settings: Settings;
  readonly #nextId: (name: string) => string;
  /** The id of the first place that shows each error. */
  readonly #ids = new Map<FieldError, string>();

  constructor(settings: Settings, pageIds: ReadonlySet<string>) {
    this.#settings = settings;
    this.#nextId = errorIds((id) => pageIds.has(id));
  }

  messages(error: FieldError, formatter: ErrorFormatter, hasControl: boolean): string {
    const id = this.#settings.aria ? this.#nextId(error.name) : undefined;
    const html = format(formatter, error.messages, id);
    if (!id || !html || !hasControl || this.#ids.has(error)) return html;
    this.#ids.set(error, id);
    return formatter === defaultFormatter || carriesId(html, id) ? html : `<span id="${id}">${html}</span>`;
  }

  /** Call it once all messages are written. */
  markedTag(html: string, errors: readonly FieldError[], isHidden: boolean): string {
    const { aria, errorClass } = this.#settings;
    const tag = readPlainTag(html, 0) ?? readTag(html);
    const changes = new Map<string, string>();
    if (errorClass) changes.set('class', errorClass.split(/\s+/).reduce(addToken, tag.get('class') ?? ''));
    if (aria && !isHidden) {
      changes.set('aria-invalid', 'true');
      const ids = errors.flatMap((error) => this.#ids.get(error) ?? []).join(' ');
      if (ids) changes.set('aria-describedby', addToken(tag.get('aria-describedby'), ids));
    }
    return tag.with(changes);
  }
}

/** Looks in tags only, since a message may quote anything. An error's id has no character that needs escaping. */
const carriesId = (html: string, id: string): boolean =>
  (html.match(/<[a-z][^<>]*/gi) ?? []).some((tag) => /\sid=["']?([^\s"']+)/i.exec(tag)?.[1] === id);
