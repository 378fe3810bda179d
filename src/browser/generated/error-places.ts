// Where the errors of a generated form stand, and which controls they mark.
import { addTo } from '../../core/add-to.js';
import { FORM_ERROR } from '../../core/paths.js';
import { BUTTONS, holderOf, MARKS, PLACE_SUFFIX } from '../../html/generated-form.js';
import { errorId } from '../../html/ids.js';
import { isOwnField } from '../../names/own-fields.js';
import { controlsOf, isVisible, member, rootOf, type Control } from '../form.js';
import type { Notice } from '../notices.js';
import { byField, markOn, selectorOf } from './marks.js';

/** The empty element that a field's error stands before. */
export type Place = HTMLElement;

export const errorIdAt = (place: Place): string => place.id.slice(0, -PLACE_SUFFIX.length);

const isWithin = (name: string, holder: string): boolean =>
  name.startsWith(holder) && '.['.includes(name.charAt(holder.length));

/** The fields of a union have names beneath that of its tag's place, but stand in branches of their own. */
const belongsTo = (control: Control, place: Place): boolean =>
  !place.hasAttribute(MARKS.holdsFields) &&
  (control.closest(selectorOf('branches'))?.contains(place) ?? true);

/** A notice with its place and the controls that it marks. It keeps them when its row gets another name. */
export interface Placed {
  readonly notice: Notice;
  readonly place: Place | undefined;
  readonly marked: readonly Control[];
}

/** The places that a form has now. */
export class ErrorPlaces {
  readonly #byName: Map<string, Place>;
  readonly #controls = new Map<Place, Control[]>();
  readonly #all: Control[];

  constructor(private readonly form: HTMLFormElement) {
    this.#byName = byField(form, 'error');
    this.#all = controlsOf(form).filter((control) => isVisible(control) && !isOwnField(control.name));
    for (const control of this.#all) {
      const place = this.nearest(control.name);
      if (place && belongsTo(control, place)) addTo(this.#controls, place, control);
      else if (!control.matches('button,[type=submit],[type=button]'))
        addTo(this.#controls, this.#makePlace(control), control);
    }
  }

  /** A field that was written by hand has its errors where the page put them, or else after its control. */
  #makePlace(control: Control): Place {
    const id = control.id ? `${control.id}-error` : errorId(control.name);
    const place = Object.assign(document.createElement('template'), { id: id + PLACE_SUFFIX });
    place.setAttribute(MARKS.error, control.name);
    (rootOf(this.form).getElementById(id) ?? control.closest('label') ?? control).after(place);
    this.#byName.set(control.name, place);
    return place;
  }

  /** In the order in which their fields start. A theme may put the error of a group after those in it. */
  get all(): Place[] {
    const places = byField(this.form, 'error');
    const marked = member(this.form, 'querySelectorAll')(`${selectorOf('field')},${selectorOf('error')}`);
    const names = new Set([...marked].map((each) => markOn(each, 'field') || markOn(each, 'error')));
    return [...names].flatMap((name) => places.get(name) ?? []);
  }

  /** The place of a name, or else that of the nearest field that holds it. */
  nearest(name: string): Place | undefined {
    while (name && name !== FORM_ERROR && !this.#byName.has(name)) name = holderOf(name);
    return this.#byName.get(name);
  }

  ownControls(place: Place): readonly Control[] {
    return this.#controls.get(place) ?? [];
  }

  /** The controls of the fields in a group or a list. */
  controlsBeneath(place: Place): Control[] {
    return this.#all.filter(({ name }) => isWithin(name, markOn(place, 'error')));
  }

  /** The error of one part of a date marks that part. Any other marks all the field's own controls. */
  locate(notice: Notice): Placed {
    const place = this.nearest(notice.name);
    const own = place ? this.ownControls(place) : [];
    const named = own.filter(({ name }) => name === notice.name);
    return { notice, place, marked: named.length ? named : own };
  }

  /** The id of the control that a link to an error goes to. */
  targetId(place: Place, marked: readonly Control[]): string | undefined {
    const isTarget = (control: Control): boolean =>
      isVisible(control) &&
      isWithin(control.name === BUTTONS.add ? control.value : control.name, markOn(place, 'error'));
    const target = marked[0] ?? controlsOf(this.form).find(isTarget);
    return target?.id || undefined;
  }
}
