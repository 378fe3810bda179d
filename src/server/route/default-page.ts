// The page around a form, where the application has no layout for it.
import { localeOf } from '../../core/messages.js';
import { attributesHtml, type Page } from '../../forms/view/page.js';
import { escapeHtml } from '../../html/escape.js';
import { memo } from '../../i18n/memo.js';

const directionOf = /* @__PURE__ */ memo((language) =>
  /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/.test(new Intl.Locale(language).maximize().script ?? '')
    ? 'rtl'
    : 'ltr',
);

/** `content` is the HTML of the heading and the form. */
export function defaultPage({ theme, state }: Page, title: string, content: string): string {
  const locale = localeOf(state) as { tag: string; language?: string } | undefined;
  const lang = locale?.language ?? locale?.tag ?? 'en';
  const head =
    '<meta charset="utf-8" /><meta name="viewport" content="width=device-width, initial-scale=1" />' +
    `<title>${escapeHtml(title)}</title>${theme.head}`;
  return theme.page({ attributes: attributesHtml({ lang, dir: directionOf(lang) }), head, content });
}
