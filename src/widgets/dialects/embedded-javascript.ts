// What EJS and Eta have in common.
import { HELPERS } from '../template-helpers.js';
import type { Dialect } from '../preprocess/dialect.js';
import { stringLiteral } from '../preprocess/find-tags.js';

interface Delimiters {
  /** Opens a tag of statements. */
  readonly statement: string;
  /** Opens a tag that writes a value unescaped. */
  readonly raw: string;
  readonly close: string;
}

export function embeddedJavaScript(
  { statement, raw, close }: Delimiters,
  delimiters: readonly string[],
  dataName: string,
): Omit<Dialect, 'tags' | 'enclose'> {
  return {
    syntax: 'javascript',
    delimiters,
    dataName,
    literal: (value) => (typeof value === 'string' ? stringLiteral(value, delimiters) : String(value)),
    // A bare name that is not defined throws, and is slow to look up, so it is tried only if it may be a local.
    variable: (name, { isMentioned }) =>
      isMentioned
        ? `(typeof ${name} === 'undefined' ? ${dataName}.${name} : ${name})`
        : `${dataName}.${name}`,
    path: (root, keys) =>
      root +
      keys.map((key) => (/^'[a-z_]\w*'$/i.test(key) ? `?.${key.slice(1, -1)}` : `?.[${key}]`)).join(''),
    call: (helper, args) => `${HELPERS}.${helper}(${args.join(', ')})`,
    output: (code) => `${raw} ${code} ${close}`,
    when: (test) => [
      `${statement} if (${test}) { ${close}`,
      `${statement} } else { ${close}`,
      `${statement} } ${close}`,
    ],
  };
}

/** Code for the top of a compiled template. It defines the helpers, and `formfill` over the engine's `buffer`. */
export function prologue(template: string, runtime: string, buffer: string): string {
  const helpers = template.includes(HELPERS) ? `const ${HELPERS} = ${runtime}.helpers;\n` : '';
  const swap = `(next) => { const last = ${buffer}; ${buffer} = next; return last; }`;
  return /\bformfill\s*\(/.test(template)
    ? `${helpers}const formfill = (...args) => ${runtime}.formfill(${swap}, args);\n`
    : helpers;
}
