/** @jest-environment jsdom */
const f = require('formtrip');
const { enhance } = require('formtrip/browser');
const { compile } = require('formtrip/compile');
const { negotiateLocale } = require('formtrip/i18n');

const signup = f.schema({ age: f.int({ min: 18 }) });

test("jsdom's FormData is validated", () => {
  const form = new FormData();
  form.append('age', 'x');
  const locale = negotiateLocale('de', [require('formtrip/locales/de').default]);
  expect(compile(signup).validate(form, { locale }).errors).toEqual({
    age: [expect.stringContaining('Zahl')],
  });
});

test('a form shows its errors', async () => {
  document.body.innerHTML = '<form><input name="age" value="7"><button>Join</button></form>';
  enhance(document.forms[0], signup);
  document.querySelector('button').click();
  await new Promise((resolve) => setTimeout(resolve));
  expect(document.querySelector('input').getAttribute('aria-invalid')).toBe('true');
  expect(document.body.textContent).toContain('18');
});
