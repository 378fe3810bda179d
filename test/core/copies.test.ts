// Two copies of the package in one program, as in a bundle that holds both builds.
import { readFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { holds } from '../support/property.js';
import { samples } from '../support/schemas.js';

async function load() {
  const copy = {};
  for (const entry of ['.', 'compile', 'forms', 'htmlfill', 'i18n', 'rules', 'server', 'widgets'])
    copy[entry === '.' ? 'f' : entry] = await import(`../../src/${entry}/index.js`);
  return copy;
}

const a = await load();
jest.resetModules();
const b = await load();

test('the copies are two, and share a store that is named for this version', () => {
  expect(b.f.Invalid).not.toBe(a.f.Invalid);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(globalThis[Symbol.for(`formtrip ${version}`)]).toHaveProperty('node');
});

describe.each([
  ['Invalid', (copy) => copy.f.Invalid, ['No']],
  ['Markup', (copy) => copy.f.Markup, ['<b>']],
  ['RequestError', (copy) => copy.server.RequestError, [400, 'malformed', 'No']],
])('%s', (_, classOf, args) => {
  const [A, B] = [classOf(a), classOf(b)];

  test('instanceof holds across copies, and for nothing else', () => {
    expect(new A(...args) instanceof B).toBe(true);
    for (const other of [null, 'No', new Error('No'), { ...new A(...args) }])
      expect(other instanceof B).toBe(false);
  });

  test('a subclass has only its own instances', () => {
    class Special extends A {}
    expect(new Special(...args) instanceof B).toBe(true);
    expect(new Special(...args) instanceof Special).toBe(true);
    expect(new A(...args) instanceof Special).toBe(false);
  });
});

test("property: a group of one copy treats the other's validators as its own, compiled too", () => {
  const calls = [];
  const run = (form, field) => {
    calls.length = 0;
    return form.validate({ field });
  };
  holds([samples(calls)], ([{ validator }, inputs]) => {
    const own = a.f.schema({ field: validator });
    const mixed = b.f.schema({ field: validator });
    const compiled = b.compile.compile(mixed);
    for (const field of inputs) {
      const expected = run(own, field);
      expect(run(mixed, field)).toEqual(expected);
      expect(run(compiled, field)).toEqual(expected);
    }
  });
});

test('async steps of both copies are waited for, and either Invalid is an issue', async () => {
  const refusing = (maker, thrower) =>
    maker.f.defineValidator({
      validateValue: async () => {
        throw new thrower.f.Invalid('Taken');
      },
    });
  const form = b.f.schema({ x: refusing(a, b), y: refusing(b, a) });
  expect((await form.validateAsync({ x: '1', y: '2' })).errors).toEqual({ x: ['Taken'], y: ['Taken'] });
});

test('an error names the row that was sent', () => {
  const form = b.f.schema({ rows: a.f.forEach(b.f.int()) });
  expect(Object.keys(form.validate(new URLSearchParams('rows[2]=1&rows[7]=x')).errors)).toEqual(['rows[7]']);
});

test('a typed control gets its own notation', () => {
  const shown = a.f
    .schema({ day: a.f.dateConverter({ monthStyle: 'dmy' }) })
    .fromValue({ day: new Date('1990-03-25') });
  expect(b.htmlfill.render('<input type="date" name="day">', shown)).toContain('value="1990-03-25"');
});

test('a kept upload is written again', async () => {
  const kept = 'v1:a.txt:text%2Fplain:1:YQ==';
  const file = a.f.fileUploadKeeper().toValue({ static: kept });
  expect(b.f.fileUploadKeeper().fromValue(file).static).toBe(kept);
});

test("a locale fills its base's words in its own formats", () => {
  const base = a.i18n.createLocale('de', { codes: { tooLow: 'Mindestens {min}' } });
  const errorsWith = ({ i18n }) =>
    a.f.int({ min: 12_345 }).validate('1', { locale: i18n.createLocale('de-CH', { base }) }).errors;
  expect(errorsWith(b)).toEqual(errorsWith(a));
});

test('a form is generated as by the copy that made its schema', () => {
  const hint = new a.f.Markup('<b>Whole</b> days');
  const trip = a.f.schema({
    legs: a.f.forEach(a.f.schema({ on: a.f.dateParts(), days: a.f.int({ hint }) })),
  });
  const value = { legs: [{ on: new Date('1990-03-25'), days: 3 }] };
  expect(String(b.forms.formView(trip, { value }))).toBe(String(a.forms.formView(trip, { value })));
});

test('rules are known', () => {
  const validator = b.rules.fromRules(a.rules.length({ min: 2 }));
  expect([validator.validate('ab').ok, validator.validate('a').ok]).toEqual([true, false]);
});

test('a handler answers with the errors', async () => {
  const handle = b.server.formHandler(a.f.schema({ age: a.f.int() }), {}, () => new Response('ok'));
  const response = await handle(new Request('http://localhost/?age=x'));
  expect(response.status).toBe(422);
  expect(Object.keys((await response.json()).errors)).toEqual(['age']);
});

test('a bundler takes the ES build for require too', () => {
  const contents = "import { int } from 'formtrip'; console.log(int, require('formtrip').string);";
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /^dist\/(cjs\/)?index/.test(path))).toEqual([
    'dist/index.js',
  ]);
});
