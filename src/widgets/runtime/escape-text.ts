import { escapeHtml } from '../../html/escape.js';

/** Every character that is escaped comes before this one. */
const QUESTION_MARK = 63;
const SHORT = 48;

/** Loading Nunjucks makes every method of a string slow to look up. */
const { charCodeAt } = String.prototype;

const REFERENCES = /* @__PURE__ */ Array.from({ length: QUESTION_MARK }, (_, code) => {
  const reference = escapeHtml(String.fromCharCode(code));
  return reference.length > 1 ? reference : undefined;
});

/** `escapeHtml`, quicker on the short texts that a form is made of, where starting a pattern costs most. */
export function escapeText(text: string): string {
  if (text.length > SHORT) return escapeHtml(text);
  let html = '';
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    const code = charCodeAt.call(text, at);
    const reference = code < QUESTION_MARK ? REFERENCES[code] : undefined;
    if (reference === undefined) continue;
    html += text.slice(done, at) + reference;
    done = at + 1;
  }
  return done ? html + text.slice(done) : text;
}
