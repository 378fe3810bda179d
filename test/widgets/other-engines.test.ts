import { expect, test } from '@jest/globals';
import nunjucks from 'nunjucks';
import pug from 'pug';
import { preprocessWith, templateHelpers, widget } from '../../src/widgets/index.js';
import { callFactory, engineNamed, writeCall } from './engines.js';
import { callsWith, errorsWith, HOSTILE, modelWith, options, schema } from './every-widget.js';

const [model, errors] = [modelWith(HOSTILE), errorsWith(HOSTILE)];
const w = widget(model, errors, { ...options, schema });
const { html } = w.user_name.textbox({ size: 3 });

test('Pug, template literals and Nunjucks without install() use the factory', () => {
  expect(
    pug.render('p!= w.user_name.textbox({ size: 3 })\np !{w.user_name.textbox({ size: 3 })}', { w }),
  ).toBe(`<p>${html}</p>`.repeat(2));
  expect(`<p>${w.user_name.textbox({ size: 3 })}</p>`).toBe(`<p>${html}</p>`);
  expect(nunjucks.renderString('{{ w.user_name.textbox(size=3) | safe }}', { w })).toBe(html);
});

test('a preprocessed template calls a factory, and says so when `models` lists it', () => {
  const render = (options) =>
    engineNamed('nunjucks').create(options)('{{ w.user_name.textbox(size=3) | safe }}')({ w });
  expect(() => render({ models: ['w'] })).toThrow('"models"');
  expect([render({ models: [] }), render({})]).toEqual([html, html]);
});

// An engine of our own: «code» writes a value unescaped, and «!code» runs statements.
const dialect = {
  syntax: 'javascript',
  delimiters: ['«'],
  tags: (source) =>
    [...source.matchAll(/«(!?)[^»]*»/g)].map(({ 0: text, 1: mark, index: start }) => ({
      kind: mark ? 'statement' : 'output',
      start,
      codeStart: start + 1 + mark.length,
      codeEnd: start + text.length - 1,
      end: start + text.length,
    })),
  literal: (value) => JSON.stringify(value),
  variable: (name) => `data.${name}`,
  path: (root, keys) => root + keys.map((key) => `?.[${key}]`).join(''),
  call: (helper, args) => `helpers.${helper}(${args.join(', ')})`,
  output: (code) => `«${code}»`,
  when: (code) => [`«!if (${code}) {»`, '«!} else {»', '«!}»'],
  enclose: (text, _open, _close, lineBreaks) => `${text}«!${lineBreaks}»`,
};

function render(template, data) {
  const code = template.split(/[«»]/).map((piece, at) => {
    if (at % 2 === 0) return `out += ${JSON.stringify(piece)};`;
    return piece.startsWith('!') ? piece.slice(1) : `out += ${piece};`;
  });
  return new Function('data', 'helpers', `let out = ''; with (data) { ${code.join('\n')} } return out;`)(
    data,
    templateHelpers(options),
  );
}

test('a dialect of a few lines gives the bytes of the factory', () => {
  const data = { model, errors, schema };
  const calls = callsWith(HOSTILE);
  const source = calls.map((call) => `«${writeCall(engineNamed('ejs'), call, data).slice(3, -2)}»`).join('');
  expect(render(preprocessWith(dialect, source, options), data)).toBe(
    calls.map((call) => callFactory(w, call)).join(''),
  );
});
