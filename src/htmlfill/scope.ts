import type { Settings } from './options.js';
import type { Control, Form, Part } from './page/parts.js';

/** Knows which forms and controls the options let htmlfill touch. */
export class Scope {
  readonly #settings: Settings;
  #target: Form | undefined;
  /** Parts held from a control whose `form="id"` may yet turn out to be the form that was chosen by name. */
  readonly #waiting: Part[] = [];
  #isWaiting = false;
  readonly #otherIds = new Set<string>();
  heldBack = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  hasForm(form: Form): boolean {
    const chosen = this.#settings.form;
    return chosen === undefined || form.id === chosen || form.name === chosen;
  }

  hasControl({ name, tag, form, formId }: Control): boolean {
    const { form: chosen, only, dataFormencodeForm, dataFormencodeIgnore } = this.#settings;
    if (chosen !== undefined) {
      const isOwned =
        formId === undefined
          ? form && this.hasForm(form)
          : formId === chosen || (this.#target?.ownsId && formId === this.#target.id);
      if (!isOwned) return false;
    }
    if (dataFormencodeIgnore && tag.has('data-formencode-ignore')) return false;
    if (dataFormencodeForm !== undefined && tag.get('data-formencode-form') !== dataFormencodeForm)
      return false;
    return !only || only(name);
  }

  /** Gives the parts up to the first control whose form is not known yet. */
  decided(parts: readonly Part[], isLast: boolean): readonly Part[] {
    const chosen = this.#settings.form;
    if (chosen === undefined || this.#target) return parts;
    const ready: Part[] = [];
    for (const part of parts) {
      if (part.kind === 'form' && !this.#target) {
        if (this.hasForm(part)) this.#target = part;
        else if (part.id && this.#otherIds.size < this.#settings.limits.fields) this.#otherIds.add(part.id);
      } else if (part.kind === 'control' && part.formId && part.formId !== chosen) {
        this.#isWaiting ||= !this.#otherIds.has(part.formId);
      }
      (this.#isWaiting ? this.#waiting : ready).push(part);
      if (this.#isWaiting) this.heldBack += part.html.length;
    }
    if (!this.#target && !isLast) return ready;
    this.heldBack = 0;
    return ready.concat(this.#waiting.splice(0));
  }
}
