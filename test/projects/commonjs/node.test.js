// Each library that is only an ES module is used at least once.
const f = require('formtrip');
const specifiers = require('./specifiers.js');

test.each(specifiers)('%s loads', (specifier) => {
  expect(Object.keys(require(specifier))).not.toEqual([]);
});

test('a request is read, in a language', async () => {
  const { readSubmission } = require('formtrip/server');
  const locales = [require('formtrip/locales/de').default];
  const body = new FormData();
  body.append('age', 'x');
  body.append('cv', new File(['text'], 'cv.txt'));
  const request = new Request('http://localhost/', {
    method: 'POST',
    body,
    headers: { 'accept-language': 'de' },
  });
  const { errors, refill } = await readSubmission(request, f.schema({ age: f.int(), cv: f.file() }), {
    locales,
  });
  expect(errors).toEqual({ age: [expect.stringContaining('Zahl')] });
  expect(refill('<input name="a&#103;e">')).toContain('value="x"');
});

test('a text is signed', () => {
  const signed = require('formtrip/server').signedString('secret');
  expect(signed.toValue(signed.fromValue('é'))).toBe('é');
});

test('a schema is read from a page', () => {
  const schema = require('formtrip/htmlfill').parseSchema('<input type="number" name="age" required>');
  expect(schema.toValue({ age: '7' })).toEqual({ age: 7 });
});

test('a catalogue is loaded', async () => {
  const { loadLocale } = require('formtrip/i18n');
  const folder = require('node:path').dirname(require.resolve('formtrip/package.json'));
  const locale = await loadLocale(`${folder}/locales/de.po`);
  expect(f.int().validate('x', { locale }).issues[0].message).toContain('Zahl');
});

test('validators have the data of their libraries', () => {
  const national = require('formtrip/national');
  expect(national.usState().toValue('ca')).toBe('CA');
  expect(national.phoneNumber().toValue('+49 30 123456')).toBe('+4930123456');
  expect(f.url().validate('https://münchen.de').ok).toBe(true);
});

test('a widget writes a date by a pattern', () => {
  const { day } = require('formtrip/widgets').widget({ day: new Date(0) });
  expect(day.format('DD.MM.YYYY').textbox().html).toContain('value="01.01.1970"');
});

test('a template is preprocessed', () => {
  const { preprocess } = require('formtrip/widgets/nunjucks');
  expect(preprocess('<p>a   b</p><pre>a   b</pre>', { whitespace: true })).toBe('<p>a b</p><pre>a   b</pre>');
});
