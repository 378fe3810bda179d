// Compiles a use of every entry point under each setting, with our declarations checked too, and runs the result.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { writeFileSync } = require('node:fs');
const specifiers = require('./specifiers.js');

const SOURCE = `
  import * as f from 'formtrip';
  import de from 'formtrip/locales/de';
  ${specifiers.map((specifier, at) => `export * as entry${at} from '${specifier}';`).join('\n')}
  export const age: number = f.int({ notEmpty: true }).toValue('1000', { locale: de });
  // @ts-expect-error It may be null.
  export const other: number = f.int().toValue('7');
  export const made = { hint: new f.Markup('<b>'), error: new f.Invalid('No'), field: f.int() };
  console.log(age + other);`;

/** What a CommonJS library makes has the types that an ES module knows. */
const IMPORTER = `
  import * as f from 'formtrip';
  import { made } from './use.js';
  export const error: f.Invalid = made.error;
  export const age: number | null = f.schema({ age: made.field.with({ hint: made.hint }) }).toValue({ age: '7' }).age;`;

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });

function compile(module, ...files) {
  const flags = [
    '--strict',
    '--esModuleInterop',
    '--target',
    'es2022',
    '--types',
    'node',
    '--outDir',
    module,
  ];
  const tsc = [require.resolve('typescript/bin/tsc'), ...flags, '--module', module, ...files];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
}

writeFileSync('use.ts', SOURCE);
writeFileSync('importer.mts', IMPORTER);
compile('commonjs', 'use.ts');
compile('node16', 'use.ts', 'importer.mts');

for (const file of ['commonjs/use.js', 'node16/use.js', 'node16/importer.mjs']) {
  assert.equal(node(file).trim(), '1007');
  assert.equal(node('--no-experimental-require-module', file).trim(), '1007');
}
console.log('Compiles and runs with module commonjs and node16');
