// Decides what each control holds, so that a browser would send the defaults. `undefined` leaves it as it is.
import { isObject, kindOf } from '../core/type-guards.js';
import { isTicked } from '../html/checkbox.js';
import { controlText } from '../html/control-text.js';
import type { Settings } from './options.js';
import { ownerOf, type Control, type Option } from './page/parts.js';
import { comparable, Supply } from './supply.js';

export type OptionPicker = (option: Option) => boolean;

/** Through `form="id"`, a control may join a form that ended earlier. A stream remembers this many. */
const REMEMBERED_FORMS = 100;

const TRUE = /^(?:1|true|on|yes|[ty])$/i;
const FALSE = /^(?:0|false|off|no|[fn])$/i;

const isSubmitButton = ({ type, tag }: Control): boolean =>
  tag.name === 'button' ? !/^(?:reset|button)$/i.test(tag.get('type') ?? '') : type === 'submit';

export class ControlValues {
  readonly #settings: Settings;
  readonly #supplies = new Map<unknown, Map<string, Supply>>();
  readonly #isSubmission: boolean;

  constructor(settings: Settings, { isSubmission }: { readonly isSubmission: boolean }) {
    this.#isSubmission = isSubmission;
    this.#settings = settings;
  }

  readonly toText = (value: unknown, type?: string): string =>
    isObject(value) && kindOf(value) === 'Uint8Array'
      ? new TextDecoder(this.#settings.encoding).decode(value as Uint8Array)
      : controlText(value, type);

  /** For a textarea, or an input that holds text. */
  text(control: Control, found: unknown): string | undefined {
    if (found === undefined) return this.#clears(control) && !control.isFallback ? '' : undefined;
    const supply = this.#supply(control, found);
    if (supply && control.disabled) return undefined;
    if (control.isFallback) return void supply?.take(control.value ?? '');
    const value = supply ? this.#next(control, supply) : found;
    return typeof value === 'string' ? value : this.toText(value, control.type);
  }

  checkbox(control: Control, found: unknown): boolean | undefined {
    if (found === undefined) return this.#clears(control) ? false : undefined;
    if (typeof found === 'boolean') return found;
    const { value, disabled } = control;
    const supply = this.#supply(control, found);
    if (supply && !disabled && typeof supply.peek() === 'boolean') return supply.next() as boolean;
    let isOn: boolean;
    if (supply) isOn = disabled ? supply.has(value ?? 'on') : this.#take(control, supply, value ?? 'on');
    else if (value === undefined) isOn = !!isTicked(this.toText(found));
    else isOn = value !== '' && this.#matches(found, value);
    if (!value && this.#settings.checkboxCheckedIfPresent) return true;
    // No submission holds the value of a disabled box, so its absence says nothing.
    return isOn || (disabled ? undefined : false);
  }

  radio(control: Control, found: unknown): boolean | undefined {
    if (found === undefined) return this.#clears(control) ? false : undefined;
    const value = control.value ?? 'on';
    const supply = this.#supply(control, found);
    if (!supply) return this.#matches(found, value);
    if (supply.hasRadio) return false;
    return control.disabled ? supply.has(value) : (supply.hasRadio = this.#take(control, supply, value));
  }

  select(control: Control, found: unknown): OptionPicker | undefined {
    if (found === undefined && !this.#clears(control)) return undefined;
    const supply = this.#supply(control, found);
    if (control.multiple) {
      return ({ value, disabled, selected }) => {
        if (disabled && selected.isOn) return true;
        if (!supply) return this.#matches(found, value);
        return disabled || control.disabled ? supply.has(value) : this.#take(control, supply, value);
      };
    }
    if (supply && control.disabled) return undefined;
    const first = supply ? this.#next(control, supply) : found;
    const wanted = first === undefined || typeof first === 'boolean' ? first : comparable(this.toText(first));
    const hasLines = typeof wanted === 'string' && wanted.includes('\n');
    let isPicked = false;
    return ({ value, disabled, selected }) => {
      if (isPicked) return false;
      // Without its disabled placeholder, a select would send its first real option.
      if (disabled && selected.isOn && (wanted === undefined || wanted === '')) return true;
      const isOn =
        typeof wanted === 'string'
          ? wanted === (hasLines ? comparable(value) : value)
          : this.#matches(wanted, value);
      isPicked = isOn && !disabled;
      return isOn;
    };
  }

  /** A button that was pressed sent its own value, which is not for the next control of its name. */
  button(control: Control, found: unknown): void {
    const supply = this.#supply(control, found);
    if (!supply || control.disabled) return;
    const isButton = isSubmitButton(control);
    const value = control.value ?? (control.tag.name === 'button' ? '' : undefined);
    if (isButton && value !== undefined) {
      if (supply.size > 1) this.#takeInTurn(control, supply, value);
    } else if (isButton || control.type === 'file') {
      // These send a label in the browser's language, or a file's name. It is theirs if it can be no other's.
      const isKnown = this.#isSubmission && control.sureAfter > 0;
      if (isKnown && supply.left > control.sureAfter + control.unsureAfter) supply.next();
    }
  }

  /** Whether later controls are sure to have sent all the values that are left, so that this one sent none. */
  #sentNothing({ sureAfter }: Control, supply: Supply): boolean {
    return sureAfter > 0 && this.#isSubmission && supply.left <= sureAfter;
  }

  #next(control: Control, supply: Supply): unknown {
    if (!this.#sentNothing(control, supply)) return supply.next();
    if (control.inNoscript) return supply.peek();
    return control.role === 'select' ? undefined : supply.next();
  }

  #takeInTurn(control: Control, supply: Supply, value: string): boolean {
    return !this.#sentNothing(control, supply) && supply.takeNext(value);
  }

  /** A choice may take its value from anywhere in a list, unless that could be what was typed into a later control. */
  #take(control: Control, supply: Supply, value: string): boolean {
    return control.sureAfter > 0 && this.#isSubmission
      ? this.#takeInTurn(control, supply, value)
      : supply.take(value);
  }

  #clears({ disabled }: Control): boolean {
    return this.#settings.forceDefaults && !disabled;
  }

  #matches(found: unknown, value: string): boolean {
    if (typeof found === 'boolean') return (found ? TRUE : FALSE).test(value);
    return found !== undefined && (found === value || comparable(this.toText(found)) === comparable(value));
  }

  #supply(control: Control, found: unknown): Supply | undefined {
    if (!isObject(found) || !(Array.isArray(found) || kindOf(found) === 'Set')) return undefined;
    const owner = ownerOf(control);
    let byName = this.#supplies.get(owner);
    if (!byName) {
      if (this.#supplies.size >= REMEMBERED_FORMS) this.#supplies.delete(this.#supplies.keys().next().value);
      this.#supplies.set(owner, (byName = new Map()));
    }
    let supply = byName.get(control.name);
    // In unnumbered rows, each row may have a list of its own.
    if (supply?.source !== found) {
      supply = new Supply(found as Iterable<unknown>, this.toText);
      byName.set(control.name, supply);
    }
    return supply;
  }
}
