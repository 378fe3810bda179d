import { setOwn } from '../core/own-properties.js';
import { escapeHtml } from '../html/escape.js';
import { NOTE_FIELD } from '../names/control-notes.js';
import { attributeAdder } from './added-attributes.js';
import { ButtonLabels } from './button-labels.js';
import { ControlDefaults } from './control-defaults.js';
import { ControlValues, type OptionPicker } from './control-values.js';
import { Directives } from './directives.js';
import { ErrorPlacer } from './error-placer.js';
import { readErrors } from './field-errors.js';
import {
  readOptions,
  type FillDefaults,
  type FillErrors,
  type FillOptions,
  type SeenControl,
  type Settings,
} from './options.js';
import { joined, Output } from './output.js';
import type { Control, Form, Part } from './page/parts.js';
import { PAGE_START, templateError } from './page/position.js';
import { Scope } from './scope.js';
import { unusedDefaults } from './unused-keys.js';

function describe({ tag, name, type }: Control): SeenControl {
  const attributes: Record<string, string> = {};
  for (const each of tag.attributes) {
    if (!Object.hasOwn(attributes, each.name)) setOwn(attributes, each.name, tag.read(each));
  }
  return { tag: tag.name, name, type, attributes };
}

/** A browser drops one line break after `<textarea>`. */
const textareaContent = (text: string): string =>
  (text[0] === '\n' || text[0] === '\r' ? '\n' : '') + escapeHtml(text);

/** The one engine: takes the parts of a page in order, and gives the filled HTML as it is decided. */
export class Filler {
  readonly settings: Settings;
  readonly #output = new Output();
  readonly #defaults: ControlDefaults;
  readonly #values: ControlValues;
  readonly #errors: ErrorPlacer | undefined;
  readonly #scope: Scope;
  readonly #directives: Directives;
  readonly #addAttributes: ((control: Control, html: string) => string) | undefined;
  readonly #seenNames: Set<string> | undefined;
  #buttons: ButtonLabels | undefined;
  /** How much of the page has been passed. */
  #offset = 0;
  #firstForm: Form | undefined;
  // The select or textarea that is open.
  #inControl = false;
  #pick: OptionPicker | undefined;
  #content: string | undefined;

  constructor(defaults: FillDefaults, errors: FillErrors, options: FillOptions | undefined) {
    const settings = (this.settings = readOptions(options));
    const fieldErrors = errors ? readErrors(errors, settings.limits) : [];
    this.#defaults = new ControlDefaults(defaults, settings);
    this.#values = new ControlValues(settings, this.#defaults.all);
    this.#errors = fieldErrors.length ? new ErrorPlacer(fieldErrors, settings, this.#output) : undefined;
    this.#scope = new Scope(settings);
    this.#directives = new Directives(settings, this.#errors);
    this.#addAttributes = settings.addAttributes && attributeAdder(settings.addAttributes);
    this.#seenNames = settings.useAllKeys ? new Set([NOTE_FIELD]) : undefined;
  }

  get isSubmission(): boolean {
    return this.#defaults.all.isSubmission;
  }

  get heldBack(): number {
    return this.#output.heldBack + this.#scope.heldBack;
  }

  fill(parts: readonly Part[], isLast: boolean): string {
    for (const part of this.#scope.decided(parts, isLast)) {
      if (part.kind === 'directive') {
        if (!part.form || this.#scope.hasForm(part.form)) this.#directives.run(part);
        else if (!this.#directives.isHiding) this.#output.write(part.html);
      } else if (!this.#directives.isHiding) this.#part(part);
      this.#offset += part.html.length;
      this.#buttons?.reach(this.#offset);
    }
    if (isLast) this.#finish();
    const html = this.#output.take(isLast);
    return isLast ? html : joined(html);
  }

  #part(part: Part): void {
    const output = this.#output;
    switch (part.kind) {
      case 'text':
      case 'formEnd':
        return output.write(part.html);
      case 'option':
        return output.write(this.#pick ? part.selected.turned(this.#pick(part)) : part.html);
      case 'control':
        return this.#scope.hasControl(part) && part.name !== NOTE_FIELD
          ? this.#control(part)
          : output.write(part.html);
      case 'content':
        return output.write(this.#content === undefined ? part.html : '');
      case 'controlEnd':
        output.write(part.html);
        if (this.#inControl && part.html) this.#errors?.endControl();
        this.#inControl = false;
        this.#pick = this.#content = undefined;
        return;
      case 'form':
        output.write(part.html);
        if (!this.#scope.hasForm(part)) return;
        this.#firstForm ??= part;
        return this.#errors?.addForm(part);
      case 'pageTop':
        return this.#errors?.addPageTop();
      case 'noscript':
        return this.#errors?.addNoscript();
      case 'id':
        this.#errors?.pageIds.add(part.id);
    }
  }

  #control(control: Control): void {
    const { name, role, unknownTypeAt } = control;
    if (unknownTypeAt && !this.settings.textAsDefault) {
      throw templateError(`unknown input type "${control.type}"`, unknownTypeAt);
    }
    this.settings.listener?.(describe(control));
    this.#seenNames?.add(name);
    const found = this.#defaults.find(control);
    const html = this.#withAdded(control, this.#filledTag(control, found));
    const slot = this.#errors?.addControl(control, html, found !== undefined);
    const mayShareLabel =
      role === 'button' || role === 'fixed' || control.type === 'hidden' || this.#buttons?.isWaiting(name);
    const label = found !== undefined && mayShareLabel && this.#newLabel(control, found);
    if (label) {
      const relabelled = this.#withAdded(control, control.withValue(label));
      this.#buttons!.wait(name, {
        slot: slot ?? this.#output.reserve(html),
        relabelled,
        ownsSlot: !slot,
        offset: this.#offset,
      });
    } else if (!slot) this.#output.write(html);
    if (this.#content) this.#output.write(textareaContent(this.#content));
    const notes = this.#defaults.notesAfter(control);
    if (notes) this.#output.write(notes);
  }

  #filledTag(control: Control, found: unknown): string {
    const values = this.#values;
    switch (control.role) {
      case 'text':
      case 'password': {
        // A submission has the addresses of `<input type="email" multiple>` as one text already.
        const isAddressList = control.multiple && Array.isArray(found) && !this.#defaults.all.isSubmission;
        const text = values.text(
          control,
          isAddressList ? found.map((each) => values.toText(each)).join() : found,
        );
        const isSkipped = text === undefined || (control.role === 'password' && this.settings.skipPasswords);
        return isSkipped ? control.html : control.withValue(text);
      }
      case 'checkbox':
      case 'radio': {
        const isOn =
          control.role === 'radio' ? values.radio(control, found) : values.checkbox(control, found);
        return isOn === undefined ? control.html : control.checked!.turned(isOn);
      }
      case 'button':
      case 'fixed':
        values.button(control, found);
        break;
      case 'textarea':
        this.#inControl = true;
        this.#content = values.text(control, found);
        break;
      case 'select':
        this.#inControl = true;
        this.#pick = values.select(control, found);
    }
    return control.html;
  }

  #newLabel(control: Control, found: unknown): string | undefined {
    if (
      !(this.#buttons ??= new ButtonLabels()).isFirst(control) ||
      control.role !== 'button' ||
      control.followsNamesake
    )
      return undefined;
    const value = Array.isArray(found) && found.length === 1 ? found[0] : found;
    const label = typeof value === 'boolean' ? '' : this.#values.toText(value);
    return label === control.value ? undefined : label;
  }

  #withAdded(control: Control, html: string): string {
    return this.#addAttributes ? this.#addAttributes(control, html) : html;
  }

  #finish(): void {
    this.#buttons?.reach(Infinity);
    const homeless = this.#errors?.settle() ?? [];
    if (!this.#seenNames) return;
    const unused = [
      ...unusedDefaults(this.#defaults.all, this.#seenNames, this.settings.limits).map(
        (name) => `default "${name}"`,
      ),
      ...homeless.map((name) => `error "${name}"`),
    ];
    if (!unused.length) return;
    const problem = `useAllKeys: no place for ${unused.slice(0, 20).join(', ')} in the form`;
    throw templateError(problem, this.#firstForm?.position ?? PAGE_START);
  }
}
