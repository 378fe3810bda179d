// Writes the errors of a generated form in its theme's markup, which the form itself tells.
import { FORM_ERROR } from '../../core/paths.js';
import { inWords } from '../../describe/annotations.js';
import { messagesHtml, summaryItemsHtml } from '../../html/error-markup.js';
import { fillHtml, partOfControl, type FormSettings } from '../../html/generated-form.js';
import { takesFocus, toggleTokens, type ErrorView } from '../error-view.js';
import { controlsOf, rootOf, type Control } from '../form.js';
import type { Notice } from '../notices.js';
import { messagesIn } from '../rendered-errors.js';
import { errorIdAt, ErrorPlaces, type Place, type Placed } from './error-places.js';
import { allMarked, byField, fullLabels, isInIdleBranch, markOn, parseHtml, selectorOf } from './marks.js';

/** A layout may have put words of its own before the server's prefix. */
function markTitle(page: Document, prefix: string, hasErrors: boolean): void {
  const { title } = page;
  if (title.includes(prefix) !== hasErrors)
    page.title = hasErrors ? prefix + title : title.replace(prefix, '');
}

export function generatedErrorView(
  form: HTMLFormElement,
  settings: FormSettings,
  labelFor: (name: string) => string | undefined,
): ErrorView {
  const { errorClasses, titlePrefix } = settings;
  const byId = (id: string): HTMLElement | null => rootOf(form).getElementById(id);
  const summaryId = parseHtml(settings.summary).id;
  const errorAt = (place: Place): HTMLElement | null => byId(errorIdAt(place));
  const messagesOf = (error: Element): Element => error.querySelector(selectorOf('messages')) ?? error;

  const located = new WeakMap<Notice, Placed>();
  /** The server's own items for errors that have no field here. One may lead to another step. */
  const serverItems = new WeakMap<Notice, string>();
  /** The messages at each place that has some. */
  let drawn = new Map<Place, string>();

  function renderedAt(place: Place, places: ErrorPlaces): Notice[] {
    const error = errorAt(place);
    if (!error?.textContent) return [];
    const name = markOn(place, 'error');
    const messages = messagesIn(messagesOf(error));
    const own = places.ownControls(place);
    const marked = own.filter(({ ariaInvalid }) => ariaInvalid === 'true');
    drawn.set(place, messagesHtml(messages));
    // The parts of a date share one element, which may have a message for each.
    const isOnParts =
      new Set(own.map((control) => control.name)).size > 1 &&
      (marked.length < own.length || messages.length > 1);
    const members = own.length ? own : places.controlsBeneath(place);
    if (!isOnParts || !marked.length)
      return [{ name, messages, controls: own.length ? own : members.slice(0, 1), members }];
    return marked.map((part, at) => ({
      name: part.name,
      messages: marked.length === messages.length ? [messages[at]!] : messages,
      controls: [part],
      members: [part],
    }));
  }

  function renderedNotices(places: ErrorPlaces): Notice[] {
    const general = [...(byId(summaryId)?.querySelectorAll('li:not(:has(a[href^="#"]))') ?? [])].map(
      (item) => {
        const notice: Notice = { name: FORM_ERROR, messages: [item.textContent!], controls: [], members: [] };
        serverItems.set(notice, item.outerHTML);
        return notice;
      },
    );
    return [...general, ...places.all.flatMap((place) => renderedAt(place, places))];
  }

  /** The notices at each place, in the order of the page. Those with no place come first. */
  function byPlace(notices: readonly Notice[], places: ErrorPlaces): Map<Place | undefined, Placed[]> {
    const groups = new Map<Place | undefined, Placed[]>(
      [undefined, ...places.all].map((place) => [place, []]),
    );
    for (const notice of notices) {
      if (!located.has(notice)) located.set(notice, places.locate(notice));
      const placed = located.get(notice)!;
      if (!placed.place || !isInIdleBranch(placed.place)) groups.get(placed.place)?.push(placed);
    }
    return groups;
  }

  function markControl(control: Control, id: string, isInvalid: boolean): void {
    const kind = control.localName === 'input' ? control.type : control.localName;
    toggleTokens(control, 'class', errorClasses[partOfControl(kind)] ?? '', isInvalid);
    toggleTokens(control, 'aria-describedby', id, isInvalid);
    control.ariaInvalid = isInvalid ? 'true' : null;
  }

  function draw(
    place: Place,
    notices: readonly Placed[],
    places: ErrorPlaces,
    outer: Element | undefined,
  ): string {
    const id = errorIdAt(place);
    const html = messagesHtml([...new Set(notices.flatMap(({ notice }) => notice.messages))]);
    if (html !== (drawn.get(place) ?? '')) {
      errorAt(place)?.remove();
      if (html) place.before(parseHtml(fillHtml(settings.error, { id, messages: html })));
    }
    const marked = new Set(notices.flatMap((placed) => placed.marked));
    for (const control of places.ownControls(place)) markControl(control, id, marked.has(control));
    if (outer) toggleTokens(outer, 'class', errorClasses.field ?? '', !!html);
    const fieldset = place.closest('fieldset');
    const legend = fieldset?.querySelector(`:scope > legend ${selectorOf('label')}`);
    if (legend && markOn(legend, 'label') === markOn(place, 'error'))
      toggleTokens(fieldset!, 'aria-describedby', id, !!html);
    return html;
  }

  /** An error with no place still says what it is about, where that is a hidden field. */
  function unplacedHtml(notice: Notice): string {
    const [name] = notice.name.split(/[.[]/) as [string];
    const label = notice.controls.length ? (labelFor(name) ?? inWords(name)) : undefined;
    return serverItems.get(notice) ?? summaryItemsHtml(FORM_ERROR, notice.messages, label);
  }

  function itemsHtml(groups: ReadonlyMap<unknown, readonly Placed[]>, places: ErrorPlaces): string {
    const labelOf = fullLabels(form);
    function itemHtml({ notice, place, marked }: Placed): string {
      if (!place) return unplacedHtml(notice);
      const name = markOn(place, 'error');
      const id = places.targetId(place, marked);
      const label = labelOf(name, labelFor(name) ?? marked[0]?.labels?.[0]?.textContent?.trim());
      return summaryItemsHtml(id ? name : FORM_ERROR, notice.messages, label, id, settings.linkClass);
    }
    return [...groups.values()].flat().map(itemHtml).join('');
  }

  const atStart = new ErrorPlaces(form);
  const rendered = renderedNotices(atStart);
  let summarized = itemsHtml(byPlace(rendered, atStart), atStart);

  function showSummary(items: string, opens: boolean | undefined): void {
    const summary = byId(summaryId);
    // It is an alert, so each rewrite is read aloud.
    if (summary ? items === summarized : !opens) return;
    summarized = items;
    if (titlePrefix) markTitle(form.ownerDocument, titlePrefix, items !== '');
    if (!items) summary?.remove();
    else if (summary) summary.querySelector('ul')!.innerHTML = items;
    else allMarked(form, 'summary')[0]?.before(parseHtml(fillHtml(settings.summary, { items })));
  }

  return {
    rendered,

    show(notices, opensSummary) {
      const places = new ErrorPlaces(form);
      const groups = byPlace(notices, places);
      const outers = byField(form, 'field');
      const next = new Map<Place, string>();
      for (const [place, own] of groups) {
        if (!place || !(own.length || drawn.has(place))) continue;
        const html = draw(place, own, places, outers.get(markOn(place, 'error')));
        if (html) next.set(place, html);
      }
      drawn = next;
      showSummary(itemsHtml(groups, places), opensSummary);
    },

    hasForeignErrors: () =>
      allMarked(form, 'error').some((place) => {
        const error = errorAt(place);
        return !!error?.textContent && messagesHtml(messagesIn(messagesOf(error))) !== drawn.get(place);
      }),

    focus() {
      const invalid = controlsOf(form).filter((control) => control.ariaInvalid === 'true');
      [byId(summaryId), ...invalid].some((element) => element && takesFocus(element));
    },
  };
}
