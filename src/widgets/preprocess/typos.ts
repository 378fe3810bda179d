import { WIDGET_NAMES } from '../describe.js';

const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');

/** Whether two words are the same but for one letter, or for two that changed places. */
function isNear(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const sameAfter = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2);
  return isSwap || sameAfter(1, 1) || sameAfter(0, 1) || sameAfter(1, 0);
}

/** A model has methods of its own, such as `files` and `warnings`, so short names and plurals are let through. */
export function assertNoTypo(written: string): void {
  const meant = WIDGET_NAMES.find(
    (name) =>
      name.length > 6 && name !== written && `${name}s` !== written && isNear(plain(name), plain(written)),
  );
  if (meant) throw new TypeError(`there is no widget "${written}"; did you mean "${meant}"?`);
}
