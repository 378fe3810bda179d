import { compile } from '../../src/compile/index.js';

/** For `describe.each`: the same tests on plain and on compiled validators. */
export const modes = [
  ['plain', (validator) => validator],
  ['compiled', compile],
] as const;
