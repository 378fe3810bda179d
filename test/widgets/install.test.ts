// What install() relies on in each engine: its loaders, partials, options and ways to render.
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import ejs from 'ejs';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { render as fill } from '../../src/htmlfill/index.js';
import { Markup, widget } from '../../src/widgets/index.js';
import { engineNamed, engines, writeCall } from './engines.js';
import { folderWith } from './files.js';

const data = { model: { name: '<Ada>' }, errors: { name: ['Wrong'] } };
const BOX = widget(data.model, data.errors).name.textbox().html;
const install = (name, engine, options?) => engineNamed(name).dialect.install(engine, options);

const FROM_FILES = {
  nunjucks: {
    page: '{% extends "layout.html" %}{% block body %}{% include "part.html" %}{% endblock %}',
    layout: '<form>{% block body %}{% endblock %}</form>',
    // Only with a callback, as Express gives one, does Nunjucks report an included file that does not compile.
    render: (views) =>
      promisify((done) =>
        install('nunjucks', new nunjucks.Environment(new nunjucks.FileSystemLoader(views))).render(
          'page.html',
          data,
          done,
        ),
      )(),
  },
  ejs: {
    page: '<form><%- include("part.html") %></form>',
    render: (views) => install('ejs', ejs).renderFile(join(views, 'page.html'), data),
  },
  eta: {
    page: '<% layout("layout.html") %><%~ await includeAsync("part.html") %>',
    layout: '<form><%~ it.body %></form>',
    render: (views) => install('eta', new Eta({ views })).renderAsync('page.html', data),
  },
  liquidjs: {
    page: '{% layout "layout.html" %}{% render "part.html", model: model, errors: errors %}',
    layout: '<form>{% block %}{% endblock %}</form>',
    render: (root) => install('liquidjs', new Liquid({ root, cache: true })).renderFile('page.html', data),
  },
};

describe.each(Object.entries(FROM_FILES))('%s with files', (name, { page, layout = '', render }) => {
  const viewsWith = (kind) =>
    folderWith({
      'page.html': page,
      'layout.html': layout,
      'part.html': writeCall(engineNamed(name), ['name', kind]),
    });

  test('preprocesses what a page includes', async () => {
    expect(await render(viewsWith('textbox'))).toBe(`<form>${BOX}</form>`);
  });

  test('names the file that has a mistake', async () => {
    await expect(async () => render(viewsWith('radio'))).rejects.toThrow(
      /part\.html:1:\d: radio: choices is missing/,
    );
  });
});

test("EJS finds the errors beside a layout engine's own `locals`", () => {
  const given = { ...data, errors: { name: ['No'] }, locals: {} };
  expect(install('ejs', ejs).render('<%- model.name.error() %>', given)).toContain('>No<');
});

test('Handlebars preprocesses partials, and what it precompiles', () => {
  const handlebars = install('handlebars', Handlebars.create());
  handlebars.registerPartial('part', '{{textbox model.name}}');
  expect(handlebars.compile('{{> part}}')(data)).toBe(BOX);
  expect(
    handlebars.template(new Function(`return ${handlebars.precompile('{{textbox model.name}}')}`)())(data),
  ).toBe(BOX);
  expect(() => handlebars.precompile('{{radio model.name}}', { srcName: 'a.hbs' })).toThrow(
    'a.hbs:1:3: radio',
  );
});

test('Liquid preprocesses the templates that it holds in memory', () => {
  const liquid = install('liquidjs', new Liquid({ templates: { part: '{{ model.name | textbox }}' } }));
  expect(liquid.parseAndRenderSync('{% include "part" %}', data)).toBe(BOX);
});

test.each(
  [
    [
      'nunjucks',
      '<$ model.name.textbox() $>',
      { tags: { blockStart: '<%', blockEnd: '%>', variableStart: '<$', variableEnd: '$>' } },
    ],
    [
      'nunjucks',
      '{% macro box(m, errors) %}{{ m.name.textbox() }}{% endmacro %}{{ box(model, errors) }}',
      {},
    ],
    ['ejs', '[?= model.name.textbox() ?]', { delimiter: '?', openDelimiter: '[', closeDelimiter: ']' }],
    ['ejs', '<%= data.model.name.textbox() %>', { strict: true, localsName: 'data' }],
    ['ejs', '<%= model.name.textbox() %>', { strict: true, destructuredLocals: ['model'] }],
    ['ejs', '<%= await 1 && "" %><%= model.name.textbox() %>', { async: true }],
    ['eta', '{{= data.model.name.textbox() }}', { tags: ['{{', '}}'], varName: 'data' }],
    ['eta', '<%= model.name.textbox() %>', { useWith: true }],
    ['eta', '<% model.name.textbox() %>', { useWith: true, parse: { exec: '!', interpolate: '', raw: '~' } }],
    [
      'eta',
      '<% const { errors } = it.page; %><%= it.model.name.textbox() %>',
      {},
      { ...data, errors: {}, page: data },
    ],
    ['handlebars', '{{#with model}}{{textbox ../model.name}}{{/with}}', { compat: true }],
    ['liquidjs', '<< model.name | textbox >>', { outputDelimiterLeft: '<<', outputDelimiterRight: '>>' }],
    ['liquidjs', '{{ model.name | textbox }}', { jsTruthy: true, ownPropertyOnly: false }],
  ].map(([name, source, config, given = data]) => [name, source, config, given]),
)('%s renders %s with %j', async (name, source, config, given) => {
  expect(await engineNamed(name).create({}, true, config)(source)(given)).toBe(BOX);
});

describe.each(engines)('$name', (engine) => {
  const box = writeCall(engine, ['name', 'textbox']);

  test('ignores variables called input, schema and locale that are something else', () => {
    expect(
      engine.create()(box)({ ...data, input: 'text', schema: { '@type': 'Person' }, locale: 'en' }),
    ).toBe(BOX);
  });

  test('reads the getters of a class, where the engine is allowed to', () => {
    class User {
      get name() {
        return '<Ada>';
      }
    }
    const render = engine.create({}, true, engine.name === 'liquidjs' ? { ownPropertyOnly: false } : {})(box);
    expect(render({ ...data, model: new User() }, { allowProtoPropertiesByDefault: true })).toBe(BOX);
  });

  test('renders an empty form with no model', () => {
    expect(engine.create()(box)({ model: undefined })).toBe(widget(null).name.textbox().html);
  });

  test('still escapes other output, and writes Markup as it is', () => {
    const show = {
      nunjucks: '{{ a }}{{ b | safe }}',
      ejs: '<%= a %><%= b %>',
      eta: '<%= it.a %><%= it.b %>',
    };
    expect(engine.create()(show[engine.name] ?? '{{ a }}{{ b }}')({ a: '<', b: new Markup('<br />') })).toBe(
      '&lt;<br />',
    );
  });
});

describe('formfill', () => {
  const FORM = '<form><input name="name"><input name="kept" value="a"></form>';
  const filled = fill(FORM, data.model, data.errors, { forceDefaults: false });

  test.each(
    [
      ['nunjucks', '{% formfill model, errors, forceDefaults=false %}@{% endformfill %}'],
      ['nunjucks', '{% formfill errors=errors, defaults=model, forceDefaults=false %}@{% endformfill %}'],
      ['nunjucks', '{% formfill model, errors, { forceDefaults: false } %}@{% endformfill %}'],
      ['ejs', '<% formfill(model, errors, { forceDefaults: false }, () => { %>@<% }) %>'],
      [
        'ejs',
        '<% await formfill (model, errors, { forceDefaults: false }, async () => { await 0; %>@<% }) %>',
        { async: true },
      ],
      ['eta', '<% formfill(it.model, it.errors, { forceDefaults: false }, () => { %>@<% }) %>'],
      ['handlebars', '{{#formfill model errors forceDefaults=false}}@{{/formfill}}'],
      ['liquidjs', '{% formfill defaults: model, errors: errors, forceDefaults: false %}@{% endformfill %}'],
      ['liquidjs', '{% formfill model, errors, forceDefaults: false %}@{% endformfill %}'],
    ].map(([name, block, config]) => [name, block, config]),
  )('fills only its content in %s: %s', async (name, block, config) => {
    for (const escapes of [true, false]) {
      const render = engineNamed(name).create({}, escapes, config)(FORM + block.replace('@', FORM) + FORM);
      expect(await render(data)).toBe(FORM + filled + FORM);
    }
    expect(filled).toMatch(/Wrong.*value="&lt;Ada&gt;".*value="a"/s);
  });

  test.each([
    ['nunjucks', '{% formfill model, errors %}@{% endformfill %}'],
    ['ejs', '<% formfill(model, locals.errors, () => { %>@<% }) %>'],
    ['eta', '<% formfill(it.model, () => { %>@<% }) %>'],
    ['handlebars', '{{#formfill model errors}}@{{/formfill}}'],
    ['liquidjs', '{% formfill model %}@{% endformfill %}'],
  ])('needs no errors in %s', (name, block) => {
    const model = new URLSearchParams('name=Ada');
    expect(engineNamed(name).create()(block.replace('@', FORM))({ model })).toBe(fill(FORM, model));
  });

  test('fills what a Nunjucks template includes', () => {
    const views = folderWith({ 'part.html': FORM });
    const env = install('nunjucks', new nunjucks.Environment(new nunjucks.FileSystemLoader(views)));
    const source =
      '{% formfill model, errors, forceDefaults=false %}{% include "part.html" %}{% endformfill %}';
    expect(env.renderString(source, data)).toBe(filled);
  });
});
