// A wall-clock time is held as the milliseconds of the same reading in UTC.
import { memo } from './memo.js';

export const DAY = 86_400_000;

const offsetFormat = /* @__PURE__ */ memo(
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
);

/** The milliseconds of an offset at the end of a text: `+05:30`, `-08`, or none. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+\u2212-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

export const offsetAt = (instant: number, timeZone: string): number =>
  timeZone === 'UTC' ? 0 : readOffset(offsetFormat(timeZone).format(instant));

export function isTimeZone(name: unknown): name is string {
  try {
    return typeof name === 'string' && !!offsetFormat(name);
  } catch {
    return false;
  }
}

/** What the clocks of a zone show at an instant, as a `Date` to be read in UTC. */
export const wallClock = (instant: Date, timeZone: string): Date =>
  new Date(+instant + offsetAt(+instant, timeZone));

/** The calendar date in a zone at an instant, at midnight UTC. */
export const dayIn = (instant: Date, timeZone: string): Date =>
  new Date(Math.floor(+wallClock(instant, timeZone) / DAY) * DAY);

/**
 * The instants that a wall-clock time may mean. The two differ only around a change of the clocks, which
 * either `skipped` the time or showed it twice.
 */
export function instantsOf(
  wall: number,
  timeZone: string,
): { earlier: number; later: number; skipped: boolean } {
  const guesses = [wall - DAY, wall + DAY].map((near) => wall - offsetAt(near, timeZone));
  const real = guesses.filter((instant) => instant + offsetAt(instant, timeZone) === wall);
  const instants = real.length ? real : guesses;
  return { earlier: Math.min(...instants), later: Math.max(...instants), skipped: !real.length };
}
