import { commonMessages, writeMessage } from '../core/messages.js';
import { setOwn } from '../core/own-properties.js';
import { stateWith } from '../core/state.js';
import type { Errors, Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { createChecker, type Occasion } from './checker.js';
import { errorStyle } from './error-style.js';
import { createErrorView } from './error-view.js';
import { FieldStates } from './field-states.js';
import { controlsOf, isShutIn, member, readForm, rootOf, type Control } from './form.js';
import { editInPlace } from './generated/edit-in-place.js';
import { generatedErrorView } from './generated/error-view.js';
import { isInIdleBranch, settingsOf } from './generated/marks.js';
import { localeOfPage, schemaOfPage, toSchemaInput } from './generated/page-schema.js';
import { keptFiles } from './kept-files.js';
import { labelInPage } from './labels.js';
import { toNotices } from './notices.js';
import type { Enhancement, EnhanceOptions } from './options.js';
import { trackPress, type Listen } from './press.js';
import { handleSubmits } from './submits.js';

/** The checks on one `<form>` with the controls and errors that it has now. */
export interface LiveForm extends Enhancement {
  /** Whether another script has put the server's reply into the form. */
  wasRewritten(): boolean;
  /** Checks again if controls were added or removed. */
  noticeRows(): void;
  /** Stops, and leaves the page as it is. */
  detach(): void;
}

export function liveForm(form: HTMLFormElement, schema: Validator, options: EnhanceOptions): LiveForm {
  const { debounce = 300, state: given = {}, locale: givenLocale = given.locale } = options;
  const generated = settingsOf(form);
  const locale = generated ? localeOfPage(generated, givenLocale) : givenLocale;
  const state = stateWith(given, { locale });
  const checker = createChecker(generated ? schemaOfPage(schema, generated) : schema, state, () =>
    update(timer ? 'typing' : 'pause'),
  );
  const keptFile = keptFiles(schema);

  const root = rootOf(form);
  const labelFor = (name: string): string | undefined => labelInPage(schema, name, state);
  const view = generated
    ? generatedErrorView(form, generated, labelFor)
    : createErrorView(form, errorStyle(options), labelFor);
  const fields = new FieldStates(view.rendered);
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const hadNoValidate = member(form, 'noValidate');
  const listen: Listen = (types, listener, capture = true) => {
    for (const type of types.split(' '))
      root.addEventListener(type, listener as EventListener, { capture, signal });
  };
  const isPressed = trackPress(listen, () => signal.aborted || paint());

  const submits = handleSubmits(form, {
    // The reply to a step is the next page, which only the browser can show.
    fetch: options.fetch && !generated?.step,
    onSuccess: options.onSuccess,
    listen,
    signal,
    state,
    stopTimer,
    checkAll,
    showErrors,
  });

  const editor =
    generated &&
    editInPlace(form, generated, locale, listen, ({ shown = [], passed }) => {
      fields.forget(shown);
      if (passed) fields.forgetUntouched([passed]);
      if (fields.shown().length) update('pause');
      else paint();
    });

  /** Set until typing pauses. */
  let timer: number | undefined;

  function stopTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function paint(): void {
    if (!isPressed()) view.show(fields.shown());
  }

  function report(): void {
    view.show(fields.shown(), true);
    view.focus();
  }

  /** Gives whether the form is valid, or `undefined` while async checks are out. */
  function check(occasion: Occasion): boolean | undefined {
    const sent = readForm(form, submits.submitter(), keptFile);
    const input = generated ? toSchemaInput(sent, nodeOf(schema, 'enhance')) : sent;
    const { errors, isDecided } = checker.check(input, occasion);
    const controls = controlsOf(form).filter((control) => !isInIdleBranch(control));
    // Half a date, or letters in a number input, are sent as nothing at all.
    for (const { name, validity, willValidate } of controls) {
      if (willValidate && validity?.badInput)
        setOwn(errors, name, [writeMessage(commonMessages.invalid, {}, state, 'invalid')]);
    }
    fields.setFound(toNotices(errors, controls), occasion === 'submit');
    return isDecided ? !Object.keys(errors).length : undefined;
  }

  function update(occasion: Occasion): void {
    if (occasion !== 'typing') stopTimer();
    const isValid = check(occasion);
    paint();
    if (!submits.isHeld() || isValid === undefined) return;
    if (isValid) {
      // `requestSubmit` does nothing while the first submit event is still being dispatched.
      timer = window.setTimeout(() => {
        stopTimer();
        submits.release();
      });
    } else {
      submits.end();
      report();
    }
  }

  function showErrors(errors: Errors): void {
    fields.setServerErrors(toNotices(errors, controlsOf(form)));
    report();
    if (fields.hasServerErrors) update('pause');
  }

  function checkAll(): boolean | undefined {
    fields.submit(controlsOf(form));
    const isValid = check('submit');
    if (isValid === false) report();
    else paint();
    return isValid;
  }

  const listenToControls = <E extends Event>(
    types: string,
    listener: (control: Control, event: E) => void,
  ): void =>
    listen(types, (event: E) => {
      const control = event.target as Control;
      if (controlsOf(form).includes(control)) listener(control, event);
    });

  listenToControls('focusin', (control) => fields.enter(control));

  listenToControls('focusout', (control, { relatedTarget }: FocusEvent) => {
    const next = relatedTarget as Control | null;
    const isInGroup = /^(radio|checkbox)$/.test(control.type) && next?.name === control.name;
    // It is still the active element when it is the window that has lost the focus.
    if (isInGroup || root.activeElement === control) return;
    fields.moveOn(control, next);
    if (isShutIn(control)) fields.forgetUntouched([control]);
    update('pause');
  });

  listen('close toggle', () => {
    fields.forgetUntouched(controlsOf(form).filter(isShutIn));
    paint();
  });

  listenToControls('input change compositionend', (control, { type, isComposing, isTrusted }: InputEvent) => {
    // The browser's own `change` only repeats an earlier `input`. A script's may be all that it sends.
    if (isComposing || (type === 'change' && isTrusted)) return;
    stopTimer();
    submits.noticeEdit();
    fields.change(control);
    if (control.type === 'file') fields.leave(control);
    if (fields.isLive(control)) {
      timer = window.setTimeout(update, debounce, 'pause');
      update('typing');
    }
  });

  // This waits its turn, so that the page's listeners can cancel the event.
  listen(
    'reset',
    (event) => {
      if (event.target !== form || event.defaultPrevented) return;
      stopChecks();
      fields.setServerErrors([]);
      paint();
    },
    false,
  );

  function stopChecks(): void {
    stopTimer();
    checker.cancel();
    fields.reset();
    if (submits.isHeld()) submits.end();
  }

  let known = controlsOf(form);

  member(form, 'toggleAttribute')('novalidate', true);
  if (fields.hasServerErrors) {
    check('pause');
    if (!root.activeElement || root.activeElement === document.body) view.focus();
  }

  function detach(): void {
    lifetime.abort();
    editor?.stop();
    stopChecks();
    submits.end();
    if (member(form, 'noValidate')) member(form, 'toggleAttribute')('novalidate', hadNoValidate);
  }

  return {
    showErrors,
    wasRewritten() {
      const now = controlsOf(form);
      const areAllNew = known.length > 0 && now.length > 0 && !known.some(({ isConnected }) => isConnected);
      return areAllNew || !member(form, 'noValidate') || view.hasForeignErrors();
    },
    noticeRows() {
      const before = known;
      known = controlsOf(form);
      const areSame = before.length === known.length && before.every((control, at) => control === known[at]);
      if (!areSame && fields.shown().length) update(timer ? 'typing' : 'pause');
    },
    detach,
    destroy(): void {
      if (signal.aborted) return;
      detach();
      view.show(fields.shown());
    },
  };
}
