// What an editor shows, by the language service.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { newest as ts, optionsFor } from './compiler.js';

const FILE = resolve('edited.ts');
const PRELUDE = `import * as f from 'formtrip';
const order = f.schema({ email: f.email({ notEmpty: true }), qty: f.int(), gift: f.bool() });\n`;

let text = '';

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => optionsFor(ts),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (resolve(name) === FILE ? text : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(resolve(name) === FILE ? text : ts.sys.readFile(name)),
});

const HOVERS = {
  "const x = f.email({ notEmpty: true, label: 'Work email' })": 'ValidatorOf<"email", { notEmpty: true; }>',
  'const x = f.int({ min: 1 })': 'ValidatorOf<"int", {}>',
  'const x = f.int({ min: 1 }).with({ ifEmpty: 1 })': 'ValidatorOf<"int", { ifEmpty: 1; }>',
  'const x = f.optional(f.string())': 'ValidatorOf<"string", { ifMissing: undefined; }>',
  "const x = f.oneOf(['S', 'M'])": 'ValidatorOf<OneOf<"S" | "M">, {}>',
  'const x = f.forEach(f.url(), { max: 3 })': 'ValidatorOf<ListOf<ValidatorOf<"url", {}>>, {}>',
  'const x = f.pipe(f.int(), f.check((n) => n > 0))':
    'ValidatorOf<Around<number | null, ValidatorOf<"int", {}>>>',
  'const x = f.schema({ qty: f.int() }, { strict: true })':
    'Schema<{ qty: ValidatorOf<"int", {}>; }, { strict: true; }>',
  'type X = f.Infer<typeof order>': '{ email: string; qty: number | null; gift: boolean; }',
  'type X = f.InferInput<typeof order>':
    '{ email: string; qty: string | number | null; gift?: string | boolean | undefined; }',
};

test('a hover is short', () => {
  for (const [line, expected] of Object.entries(HOVERS)) {
    text = PRELUDE + line;
    const { displayParts } = service.getQuickInfoAtPosition(FILE, PRELUDE.length + line.indexOf(' ') + 1);
    const shown = ts.displayPartsToString(displayParts).replace(/\s+/g, ' ').replaceAll('f.', '');
    assert.equal(shown.replace(/^const x: |^type X = /, ''), expected);
  }
});

const MISSPELT = {
  'f.string({ notEmtpy: true })': 'notEmpty',
  'f.string({ min: 1, notEmtpy: true })': 'notEmpty',
  'f.schema({ qty: f.int({ min: 1, localised: true }) })': 'localized',
  'f.int().with({ min: 1, ifEmtpy: 1 })': 'ifEmpty',
  'f.forEach(order, { min: 1, uniqe: true })': 'unique',
  'f.schema(order.fields, { strict: true, allowExtraField: true })': 'allowExtraFields',
  'order.with({ strcit: true })': 'strict',
};

test('a misspelt option gives one line, which has the right name', () => {
  for (const [line, meant] of Object.entries(MISSPELT)) {
    text = PRELUDE + line;
    const [error, ...others] = service.getSemanticDiagnostics(FILE);
    assert.deepEqual(others, []);
    const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
    assert.match(message, new RegExp(`^.{1,160} Did you mean to write '${meant}'\\?$`));
  }
});

test('options are offered as they are typed', () => {
  for (const [before, expected] of [
    ['f.int({ min: 1, ', 'max'],
    ['order.with({ ', 'chainedValidators'],
    ['f.forEach(order, { ', 'unique'],
  ]) {
    text = `${PRELUDE}${before} })`;
    const { entries } = service.getCompletionsAtPosition(FILE, PRELUDE.length + before.length);
    assert.ok(
      entries.some(({ name }) => name === expected),
      before,
    );
  }
});
