import { commonMessages, writeMessage } from '../core/messages.js';
import { setOwn } from '../core/own-properties.js';
import { FORM_ERROR } from '../core/paths.js';
import { stateWith } from '../core/state.js';
import type { Errors, Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { createChecker, type Occasion } from './checker.js';
import { guardSubmits } from './double-submit.js';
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
import { browserMessages } from './messages.js';
import { toNotices } from './notices.js';
import type { Enhancement, EnhanceOptions } from './options.js';
import { trackPress, type Listen } from './press.js';
import { canFetch, follow, send } from './send.js';

/** Milliseconds after which a page that is still here takes it that it was sent a download. */
const LONGEST_LEAVING = 3000;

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
  const { debounce = 300, onSuccess, state: given = {}, locale: givenLocale = given.locale } = options;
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

  const guard = guardSubmits(listen);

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
  /** The button last pressed. Its name and value are part of what is checked. */
  let submitter: HTMLElement | null = null;
  /** A submit is `held` until async checks answer, and then `released`. A fetch is `sending`, then perhaps `leaving`. */
  let phase: 'held' | 'released' | 'sending' | 'leaving' | undefined;

  function enter(next?: typeof phase): void {
    phase = next;
    if (next) member(form, 'setAttribute')('aria-busy', 'true');
    else member(form, 'removeAttribute')('aria-busy');
  }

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
    const sent = readForm(form, submitter, keptFile);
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
    if (phase !== 'held' || isValid === undefined) return;
    if (isValid) {
      // `requestSubmit` does nothing while the first submit event is still being dispatched.
      timer = window.setTimeout(() => {
        stopTimer();
        enter('released');
        member(form, 'requestSubmit')((submitter as Control | null)?.form === form ? submitter : null);
        if (phase === 'released') enter();
      });
    } else {
      enter();
      report();
    }
  }

  function showErrors(errors: Errors): void {
    fields.setServerErrors(toNotices(errors, controlsOf(form)));
    report();
    if (fields.hasServerErrors) update('pause');
  }

  function leave(): void {
    enter('leaving');
    setTimeout(() => phase === 'leaving' && enter(), LONGEST_LEAVING);
  }

  async function submitByFetch(): Promise<void> {
    enter('sending');
    const { response, errors } = await send(form, submitter, signal);
    if (signal.aborted) return;
    try {
      showErrors(
        response ? {} : (errors ?? { [FORM_ERROR]: [writeMessage(browserMessages.notSent, {}, state)] }),
      );
      if (response && onSuccess) await onSuccess(response);
      else if (response && follow(response)) leave();
    } finally {
      if (phase === 'sending') enter();
    }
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
    // A held submit would send what is half typed. A page that is still here was sent a download.
    if (phase !== 'sending') enter();
    guard.reset();
    fields.change(control);
    if (control.type === 'file') fields.leave(control);
    if (fields.isLive(control)) {
      timer = window.setTimeout(update, debounce, 'pause');
      update('typing');
    }
  });

  function maySubmit(event: SubmitEvent): boolean {
    if (phase === 'released') return true;
    if (phase === 'sending' || phase === 'leaving' || guard.isRepeat(event)) return false;
    stopTimer();
    enter();
    if (skipsChecks(event)) return true;
    submitter = event.submitter;
    fields.submit(controlsOf(form));
    const isValid = check('submit');
    if (isValid === false) report();
    else paint();
    if (isValid === undefined) enter('held');
    return !!isValid;
  }

  // This captures, so that the page's own listeners see only valid submits, as with the browser's validation.
  listen('submit', (event: SubmitEvent) => {
    if (event.target !== form) return;
    if (maySubmit(event)) return guard.pass(event);
    event.preventDefault();
    event.stopImmediatePropagation();
  });

  // These two wait their turn, so that the page's listeners can cancel the event.
  listen(
    'submit',
    (event: SubmitEvent) => {
      if (!options.fetch || event.target !== form || event.defaultPrevented || skipsChecks(event)) return;
      // The reply to a step is the next page, which only the browser can show.
      if (generated?.step || !canFetch(form, submitter)) return;
      event.preventDefault();
      void submitByFetch();
    },
    false,
  );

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
    if (phase === 'held') enter();
  }

  // The back button may bring the page back as it was left.
  function comeBack({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    guard.reset();
    enter();
  }
  window.addEventListener('pageshow', comeBack, { signal });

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
    enter();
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

const skipsChecks = ({ submitter }: SubmitEvent): boolean =>
  !!(submitter as HTMLButtonElement | null)?.formNoValidate;
