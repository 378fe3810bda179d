// An application's helpers, filters, macros and methods keep their meaning after install().
import { describe, expect, test } from '@jest/globals';
import ejs from 'ejs';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { TemplateError, widget } from '../../src/widgets/index.js';
import { engineNamed, engines, writeCall } from './engines.js';

const install = (name, engine, options?) => engineNamed(name).dialect.install(engine, options);
const preprocess = (name, source) => engineNamed(name).dialect.preprocess(source);

const show = (...args) => `<${args.filter((arg) => typeof arg !== 'object').join('|')}>`;
const shown = { error: show, file: show, label: show, info: show, radio: show, textArea: show };
const data = { model: { a: 'x' }, post: { a: 'y' }, message: 'closed', errors: { a: ['No'] } };
const ERROR = widget(data.model, data.errors).a.error().html;

/** Each has `make`, for an engine, `add`, which gives it the functions of `shown`, and `render`. */
const WITH_REGISTRY = {
  handlebars: {
    make: () => Handlebars.create(),
    add: (engine) => engine.registerHelper(shown),
    render: (engine, source) => engine.compile(source)(data),
    calls: [
      '{{error message}}',
      ' {{~{error model.a}~}} {{error post.a}}',
      '{{file post.a size="big"}}{{label post.a}}{{label model.a "a\nb"}}',
      '{{#with post}}{{info ../post.a "i"}}{{/with}}',
    ],
    misfits: '{{file model.a "big" 2}}{{radio post.a}}{{textArea model.a}}',
    ours: ['{{error model.a}}', '{{formtrip_error post.a}}'],
  },
  liquidjs: {
    make: () => new Liquid({ outputEscape: 'escape', strictFilters: true }),
    add: (engine) => Object.keys(shown).forEach((name) => engine.registerFilter(name, show)),
    render: (engine, source) => engine.parseAndRenderSync(source, data),
    calls: [
      '{{ message | error }}',
      ' {{- model.a | error | raw -}} {{ post.a | error }}',
      '{{ post.a | file: size: "big" }}{{ post.a | label }}{{ model.a | label: "a\nb" }}',
      '{% assign b = post.a | file %}{{ b }}{{ post.a | file | upcase }}',
    ],
    misfits: '{{ model.a | file: "big", 2 }}{{ post.a | radio }}{{ model.a | textArea }}',
    ours: ['{{ model.a | error }}', '{{ post.a | formtrip_error }}'],
  },
};

describe.each(Object.entries(WITH_REGISTRY))('%s', (name, { make, add, render, calls, misfits, ours }) => {
  function after(...steps) {
    const engine = make();
    for (const step of steps) step(engine);
    return engine;
  }
  const installing = (engine) => install(name, engine);

  test.each([...calls, misfits])('keeps what was registered before or after: %j', (source) => {
    const expected = render(after(add), source);
    expect(render(after(add, installing), source)).toBe(expected);
    expect(render(after(installing, add), source)).toBe(expected);
    expect(render(after(installing, add, installing), source)).toBe(expected);
  });

  test.each(calls)('keeps it in a precompiled template: %j', (source) => {
    const precompiled = preprocess(name, source);
    expect(render(after(add, installing), precompiled)).toBe(render(after(add), source));
    expect(precompiled.split('\n')).toHaveLength(source.split('\n').length);
  });

  test('writes the widget for a variable in `models`, and under the prefix', () => {
    expect(render(install(name, after(add), { models: ['model'] }), ours.join(''))).toBe(ERROR + ERROR);
    expect(render(after(add, installing), ours[1])).toBe(ERROR);
  });
});

describe('Handlebars', () => {
  const source = '{{error message}}{{file post.a "big"}}{{> part}}';
  const partials = { part: '{{label model.a}}' };
  const expected = Handlebars.compile(source)(data, { helpers: shown, partials });
  const compile = () => install('handlebars', Handlebars.create()).compile(source);

  test('keeps the helpers that are given to one render', () => {
    expect(compile()(data, { helpers: shown, partials })).toBe(expected);
  });

  test('keeps the functions of the context', () => {
    expect(compile()({ ...data, ...shown }, { partials })).toBe(expected);
  });

  test('keeps a helper that is registered after the first render', () => {
    const handlebars = install('handlebars', Handlebars.create());
    const template = handlebars.compile('{{error model.a}}');
    expect(template(data)).toBe(ERROR);
    handlebars.registerHelper(shown);
    expect(template(data)).toBe('&lt;x&gt;');
  });
});

describe('methods and macros', () => {
  const withMethods = {
    ...data,
    ui: { ...shown, forms: shown },
    model: { ...shown, job: shown },
    args: [1, 2],
  };
  const MACROS =
    '{% macro error(text) %}<p>{{ text }}</p>{% endmacro %}{% macro info(a, b) %}{{ b }}{% endmacro %}';
  const loader = { getSource: (path) => ({ src: MACROS, path, noCache: true }) };
  const RENDER = {
    nunjucks: (prepare, source) =>
      prepare(new nunjucks.Environment(loader)).renderString(source, withMethods),
    ejs: (prepare, source) => prepare(ejs).render(source, withMethods),
    eta: (prepare, source) => prepare(new Eta()).renderString(source, withMethods),
  };

  test.each([
    [
      'nunjucks',
      '{% import "ui" as m %}{{ m.error(text="<") }}{{ m.info("a", b="c") }}{{ m.info(1, 2) }}',
      '<p>&lt;</p>c2',
    ],
    ['nunjucks', '{{ model.error() }} {{- model.job.label("a\nb") | safe }}', '&lt;&gt;<a\nb>'],
    ['nunjucks', '{{ ui.forms.radio("a") }}{{ ui.forms.label() }}', '&lt;a&gt;&lt;&gt;'],
    [
      'ejs',
      '<%= ui.error() %><%- ui.info(`a\n${1}`); // why\n -%>\n<%- ui.info(...args) %>',
      '&lt;&gt;<a\n1><1|2>',
    ],
    ['ejs', '<% let n = 1 %><%- ui.forms.file({ a: 1 }, 2) %><%- ui.info(n += 1) %><%= n %>', '<2><2>2'],
    ['eta', '<%= it.ui.info("a") %><%~ it.model.job.file() %><%~ it.ui.forms.radio(1) %>', '&lt;a&gt;<><1>'],
  ])('are called in %s: %j', (name, source, html) => {
    expect(RENDER[name]((engine) => install(name, engine), source)).toBe(html);
  });

  test('yield to `models`, to the prefix and to a custom widget', () => {
    const render = (source, options) =>
      engineNamed('nunjucks').create(options)(source)({ ...data, m: { a: shown, q: 'tea' } });
    expect(render('{{ m.a.error() }}', { models: ['m'] })).toBe(ERROR);
    expect(render('{{ m.a.formtrip_error() }}', {})).toBe(ERROR);
    expect(render('{{ m.q.search() }}', { widgets: { search: (name) => name } })).toBe('q');
  });
});

test.each([
  [
    'nunjucks',
    '{{ m.rows.0.a.textbox() }}{{ m?.b.textbox() }}{{ m.b.textbox(data-x=1) }}{{ m.b.textbox(size=1,) }}',
  ],
  [
    'nunjucks',
    '{{ m.b.textbox({ data-x: 1 }) }}{{ m.b.textbox({ size: 1, }) }}{{ m.b.textbox({ size }) }}{{ m.none.textbox() }}{{ m.b.textbox(title="a" if -1 else "b") }}',
  ],
  [
    'ejs',
    '<%- m.rows.0.a.textbox() %><%- m.rows.[0].textbox() %><%- absent.a.error() %><%- m.b.textbox(class="a") %><%- m.b.textbox({ data-x: 1 }) %><%- m.b.textbox(data-x=1) %>',
  ],
  [
    'handlebars',
    '{{textbox m.rows[0].a}}{{textbox m.rows.0}}{{textbox m.b @click="a"}}{{textbox m.b "a"=1}}',
  ],
  ['liquidjs', '{{ m.rows.0.a | textbox }}{{ m.b | format: "L" | textbox }}{{ m.rows.[0].a | textbox }}'],
])('a call that %s itself could not compile is a widget: %s', (name, source) => {
  const render = (text, options?) => engineNamed(name).create(options)(text)({ m: { rows: [''] } });
  const expected = render(source, { models: ['m', 'absent'] });
  expect(expected).toContain('<input');
  expect([render(source), render(preprocess(name, source))]).toEqual([expected, expected]);
});

test.each(engines)(
  'a wrong call that proves not to be the application’s names its line in $name',
  (engine) => {
    const source = `\n${writeCall(engine, ['a', 'radio']).replace('model', 'post')}`;
    expect(() => engine.create()(source)(data)).toThrow(/template:2:\d: radio: choices is missing/);
    expect(() => engine.dialect.preprocess(source)).toThrow(TemplateError);
  },
);

describe('an application’s own formfill stays, beside formtrip_formfill', () => {
  const [FIELD, FILLED] = ['<input name="a">', '<input name="a" value="x">'];

  test('in Handlebars', () => {
    const handlebars = Handlebars.create();
    handlebars.registerHelper('formfill', () => 'own');
    const source = `{{formfill}}{{#formtrip_formfill model}}${FIELD}{{/formtrip_formfill}}`;
    expect(install('handlebars', handlebars).compile(source)(data)).toBe(`own${FILLED}`);
  });

  test('in Liquid', () => {
    const liquid = new Liquid();
    liquid.registerTag('formfill', { render: () => 'own' });
    const source = `{% formfill %}{% formtrip_formfill model %}${FIELD}{% endformtrip_formfill %}`;
    expect(install('liquidjs', liquid).parseAndRenderSync(source, data)).toBe(`own${FILLED}`);
  });

  test('in Nunjucks', () => {
    const own = {
      tags: ['formfill'],
      run: () => 'own',
      parse(parser, nodes) {
        parser.advanceAfterBlockEnd(parser.nextToken().value);
        return new nodes.CallExtension(own, 'run');
      },
    };
    const env = install('nunjucks', new nunjucks.Environment()).addExtension('own', own);
    const source = `{% formfill %}{% formtrip_formfill model %}${FIELD}{% endformtrip_formfill %}`;
    expect(env.renderString(source, data)).toBe(`own${FILLED}`);
  });

  test.each([
    ['ejs', '', {}],
    ['ejs', '', { strict: true, destructuredLocals: ['formfill', 'model'] }],
    ['ejs', '<% function formfill() { return "own" } %>', {}],
    ['eta', '', { useWith: true }],
  ])('in %s: %j %j', (name, start, config) => {
    const source = `${start}<%= formfill() %><% formtrip_formfill(model, () => { %>${FIELD}<% }) %>`;
    const render = engineNamed(name).create({}, true, config)(source);
    expect(render({ ...data, formfill: () => 'own' })).toBe(`own${FILLED}`);
  });
});
