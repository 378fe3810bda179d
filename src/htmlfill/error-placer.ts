// Where an error goes depends on the whole page: a `<form:error>`, a control or a clashing id may come last.
// So each place that could show one is reserved on the way, and all are settled at the end.
import { addTo } from '../core/add-to.js';
import { FORM_ERROR } from '../core/paths.js';
import { fieldKey, listKey } from '../names/field-key.js';
import { errorTargets, type Target } from './error-targets.js';
import { ErrorWriter } from './error-writer.js';
import type { FieldError } from './field-errors.js';
import type { ErrorFormatter } from './formatters.js';
import type { Settings } from './options.js';
import type { Output, Slot } from './output.js';
import { keyOfForm, ownerOf, type Control, type Form } from './page/parts.js';

interface PlacedControl extends Target {
  readonly owner: unknown;
  readonly hasDefault: boolean;
  readonly endsSelect: boolean;
  readonly slot: Slot;
  /** The place before the `<noscript>` that hides it, unless that hides its whole form. */
  readonly noscript: Slot | undefined;
  /** Where the element ends. A textarea or select that was left open has no such place. */
  end: Slot | undefined;
}

interface PlacedTag {
  readonly key: string;
  readonly formatter: ErrorFormatter;
  readonly slot: Slot;
}

type Insertion = [Slot, before: string, after: string];

/** Puts the errors of a group beside those of its controls that everyone sees. */
function insertionAt(controls: readonly PlacedControl[], html: string, { prefixError }: Settings): Insertion {
  const visible = controls.filter(({ type }) => type !== 'hidden');
  const candidates = visible.length ? visible : controls;
  const anchors = candidates.filter(({ noscript }) => !noscript);
  if (!anchors.length) return [candidates[0]!.noscript!, '', html];
  const end = prefixError ? undefined : anchors.at(-1)!.end;
  const { slot, endsSelect } = anchors[0]!;
  return end ? [end, '', html] : [slot, html && endsSelect ? `</select>${html}` : html, ''];
}

export class ErrorPlacer {
  readonly pageIds = new Set<string>();
  readonly #errors: readonly FieldError[];
  readonly #settings: Settings;
  readonly #output: Output;
  /** Each error is under its own key, and that of the list it is an item of. */
  readonly #byKey = new Map<string, FieldError[]>();
  readonly #controls: PlacedControl[] = [];
  readonly #tags: PlacedTag[] = [];
  readonly #forms: { form: Form; slot: Slot }[] = [];
  #pageTop: Slot | undefined;
  #noscript: Slot | undefined;

  constructor(errors: readonly FieldError[], settings: Settings, output: Output) {
    this.#errors = errors;
    this.#settings = settings;
    this.#output = output;
    for (const error of errors) {
      addTo(this.#byKey, error.key, error);
      const list = listKey(error.key);
      if (list) addTo(this.#byKey, list, error);
    }
  }

  has(name: string): boolean {
    return this.#byKey.has(fieldKey(name));
  }

  addPageTop(): void {
    if (this.#pageTop) this.#pageTop.isOpen = false;
    if (this.#settings.autoInsertErrors) this.#pageTop = this.#output.reserve();
  }

  addNoscript(): void {
    this.#releaseNoscript();
    if (this.#settings.autoInsertErrors) this.#noscript = this.#output.reserve();
  }

  /** One that has ended before the first control need not hold up a stream. */
  #releaseNoscript(): void {
    if (this.#noscript && !this.#controls.length) this.#noscript.isOpen = false;
  }

  addForm(form: Form): void {
    const { autoInsertErrors, dataFormencodeForm, form: chosen } = this.#settings;
    // `dataFormencodeForm` chooses controls wherever they are, so the top of that form is the top of the page.
    if (!autoInsertErrors || (dataFormencodeForm !== undefined && chosen === undefined)) return;
    this.#pageTop!.isOpen = false;
    if (!form.inNoscript) this.#releaseNoscript();
    this.#forms.push({ form, slot: this.#output.reserve() });
  }

  addControl(control: Control, html: string, hasDefault: boolean): Slot {
    const { name, type, disabled, multiple, endsSelect, tag } = control;
    const slot = this.#output.reserve(html);
    const end = tag.name === 'input' ? slot : undefined;
    this.#controls.push({
      name,
      type,
      disabled,
      multiple,
      owner: ownerOf(control),
      hasDefault,
      endsSelect,
      slot,
      noscript: control.inNoscript && !control.form?.inNoscript ? this.#noscript : undefined,
      end,
    });
    return slot;
  }

  endControl(): void {
    this.#controls.at(-1)!.end = this.#output.reserve();
  }

  addTag(name: string, formatter: ErrorFormatter): void {
    if (this.has(name)) this.#tags.push({ key: fieldKey(name), formatter, slot: this.#output.reserve() });
  }

  /** Fills the slots, and gives the names of the errors that have no tag and no control. */
  settle(): string[] {
    const { autoInsertErrors, autoErrorFormatter, limits } = this.#settings;
    const writer = new ErrorWriter(this.#settings, this.pageIds);
    const inPage = errorTargets(this.#controls, limits.depth);
    const filled = this.#formBeingFilled(inPage);
    const own =
      this.#forms.length > 1 && this.#controls.filter(({ owner }) => owner === keyOfForm(filled!.form));
    const inForm = own ? errorTargets(own, limits.depth) : inPage;
    const targets = new Map(this.#errors.map((error) => [error, inForm(error.name) ?? inPage(error.name)]));
    const shown = this.#settleTags(writer, (error) => !!targets.get(error));

    const homeless: string[] = [];
    // Errors are gathered by group, so that many on one large group cost no more than the two added up.
    const groups = new Map<readonly PlacedControl[], FieldError[]>();
    for (const [error, controls] of targets) {
      if (controls) addTo(groups, controls, error);
      else if (!shown.has(error)) {
        const top = autoInsertErrors ? (filled?.slot ?? this.#pageTop) : undefined;
        if (top) top.html += writer.messages(error, autoErrorFormatter, false);
        if (!top || error.key !== FORM_ERROR) homeless.push(error.name);
      }
    }
    this.#settleControls(writer, groups, (error) => autoInsertErrors && !shown.has(error));
    return homeless;
  }

  /** Gives the errors that a tag shows. The tag of a list shows those of its items that have none. */
  #settleTags(writer: ErrorWriter, hasControl: (error: FieldError) => boolean): Set<FieldError> {
    const shown = new Set<FieldError>();
    const tagged = new Set(this.#tags.map(({ key }) => key));
    for (const { key, formatter, slot } of this.#tags) {
      for (const error of this.#byKey.get(key)!) {
        if (error.key !== key && tagged.has(error.key)) continue;
        slot.html += writer.messages(error, formatter, hasControl(error));
        shown.add(error);
      }
    }
    return shown;
  }

  #settleControls(
    writer: ErrorWriter,
    groups: ReadonlyMap<readonly PlacedControl[], FieldError[]>,
    needsPlace: (error: FieldError) => boolean,
  ): void {
    const { autoErrorFormatter } = this.#settings;
    const marks = new Map<PlacedControl, FieldError[]>();
    const insertions: Insertion[] = [];
    for (const [controls, errors] of groups) {
      const html = errors
        .filter(needsPlace)
        .map((error) => writer.messages(error, autoErrorFormatter, true))
        .join('');
      insertions.push(insertionAt(controls, html, this.#settings));
      // A large group with many errors is described by the first few, or the page would grow by their product.
      const described = controls.length > 1 ? errors.slice(0, 10) : errors;
      for (const control of controls) marks.set(control, marks.get(control)?.concat(described) ?? described);
    }
    for (const [{ slot, type }, errors] of marks)
      slot.html = writer.markedTag(slot.html, errors, type === 'hidden');
    for (const [slot, before, after] of insertions) slot.html = before + slot.html + after;
  }

  /** The form with the most fields in the defaults and errors; of equals, one that is seen, one that posts, the largest. */
  #formBeingFilled(
    targetsOf: (name: string) => readonly PlacedControl[] | undefined,
  ): { form: Form; slot: Slot } | undefined {
    if (this.#forms.length < 2) return this.#forms[0];
    const inError = new Set([...new Set(this.#errors.map(({ name }) => targetsOf(name) ?? []))].flat());
    const byOwner = new Map<unknown, PlacedControl[]>();
    for (const control of this.#controls) addTo(byOwner, control.owner, control);
    const ranked = this.#forms.map((placed) => {
      const controls = byOwner.get(keyOfForm(placed.form)) ?? [];
      const known = controls.filter((control) => control.hasDefault || inError.has(control));
      const fields = new Set(known.map(({ name }) => name)).size;
      // Of two forms that both have all the fields, the one with nothing else is the one that was sent.
      const size = fields ? known.length / controls.length : controls.length;
      return {
        placed,
        fields,
        seen: Number(!placed.form.inNoscript),
        posts: Number(placed.form.posts),
        size,
      };
    });
    return ranked.sort(
      (a, b) => b.fields - a.fields || b.seen - a.seen || b.posts - a.posts || b.size - a.size,
    )[0]!.placed;
  }
}
