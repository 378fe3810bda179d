// Keeps the errors in the page equal to a list of notices, and leaves alone those that have not changed.
import { getOwn } from '../core/own-properties.js';
import { FORM_ERROR } from '../core/paths.js';
import { messagesHtml, SUMMARY_ATTRIBUTE, summaryItemsHtml } from '../html/error-markup.js';
import { errorIds } from '../html/inserted-error.js';
import { fieldKey } from '../names/field-key.js';
import type { ErrorStyle } from './error-style.js';
import { controlsOf, isVisible, member, rootOf } from './form.js';
import { fieldOf, type Notice } from './notices.js';
import { findForForm, renderedErrors, tokensOf, type Drawing } from './rendered-errors.js';

export interface ErrorView {
  /** The errors that were in the page at the start. */
  readonly rendered: Notice[];
  /** The summary follows the notices while it is open, and `opensSummary` opens it. */
  show(notices: readonly Notice[], opensSummary?: boolean): void;
  /** Whether the form has errors that neither it began with nor this view wrote. */
  hasForeignErrors(): boolean;
  /** Moves the focus to the summary, or else to the first error. */
  focus(): void;
}

/** Marks the element that a field's errors go into. */
const SLOT_ATTRIBUTE = 'data-error-for';

export function toggleTokens(element: Element, attribute: string, tokens: string, isOn: boolean): void {
  const own = tokensOf(tokens);
  const kept = tokensOf(element.getAttribute(attribute)).filter((token) => !own.includes(token));
  const list = (isOn ? [...kept, ...own] : kept).join(' ');
  if (list) element.setAttribute(attribute, list);
  else element.removeAttribute(attribute);
}

const signature = ({ name, messages }: Notice): string => JSON.stringify([name, messages]);

export function takesFocus(element: HTMLElement): boolean {
  const details = element.closest('details');
  if (details) details.open = true;
  element.focus();
  return element.matches(':focus');
}

/** `labelFor` names a field in the summary, where the page does not. */
export function createErrorView(
  form: HTMLFormElement,
  style: ErrorStyle,
  labelFor: (name: string) => string | undefined,
): ErrorView {
  let drawings = renderedErrors(form);
  const rendered = drawings.map(({ notice }) => notice);
  let summarized = rendered.map(signature).join();
  const summary = (): HTMLElement | undefined => findForForm(form, `[${SUMMARY_ATTRIBUTE}]`);

  /** Where the server put a field's error is where its later ones go too. An empty text node keeps the place. */
  const places = new Map<unknown, Text>();
  for (const { notice, nodes } of drawings) {
    places.set(fieldOf(notice), new Text());
    nodes.at(-1)!.after(places.get(fieldOf(notice))!);
  }

  /** The text of each error that is known. A copy of a row has the ids of the original, and is not looked at. */
  const texts = new WeakMap<ChildNode, string | null>();
  const errorElements = (): ChildNode[] =>
    renderedErrors(form).flatMap(({ id, nodes }) =>
      rootOf(form).getElementById(id) === nodes[0] ? nodes[0] : [],
    );
  const noteTexts = (): void => errorElements().forEach((element) => texts.set(element, element.textContent));
  noteTexts();

  function mark({ notice, id, nodes }: Drawing, isOn: boolean): void {
    for (const control of notice.controls) {
      toggleTokens(control, 'class', style.controlClass, isOn);
      if (!isVisible(control)) continue;
      control.ariaInvalid = isOn ? 'true' : null;
      if (nodes.length) toggleTokens(control, 'aria-describedby', id, isOn);
      for (const label of control.labels ?? []) {
        if (label.htmlFor && style.labelClass) toggleTokens(label, 'class', style.labelClass, isOn);
      }
    }
  }

  function draw(notice: Notice, id: string, slots: ReadonlyMap<string, Element>): Drawing {
    const { name, messages, controls } = notice;
    const template = document.createElement('template');
    template.innerHTML = style.html(messagesHtml(messages), id, controls.length > 0);
    const nodes = [...template.content.childNodes];
    const slot = slots.get(fieldKey(name)) ?? slots.get(fieldKey(controls[0]?.name ?? name));
    const place = places.get(fieldOf(notice));
    if (slot) slot.append(...nodes);
    else if (place?.isConnected) place.before(...nodes);
    else if (controls.length) style.insert(nodes, controls);
    else {
      const top = new Text();
      member(form, 'prepend')(...nodes, top);
      places.set(FORM_ERROR, top);
    }
    return { notice, id, nodes };
  }

  function showSummary(notices: readonly Notice[], opens?: boolean): void {
    const element = summary();
    const state = notices.map(signature).join();
    // It is an alert, so each rewrite is read aloud.
    if (!element || (element.hidden ? !opens : state === summarized)) return;
    summarized = state;
    const labels = JSON.parse(element.getAttribute(SUMMARY_ATTRIBUTE) || '{}');
    element.querySelector('ul')!.innerHTML = notices
      .map(({ name, messages, controls }) =>
        summaryItemsHtml(
          name,
          messages,
          getOwn<string>(labels, name) ?? labelFor(name),
          controls.find(isVisible)?.id || undefined,
        ),
      )
      .join('');
    element.hidden = !notices.length;
  }

  return {
    rendered,

    show(notices, opensSummary) {
      const wanted = style.group(notices);
      const stale = new Set(drawings);
      const bySignature = new Map(drawings.map((drawing) => [signature(drawing.notice), drawing]));
      const kept = wanted.map((notice) => {
        const drawing = bySignature.get(signature(notice));
        const isSame = drawing?.nodes[0]?.isConnected && fieldOf(drawing.notice) === fieldOf(notice);
        return isSame && stale.delete(drawing) ? { ...drawing, notice } : undefined;
      });
      for (const drawing of drawings) mark(drawing, false);
      for (const { nodes } of stale) for (const node of nodes) node.remove();

      const nextId = errorIds((id) => rootOf(form).getElementById(id));
      const slots = new Map(
        [...member(form, 'querySelectorAll')(`[${SLOT_ATTRIBUTE}]`)].map((slot) => [
          fieldKey(slot.getAttribute(SLOT_ATTRIBUTE)!),
          slot,
        ]),
      );
      drawings = wanted.map((notice, at) => kept[at] ?? draw(notice, nextId(notice.name), slots));
      for (const drawing of drawings) mark(drawing, true);
      showSummary(notices, opensSummary);
      noteTexts();
    },

    hasForeignErrors: () => errorElements().some((element) => texts.get(element) !== element.textContent),

    focus() {
      const invalid = controlsOf(form).filter((control) => control.ariaInvalid === 'true');
      if ([summary(), ...invalid].some((element) => element && takesFocus(element))) return;
      const first = drawings[0]?.nodes[0];
      if (!(first instanceof HTMLElement)) return;
      first.tabIndex = -1;
      takesFocus(first);
    },
  };
}
