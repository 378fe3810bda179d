import type { Run } from '../../core/run.js';
import { toAscii } from '../../i18n/ascii.js';

/** No address or identifier is longer, so longer input need not be tidied. */
export const LONGEST_CODE = 100;

/** An ASCII code without what documents and keyboards make of one: other dashes, wide digits, invisible marks. */
export const tidyCode = (text: string, { strict }: Run): string =>
  strict || text.length > LONGEST_CODE ? text : toAscii(text);
