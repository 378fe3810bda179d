// What htmlfill inserts for an error, and the browser's live checks write again.
import { errorId } from './ids.js';

/** One span holds all the messages of a field, as `messagesHtml` joins them. */
export const insertedErrorHtml = (messages: string, id?: string): string =>
  `<span class="error-message"${id ? ` id="${id}"` : ''}>${messages}</span><br />\n`;

/** Gives a function that hands out the ids of errors: `email-error`, or where that is taken `email-error-2`. */
export function errorIds(isTaken: (id: string) => unknown): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const base = errorId(name);
    let count = counts.get(base) ?? 0;
    let id: string;
    do id = ++count > 1 ? `${base}-${count}` : base;
    while (isTaken(id));
    counts.set(base, count);
    return id;
  };
}
