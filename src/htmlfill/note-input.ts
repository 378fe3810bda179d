import { escapeHtml } from '../html/escape.js';
import { NOTE_FIELD, writeNote, type Note } from '../names/control-notes.js';

/** The hidden input for a note on a typed control. `formId` is that control's `form` attribute. */
export function noteInput(note: Note, formId?: string): string {
  const form = formId === undefined ? '' : ` form="${escapeHtml(formId)}"`;
  return `<input type="hidden" name="${NOTE_FIELD}" value="${escapeHtml(writeNote(note))}"${form} />`;
}
