// The two ways in which a server writes errors: htmlfill's, and the widgets'.
import { ERROR_CLASS, FORM_ERROR_CLASS } from '../html/error-markup.js';
import { escapeHtml } from '../html/escape.js';
import { insertedErrorHtml } from '../html/inserted-error.js';
import { isVisible, type Control } from './form.js';
import { fieldOf, type Notice } from './notices.js';
import type { EnhanceOptions } from './options.js';

export interface ErrorStyle {
  readonly controlClass: string;
  readonly labelClass: string;
  /** Gives one notice for each element to write. */
  group(notices: readonly Notice[]): readonly Notice[];
  html(messages: string, id: string, hasControl: boolean): string;
  insert(nodes: readonly Node[], controls: readonly Control[]): void;
}

function anchors(controls: readonly Control[]): readonly Control[] {
  const visible = controls.filter(isVisible);
  return visible.length ? visible : controls;
}

const htmlfillStyle = ({
  errorClass = ERROR_CLASS,
  prefixError = true,
  autoErrorFormatter = insertedErrorHtml,
}: EnhanceOptions): ErrorStyle => ({
  controlClass: errorClass,
  labelClass: '',
  group: (notices) => notices,
  html(messages, id, hasControl) {
    const html = String(autoErrorFormatter(messages, id));
    const needsId = html && hasControl && !RegExp(`<[^<>]*\\sid=["']?${id}[\\s"'>]`).test(html);
    return needsId ? `<span id="${id}">${html}</span>` : html;
  },
  insert(nodes, controls) {
    if (prefixError) anchors(controls)[0]!.before(...nodes);
    else
      anchors(controls)
        .at(-1)!
        .after(...nodes);
  },
});

const widgetStyle = ({
  invalid = ERROR_CLASS,
  invalidLabel = ERROR_CLASS,
  error = ERROR_CLASS,
  formError = FORM_ERROR_CLASS,
}: Readonly<Record<string, string | undefined>> = {}): ErrorStyle => ({
  controlClass: invalid,
  labelClass: invalidLabel,
  // The errors of a list's items are those of its one control or group.
  group(notices) {
    const byField = new Map<unknown, Notice>();
    for (const notice of notices) {
      const earlier = byField.get(fieldOf(notice));
      const [first, second] = notice.controls;
      const isList = second || first?.multiple;
      byField.set(fieldOf(notice), {
        ...notice,
        name: isList ? first!.name : notice.name,
        messages: earlier ? [...new Set([...earlier.messages, ...notice.messages])] : notice.messages,
      });
    }
    return [...byField.values()];
  },
  html: (messages, id, hasControl) =>
    `<span class="${escapeHtml(hasControl ? error : formError)}" id="${id}">${messages}</span>`,
  insert(nodes, controls) {
    const last = anchors(controls).at(-1)!;
    const next = last.nextElementSibling as HTMLLabelElement | null;
    (last.closest('label') ?? (next?.control === last ? next : last)).after(...nodes);
  },
});

export const errorStyle = (options: EnhanceOptions): ErrorStyle =>
  options.widgets
    ? widgetStyle(options.widgets === true ? {} : options.widgets.classes)
    : htmlfillStyle(options);
