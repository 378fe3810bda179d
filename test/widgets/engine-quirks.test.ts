// What only one engine has: async content in Nunjucks, client functions in EJS, and Liquid's versions and filters.
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import ejs3 from 'ejs-3';
import { Liquid } from 'liquidjs';
import { Liquid as Liquid15 } from 'liquidjs-10.15';
import { Liquid as Liquid16 } from 'liquidjs-10.16';
import nunjucks from 'nunjucks';
import { install as installInEjs } from '../../src/widgets/dialects/ejs.js';
import { install as installInLiquid } from '../../src/widgets/dialects/liquidjs.js';
import { install as installInNunjucks } from '../../src/widgets/dialects/nunjucks.js';
import { Markup, templateHelpers, widget } from '../../src/widgets/index.js';

const model = { q: 'tea', pin: 'tulip42', rows: [{ size: 2 }] };
const [FIELD, FILLED] = ['<input name="q">', '<input name="q" value="tea">'];
const BOX = widget(model).q.textbox().html;

describe('formfill in Nunjucks', () => {
  const FILES = { field: FIELD, slow: `{{ "" | later }}${FIELD}` };
  const block = (content) => `{% formfill model %}${content}{% endformfill %}`;

  function environment(async = false) {
    const file = (path) => ({ src: FILES[path], path, noCache: true });
    const getSource = async ? (path, done) => setTimeout(done, 0, null, file(path)) : file;
    const env = installInNunjucks(new nunjucks.Environment({ async, getSource }));
    env.addFilter(
      'later',
      (text, done) => setTimeout(done, 0, text === 'fail' ? 'It failed' : null, text),
      true,
    );
    return env;
  }
  const render = (source, async?) =>
    promisify((done) => environment(async).renderString(source, { model }, done))();

  test.each([
    [block(`{{ "a" | later }}${FIELD}`), `a${FILLED}`],
    [block('{% include "slow" %}'), FILLED],
    [block(`{% for a in [1, 2] %}{{ a | later }}{% endfor %}${FIELD}`), `12${FILLED}`],
    [
      `{% for a in [1, 2] %}{% if a %}${block(`{{ a | later }}${FIELD}`)}{% endif %}{% endfor %}`,
      `1${FILLED}2${FILLED}`,
    ],
    [`{% block a %}${block(block('{% include "slow" %}'))}{% endblock %}`, FILLED],
  ])('waits for %s', async (source, html) => expect(await render(`<${source}>`)).toBe(`<${html}>`));

  test('waits for an async loader', async () => {
    expect(await render(`<${block('{% include "field" %}')}>`, true)).toBe(`<${FILLED}>`);
  });

  test.each([
    '{% macro a() %}@{% endmacro %}{{ a() }}',
    '{% macro a() %}{{ caller() }}{% endmacro %}{% call a() %}@{% endcall %}',
    '{% filter safe %}@{% endfilter %}',
    '{% set a %}@{% endset %}{{ a | safe }}',
    '{% switch 1 %}{% case 1 %}@{% default %}@{% endswitch %}',
    '{% for a in [] %}{% else %}@{% endfor %}',
    '{% for a in range(9000) %}{% if loop.last %}@{% endif %}{% endfor %}',
  ])('needs no callback in %s', (shape) => {
    const source = shape.replaceAll('@', block('{% include "field" %}'));
    expect(environment().renderString(`<${source}>`, { model })).toBe(`<${FILLED}>`);
  });

  test.each([
    [block('{{ "fail" | later }}'), 'It failed'],
    ['{% formfill model, wrong=1 %}{{ "a" | later }}{% endformfill %}', 'wrong'],
    [`{% switch 1 %}{% case 1 %}${block('{% include "slow" %}')}{% endswitch %}`, 'cannot wait'],
  ])('reports the error of %s', (source, problem) => expect(render(source)).rejects.toThrow(problem));
});

describe('a client function of EJS', () => {
  const compile = (source) => installInEjs(ejs3).compile(source, { client: true });
  const fromText = (source) => new Function(`return ${compile(source)}`)();

  test('writes widgets, formfill and Markup, with the escape function that it is given', () => {
    const render = compile(
      `<%- model.q.textbox() %><% formfill(model, () => { %>${FIELD}<% }) %><%= a %><%= b %>`,
    );
    const data = { model, a: '<', b: new Markup('<br>') };
    expect(render(data)).toBe(`${BOX}${FILLED}&lt;<br>`);
    expect(render(data, () => '?')).toBe(`${BOX}${FILLED}?<br>`);
  });

  test('stands alone as text', () => {
    const flash = { error: () => '&' };
    expect(fromText('<%= a %><%= flash.error() %>')({ a: '<', flash })).toBe('&lt;&amp;');
  });

  test('as text, takes the helpers from its data, and says so', () => {
    const render = fromText('<%- model.q.textbox() %>');
    expect(render({ model, formtrip1: templateHelpers() })).toBe(BOX);
    expect(() => render({ model })).toThrow('need formtrip1: templateHelpers()');
  });
});

test('install refuses a LiquidJS before 10.16', () => {
  expect(() => installInLiquid(new Liquid15())).toThrow('LiquidJS 10.16 or later');
});

describe.each([
  ['10.16', Liquid16],
  ['of today', Liquid],
])('LiquidJS %s', (_, Engine) => {
  const render = (source, options?) =>
    installInLiquid(new Engine(options)).parseAndRender(source, { model, pin: model.pin });

  test('writes widgets and formfill', async () => {
    const source = `{{ model.q | textbox }}{{ model.rows[0].size | hidden }}{{ model.no.a | error }}{% formfill model %}${FIELD}{% endformfill %}`;
    expect(await render(source, { strictVariables: true, outputEscape: 'escape' })).toBe(
      `${BOX}${widget(model).rows[0].size.hidden()}${FILLED}`,
    );
  });

  test.each([
    '{{ model.pin | password | strip }}',
    '{{ model.pin | strip | password }}',
    '{{ pin | password }}',
    '{{ model.pin | formtrip_password | strip }}',
    '{% echo model.pin | password %}',
    '{% assign box = model.pin | password %}{{ box }}',
    '{% liquid echo model.pin | hidden %}',
  ])('refuses %s, with its line', async (source) => {
    const error = await render(`{{ model.q | textbox:\nsize: 1 }}\n${source}`).catch((thrown) => thrown);
    expect(error.message).toMatch(/a widget must follow a field .* line:3/);
    expect(error.stack).not.toContain(model.pin);
  });
});
