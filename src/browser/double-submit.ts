// A page is not told when a reply leaves it in place, as a download does. So a form is never locked until
// its reply comes. Only the second half of a double click, or of a double press of Enter, is dropped.
import type { Listen } from './press.js';

/** Milliseconds: the usual longest time between the clicks of a double click. */
const DOUBLE_CLICK = 500;

export interface SubmitGuard {
  /** Whether this submit only repeats the one before it. */
  isRepeat(event: SubmitEvent): boolean;
  /** Notes a submit that has been let through. */
  pass(event: SubmitEvent): void;
  /** The next submit is a new one. */
  reset(): void;
}

export function guardSubmits(listen: Listen): SubmitGuard {
  let last: SubmitEvent | undefined;
  let click: MouseEvent | undefined;
  listen('click', (event: MouseEvent) => (click = event));
  return {
    isRepeat({ submitter, timeStamp }) {
      if (last?.submitter !== submitter) return false;
      const isSecondClick = !!click && click.detail > 1 && timeStamp - click.timeStamp < DOUBLE_CLICK;
      // A script that has cancelled a submit may send it again at once, such as with a captcha's answer.
      return isSecondClick || (!last.defaultPrevented && timeStamp - last.timeStamp < DOUBLE_CLICK);
    },
    pass: (event) => void (last = event),
    reset: () => (last = undefined),
  };
}
