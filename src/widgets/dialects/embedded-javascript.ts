// What EJS and Eta have in common.
import { HELPERS } from '../template-helpers.js';
import { stringLiteral } from '../preprocess/find-tags.js';
import { PREFIX, type YieldingDialect } from '../preprocess/name-clashes.js';

interface Delimiters {
  /** Opens a tag of statements. */
  readonly statement: string;
  /** Opens a tag that writes a value unescaped. */
  readonly raw: string;
  readonly close: string;
}

const path = (root: string, keys: readonly string[]): string =>
  root + keys.map((key) => (/^'[a-z_]\w*'$/i.test(key) ? `?.${key.slice(1, -1)}` : `?.[${key}]`)).join('');

/** A bare name that is not defined throws, and is slow to look up, so it is tried only if it may be a local. */
export const variableIn =
  (data: string): YieldingDialect['variable'] =>
  (name, { isMentioned }) =>
    isMentioned ? `(typeof ${name} === 'undefined' ? ${data}.${name} : ${name})` : `${data}.${name}`;

export function embeddedJavaScript(
  { statement, raw, close }: Delimiters,
  delimiters: readonly string[],
  dataName: string,
): Omit<YieldingDialect, 'tags' | 'enclose'> {
  return {
    syntax: 'javascript',
    delimiters,
    dataName,
    literal: (value) => (typeof value === 'string' ? stringLiteral(value, delimiters) : String(value)),
    variable: variableIn(dataName),
    path,
    // A label or an error needs no model, so the variable may not exist.
    isTaken: (name, root, keys) =>
      `typeof ${root} !== 'undefined' && typeof ${path(root, keys)}?.${name} === 'function'`,
    call: (helper, args) => `${HELPERS}.${helper}(${args.join(', ')})`,
    output: (code) => `${raw} ${code} ${close}`,
    when: (test) => [
      `${statement} if (${test}) { ${close}`,
      `${statement} } else { ${close}`,
      `${statement} } ${close}`,
    ],
  };
}

/** Where a compiled template finds things, as code. */
interface Surroundings {
  /** The helpers and `formfill`. */
  readonly runtime: string;
  /** The output so far. */
  readonly buffer: string;
  /** The object whose members the template can name bare, if there is one. */
  readonly locals: string | undefined;
}

/** Code for the top of a compiled template. It defines the helpers and `formfill`, if the template uses them. */
export function prologue(template: string, { runtime, buffer, locals }: Surroundings): string {
  const swap = `(next) => { const last = ${buffer}; ${buffer} = next; return last; }`;
  const block = `((...args) => ${runtime}.formfill(${swap}, args))`;
  const declaresFormfill = /\b(?:function|const|let|var)\s+formfill\b/.test(template);
  let code = template.includes(HELPERS) ? `const ${HELPERS} = ${runtime}.helpers;\n` : '';
  if (template.includes(`${PREFIX}formfill`)) code += `const ${PREFIX}formfill = ${block};\n`;
  if (/\bformfill\s*\(/.test(template) && !declaresFormfill) {
    const ofApplication = locals ? `typeof ${locals}?.formfill === 'function' ? ${locals}.formfill : ` : '';
    code += `const formfill = ${ofApplication}${block};\n`;
  }
  return code;
}
