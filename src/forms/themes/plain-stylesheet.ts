/** The default page holds this, and the build writes it to `forms/plain.css`. */
export const PLAIN_STYLESHEET = `
.ft-form, .ft-page {
  --ft-accent: light-dark(#2752c7, #9db6ff);
  --ft-on-accent: light-dark(#fff, #11151d);
  --ft-error: light-dark(#b3261e, #ff9d94);
  --ft-muted: light-dark(#555d6b, #aab2c0);
  --ft-border: light-dark(#7d8594, #7f8899);
  --ft-line: light-dark(#dde1e8, #373e4b);
  --ft-surface: light-dark(#fff, #1b202a);
  --ft-tint: light-dark(#f4f6f9, #11151d);
}
.ft-page { margin: 0; color-scheme: light dark; background: var(--ft-tint); color: light-dark(#1a1f29, #e9ecf2); font: 1rem/1.5 system-ui, sans-serif; }
.ft-page > main { box-sizing: border-box; max-width: 40rem; min-height: 100vh; margin: 0 auto; padding: 1.5rem 1rem; background: var(--ft-surface); }
.ft-page a { color: var(--ft-accent); }
@media (min-width: 44rem) {
  .ft-page > main { min-height: 0; margin-block: 3rem; padding: 2.5rem; border: 1px solid var(--ft-line); border-radius: 1rem; }
}
.ft-form, .ft-heading { overflow-wrap: anywhere; }
.ft-form *, .ft-form ::file-selector-button { box-sizing: border-box; }
.ft-form fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
.ft-form :focus-visible { outline: 3px solid var(--ft-accent); outline-offset: 2px; }
.ft-heading { margin: 0 0 1.5rem; font-size: 1.75rem; line-height: 1.2; }
.ft-caption { margin: 0 0 0.25rem; color: var(--ft-muted); }
.ft-field { margin-block-end: 1.5rem; }
.ft-label, .ft-legend { display: block; margin-block-end: 0.375rem; padding: 0; font-weight: 600; }
.ft-legend { margin-block-end: 0.625rem; font-size: 1.2rem; }
.ft-optional, .ft-hint { color: var(--ft-muted); font-size: 0.9375rem; font-weight: 400; }
.ft-hint { margin-block: -0.25rem 0.5rem; }
.ft-error { margin-block-end: 0.375rem; color: var(--ft-error); font-weight: 600; }
.ft-invalid { padding-inline-start: 0.75rem; border-inline-start: 3px solid var(--ft-error); }
.ft-input { width: 100%; min-height: 2.75rem; padding: 0.5rem 0.75rem; border: 1px solid var(--ft-border); border-radius: 0.5rem; background: var(--ft-surface); color: inherit; font: inherit; }
.ft-input:is([type=number], [type=date], [type=month], [type=week], [type=time], [type=color]) { max-width: 14rem; }
.ft-input[type=range] { padding: 0; accent-color: var(--ft-accent); }
.ft-input:is([readonly], :disabled) { border-style: dashed; background: var(--ft-tint); opacity: 1; }
.ft-input[aria-invalid=true] { border-color: var(--ft-error); box-shadow: 0 0 0 1px var(--ft-error); }
.ft-input:is([inputmode=email], [inputmode=url]) { direction: ltr; }
textarea.ft-input { display: block; resize: vertical; }
.ft-date { display: flex; gap: 0.75rem; }
.ft-date .ft-label { font-weight: 400; }
.ft-date .ft-input { width: 4rem; }
.ft-date .ft-input[size="4"] { width: 5.5rem; }
.ft-choice { display: grid; grid-template-columns: auto 1fr; align-items: start; }
.ft-choice > input { width: 1.5rem; height: 1.5rem; margin: 0.375rem 0; accent-color: var(--ft-accent); }
.ft-choice > label { justify-self: start; unicode-bidi: plaintext; padding-block: 0.375rem; padding-inline-start: 0.625rem; }
.ft-choice > .ft-hint { grid-column: 2; padding-inline-start: 0.625rem; }
.ft-branch { margin-block: 0.25rem 0.5rem; margin-inline-start: 0.6875rem; padding-block: 0.25rem; padding-inline-start: 1.3125rem; border-inline-start: 2px solid var(--ft-line); }
.ft-branch > .ft-field:last-child { margin-block-end: 0; }
.ft-row, .ft-group { padding: clamp(0.5rem, 3vw, 1rem); border: 1px solid var(--ft-line); border-radius: 0.75rem; }
.ft-row { margin-block-end: 0.75rem; }
.ft-row > .ft-field > fieldset > .ft-group { padding: 0; border: 0; }
:is(.ft-row, .ft-group) .ft-field { margin-block-end: 1rem; }
:is(.ft-row, .ft-group, .ft-branch) .ft-legend { font-size: 1rem; }
.ft-row > .ft-field, .ft-group > .ft-field:last-child { margin-block-end: 0; }
.ft-row > .ft-link { margin-block-start: 0.75rem; }
.ft-row > .ft-field > fieldset > legend { color: var(--ft-muted); }
.ft-file { max-width: 100%; color: inherit; font: inherit; }
.ft-file::file-selector-button { margin-inline-end: 0.75rem; }
.ft-button, .ft-file::file-selector-button { min-height: 2.75rem; padding: 0.5rem 1.125rem; border: 1px solid var(--ft-border); border-radius: 0.5rem; background: var(--ft-surface); color: inherit; font: inherit; font-weight: 600; cursor: pointer; }
.ft-button:hover { background: var(--ft-tint); }
.ft-primary, .ft-primary:hover { border-color: var(--ft-accent); background: var(--ft-accent); color: var(--ft-on-accent); }
.ft-primary:hover { filter: brightness(1.12); }
.ft-link { min-height: 1.5rem; padding: 0; border: 0; background: none; color: var(--ft-accent); font: inherit; text-align: start; text-decoration: underline; cursor: pointer; }
.ft-kept { display: flex; flex-wrap: wrap; gap: 0 1rem; margin: 0 0 0.5rem; }
.ft-buttons { display: flex; flex-wrap: wrap; gap: 0.75rem; margin-block-start: 2rem; }
.ft-summary { margin-block-end: 1.5rem; padding: 1rem 1.25rem; border: 2px solid var(--ft-error); border-radius: 0.75rem; }
.ft-summary h2 { margin: 0 0 0.5rem; font-size: 1.125rem; }
.ft-summary ul { margin: 0; padding-inline-start: 1.25rem; }
.ft-summary li { margin-block: 0.25rem; }
.ft-summary :is(li, li a, .ft-link) { color: var(--ft-error); }
.ft-review { display: flex; gap: 1rem; align-items: baseline; justify-content: space-between; }
.ft-review h2 { margin: 0 0 0.5rem; font-size: 1.2rem; }
.ft-review .ft-link { flex: none; }
.ft-answers { margin: 0 0 2rem; }
.ft-answers > div { display: flex; flex-wrap: wrap; gap: 0 1rem; padding-block: 0.5rem; border-block-start: 1px solid var(--ft-line); }
.ft-answers dt { flex: 0 0 8rem; color: var(--ft-muted); }
.ft-answers dd { flex: 1 1 9rem; margin: 0; }
.ft-answers dd:has(> dl) { flex-basis: 100%; padding-inline-start: 1rem; }
.ft-answers .ft-answers { margin: 0; }
.ft-answers .ft-answers > div { padding-block: 0.125rem; border: 0; }
.ft-unseen { position: absolute; overflow: hidden; width: 1px; height: 1px; clip-path: inset(50%); white-space: nowrap; }
`;
