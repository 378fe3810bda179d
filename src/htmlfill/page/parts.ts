// A page as the filler sees it. Nothing here depends on defaults, errors or options, so `prepare` can keep it.
import { isTypedControl } from '../../html/control-text.js';
import type { Position } from './position.js';
import { escapeValue, lowerAscii, type Tag } from './tag.js';

/** How a control is filled. */
export type Role = 'text' | 'password' | 'checkbox' | 'radio' | 'button' | 'textarea' | 'select' | 'fixed';

const TEXT_TYPE =
  /^(?:text|hidden|search|tel|url|email|date|month|week|time|datetime(?:-local)?|number|range|color)$/;

function inputRole(type: string): Role | undefined {
  if (TEXT_TYPE.test(type)) return 'text';
  if (type === 'checkbox' || type === 'radio' || type === 'password') return type;
  if (type === 'submit' || type === 'reset' || type === 'button') return 'button';
  return type === 'file' || type === 'image' ? 'fixed' : undefined;
}

export interface Form {
  readonly kind: 'form';
  readonly html: string;
  readonly id: string | undefined;
  /** Whether `form="…"` with its id means this form. */
  readonly ownsId: boolean;
  readonly inNoscript: boolean;
  readonly name: string | undefined;
  readonly posts: boolean;
  readonly position: Position;
}

/** A tag that `checked` or `selected` turns on. */
export class Switch {
  readonly isOn: boolean;
  #flipped: string | undefined;

  constructor(
    readonly tag: Tag,
    readonly attribute: 'checked' | 'selected',
  ) {
    this.isOn = tag.has(attribute);
  }

  turned(on: boolean): string {
    if (on === this.isOn) return this.tag.html;
    return (this.#flipped ??= on
      ? this.tag.around(this.attribute).join(this.attribute)
      : this.tag.with(new Map([[this.attribute, false]])));
  }
}

/** The start tag of an input, select, textarea or button that has a name. */
export class Control {
  readonly kind = 'control';
  readonly html: string;
  /** An input's type, or else the tag's name. */
  readonly type: string;
  readonly role: Role;
  /** Whether it has a notation of its own, as `type="date"` has. */
  readonly isTyped: boolean;
  readonly value: string | undefined;
  readonly disabled: boolean;
  readonly multiple: boolean;
  /** The `form` attribute, which overrides the enclosing form. It is empty if it is known to name no form. */
  formId: string | undefined;
  readonly checked: Switch | undefined;
  /** Where the tag stands, if its type is none that HTML knows. */
  unknownTypeAt: Position | undefined;
  /** A hidden input with a checkbox or select of its name, there to be sent when nothing is chosen. */
  isFallback = false;
  /** It ends a select that was left open, so what is put before it would land in an option. */
  endsSelect = false;
  /** A browser that runs scripts neither shows nor sends it. */
  inNoscript = false;
  /** Whether a control before it in its form has its name. */
  followsNamesake = false;
  /** If it may send nothing: how many later controls of its name are sure to send a value, and how many others may. */
  sureAfter = 0;
  unsureAfter = 0;
  /** The steps of the name's key, once they have been needed. */
  steps: readonly string[] | undefined;
  #aroundValue: [string, string] | undefined;

  constructor(
    readonly tag: Tag,
    readonly name: string,
    readonly form: Form | undefined,
    inDisabledFieldset: boolean,
    position: () => Position,
  ) {
    const isInput = tag.name === 'input';
    this.html = tag.html;
    this.type = isInput ? lowerAscii(tag.get('type') || 'text') : tag.name;
    const role = isInput ? inputRole(this.type) : tag.name === 'button' ? 'fixed' : (tag.name as Role);
    this.isTyped = isTypedControl(this.type);
    this.role = role ?? 'text';
    this.unknownTypeAt = role ? undefined : position();
    this.value = tag.get('value');
    this.disabled = inDisabledFieldset || tag.has('disabled');
    this.multiple = (role === 'select' || this.type === 'email') && tag.has('multiple');
    this.formId = tag.get('form');
    this.checked = role === 'checkbox' || role === 'radio' ? new Switch(tag, 'checked') : undefined;
  }

  withValue(value: string): string {
    if (value === (this.value ?? '')) return this.html;
    const around = (this.#aroundValue ??= this.tag.around('value'));
    return around[0] + escapeValue(value) + around[1];
  }
}

/** Stands for a form. An id does, for the form that it names, since a control may name one that is yet to come. */
export const keyOfForm = (form: Form): unknown => (form.ownsId ? form.id : form);

/** The key of the form that a control belongs to. */
export const ownerOf = ({ formId, form }: Control): unknown => formId ?? (form && keyOfForm(form));

/** The start tag of an option in a select that has a name. */
export interface Option {
  readonly kind: 'option';
  readonly html: string;
  readonly selected: Switch;
  readonly disabled: boolean;
  value: string;
}

/** `<form:error>`, `<form:iferror>` or an end tag of these. */
export interface Directive {
  readonly kind: 'directive';
  readonly html: string;
  readonly tag: Tag;
  readonly form: Form | undefined;
  readonly position: Position;
}

export type Part =
  | Form
  | Control
  | Option
  | Directive
  | {
      /**
       * `content` is a textarea's, and `controlEnd` the end of a textarea or select. At `pageTop` the page's
       * body could begin, and `noscript` is the place before that element. `id` holds no HTML: its `id` is one that an error must not take.
       */
      readonly kind: 'text' | 'content' | 'controlEnd' | 'formEnd' | 'pageTop' | 'noscript';
      readonly html: string;
    }
  | { readonly kind: 'id'; readonly html: ''; readonly id: string };
