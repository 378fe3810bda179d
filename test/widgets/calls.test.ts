// How widget calls are found and read, and what is left alone.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { TemplateError, widget } from '../../src/widgets/index.js';
import { holds } from '../support/property.js';
import { engineNamed, engines, writeCall } from './engines.js';

const model = { name: 'Ada', plan: 'b', items: [{ qty: 1 }, { qty: 2 }] };
const errors = { 'items[1].qty': ['Too many'] };
const w = widget(model, errors);
const data = { model, order: model, errors, wide: true, more: { size: 3 }, twice: (text) => text + text };
const render = (name, source, config?) => engineNamed(name).create({}, true, config)(source)(data);

describe('calls', () => {
  const rows = model.items.map((_, at) => `${w.items[at].qty.textbox()}${w.items[at].qty.error()}`).join('');

  test.each([
    [
      'nunjucks',
      '{% for _ in order.items %}{% set i = loop.index0 %}{{ order.items[i].qty.textbox() }}{{ order.items[loop.index - 1]["qty"].error() }}{% endfor %}',
    ],
    [
      'ejs',
      '<% for (const i in order.items) { %><%- order.items[i].qty.textbox() %><%= order?.items?.[+i].qty.error(); %><% } %>',
    ],
    [
      'eta',
      '<% it.order.items.forEach((_, i) => { %><%~ it.order.items[i].qty.textbox() %><%= it.order.items[i].qty.error() %><% }) %>',
    ],
    [
      'handlebars',
      '{{#each order.items as |item i|}}{{textbox ../order.items[i].qty}}{{{error @root.order.items.[@index].qty}}}{{/each}}',
    ],
    [
      'liquidjs',
      '{% for i in (0..1) %}{{ order.items[i].qty | textbox }}{{ order.items[forloop.index0].qty | error | raw }}{% endfor %}',
    ],
  ])('in a loop in %s', (name, source) => expect(render(name, source)).toBe(rows));

  test.each([
    [
      'nunjucks',
      `{{ model.name.textbox(\n title="a, \\"b\\") }}",\n data-x=twice("(" ~ [1, 2][0]),\n class="w" if wide else "n",\n) }}`,
    ],
    [
      'nunjucks',
      `{{ model.name.textbox({"title": 'a, "b") }}', "data-x": "(1" + "(1", class: "W" | lower}) | safe }}`,
    ],
    [
      'ejs',
      `<%- model.name.textbox({\n title: 'a, "b") }}', // it's a comment )\n 'data-x': twice(\`(\${[1, 2][0]}\`),\n class: /[)']/.test(')') ? 'w' : 'n',\n}) %>`,
    ],
    [
      'eta',
      `<%~ it.model.name.textbox({ title: 'a, "b") }}', /* ) %> */ 'data-x': it.twice('(1'), class: ['w', false] }) %>`,
    ],
    ['handlebars', `{{textbox model.name\n title = 'a, "b") }}'\n data-x="(1(1" class="w"}}`],
    ['liquidjs', `{{ model.name\n | textbox: title: 'a, "b") }}',\n data-x: "(1(1", class: 'w' }}`],
  ])('with brackets, quotes, comments and expressions in %s: %#', (name, source) => {
    expect(render(name, source)).toBe(
      w.name.textbox({ title: 'a, "b") }}', 'data-x': '(1(1', class: 'w' }).html,
    );
  });

  test.each([
    ['nunjucks', '{{ model.name.textbox(more, id="a") }}'],
    ['ejs', "<%- model.name.textbox({ ...more, id: 'a' }) %>"],
    ['eta', "<%~ it.model.name.textbox({ ['si' + 'ze']: 3, id: 'a' }) %>"],
    ['handlebars', '{{textbox model.name more id="a"}}'],
    ['liquidjs', '{{ model.name | textbox: more, id: "a" }}'],
  ])('with attributes whose names are not known in %s', (name, source) => {
    expect(render(name, source)).toBe(w.name.textbox({ size: 3, id: 'a' }).html);
  });

  test('with objects that end together in Nunjucks', () => {
    expect(render('nunjucks', '{{ model.plan.select(choices={"All": {"b": "B"}}) }}')).toBe(
      w.plan.select({ choices: { All: { b: 'B' } } }).html,
    );
  });

  test('with the text of a macro in Nunjucks', () => {
    const source = '{% macro star(text) %}{{ text }}<b>*</b>{% endmacro %}{{ model.name.label(star("<")) }}';
    expect(render('nunjucks', source)).toBe('<label for="name">&lt;<b>*</b></label>');
  });
});

describe('what is not a call stays', () => {
  test.each([
    [
      'nunjucks',
      '{# {{ model.a.textbox( }} #}{% raw %}{{ model.a.textbox() }}{% raw %}{% endraw %}{{ model.a.hidden() }}{% endraw %}',
    ],
    [
      'nunjucks',
      '{% verbatim %}{{ model.a.textbox() }}{% endverbatim %}{{ "{{ model.a.textbox() }}" }}{% set a = "%}{{ model.a.textbox() }}" %}',
    ],
    [
      'nunjucks',
      'model.a.textbox() {{ model.a.textbox }} {{ model.a.trim() }} {{ model.a.files() }} {{ model.warnings() }} {{ date.format("L") }} {{ a.b.file() + 1 }}',
    ],
    [
      'ejs',
      '<%# model.a.textbox() %><%%= model.a.textbox() %><% model.a.textbox() %><%= console.error("x") %><%= flash.info(a).b %>',
    ],
    ['eta', '<% /* <%= it.model.a.textbox() %> */ %><%= "<%= it.model.a.textbox() %>" %><%= it.error() %>'],
    [
      'handlebars',
      '{{! textbox model.a }}{{!-- }} {{textbox model.a}} --}}\\{{textbox model.a}}{{{{raw}}}}{{textbox model.a}}{{{{/raw}}}}',
    ],
    [
      'handlebars',
      '{{label}} {{error.text}} {{#select model.a}}{{/select}} {{label "text"}} {{t "{{textbox model.a}}"}}',
    ],
    [
      'liquidjs',
      '{% comment old %}{{ model.a | textbox }}{% endcomment %}{%- raw -%}{{ model.a | textbox }}{%- endraw -%}',
    ],
    [
      'liquidjs',
      '{% # model.a | textbox %}{{ model.a | upcase }}{{ "{{ model.a | textbox }}" }}{{ model.label }}',
    ],
    ['liquidjs', '{{ model.a | format: ("L" | textbox) }}'],
    [
      'nunjucks',
      `{{ a | replace(r/'/g, "") }}{% if r/["}]\\/{/.test(a) %}{{ a | replace(r/[/, "") }}{% endif %}`,
    ],
    ['nunjucks', `{{ per/2 }} it's {{ a/r }}`],
    ['eta', `<% const words = it.a.split(/'/);\nconst comma = ','; %>`],
    ['ejs', `<%= a.replace(/'/g, "") %><% if (/"/.test(a)) { } %>`],
    ['handlebars', `{{a.[it's]}}{{t [5"]}}`],
  ])('in %s: %s', (name, source) => {
    const engine = engineNamed(name);
    const call = writeCall(engine, ['name', 'hidden']);
    expect(engine.dialect.preprocess(source + call)).toBe(source + engine.dialect.preprocess(call));
  });

  test('as do the calls on other variables than `models`', () => {
    const source = '{{ flash.error() }}{{ user.photo.file() }}';
    expect(engineNamed('nunjucks').dialect.preprocess(source, { models: ['form'] })).toBe(source);
  });
});

describe('white space beside a call is trimmed as beside any output', () => {
  test.each([
    ['nunjucks', '{{- @ -}}', {}],
    ['nunjucks', '{{ @ }}', { trimBlocks: true, lstripBlocks: true }],
    ['ejs', '<%- @ -%>', {}],
    ['ejs', '<%- @ _%>', {}],
    ['ejs', '<%- @ %>', { rmWhitespace: true }],
    ['eta', '<%~ @ %>', {}],
    ['eta', '<%_ ~ @ _%>', {}],
    ['eta', '<%~ @ %>', { autoTrim: 'slurp' }],
    ['handlebars', '{{~@~}}', {}],
    ['handlebars', '{{~{@}~}}', {}],
    ['handlebars', '{{@}}', {}],
    ['liquidjs', '{{- @ -}}', {}],
    ['liquidjs', '{{ @ }}', { trimTagLeft: true, trimTagRight: true }],
    ['liquidjs', '{{ @ }}', { trimOutputLeft: true, trimOutputRight: true }],
  ])('%s %s %j', (name, shape, config) => {
    const engine = engineNamed(name);
    const page = (code) => engine.create({}, false, config)(`a\n  ${shape.replace('@', code)}\n  b`);
    for (const [path, kind, markup] of [
      ['name', 'textbox', w.name.textbox()],
      ['items[1].qty', 'error', w.items[1].qty.error()],
      ['name', 'error', w.name.error()],
      ['', 'info', w.info()],
    ]) {
      const code = writeCall(engine, [path, kind]).replace(/^(?:\{\{|<%=)|(?:\}\}|%>)$/g, '');
      const expected = page(engine.variable('html'))({ html: markup.html });
      expect([page(code)(data), page(`${code}\n`)(data)]).toEqual([expected, expected]);
    }
  });
});

describe.each(['\n', '\r\n'])("the engine's errors keep their line, with %j", (lineBreak) => {
  test.each([
    ['nunjucks', '{{ model.a.textbox(\ntitle="a\nb"\n) }}\n{% wrong %}', /Line 5,/],
    ['ejs', '<%- model.name.textbox({\ntitle: "a\\nb",\n\n}) %>\n<%= wrong %>', />> 5\| <%= wrong/],
    ['eta', '<%~ it.model.a.textbox({\ntitle: "a\\nb",\n\n}) %>\n<%= wrong %>', />> 5\| <%= wrong/],
    ['handlebars', '{{textbox model.a\ntitle="a\nb"\n}}\n{{wrong}}', /"wrong" not defined.* 5:2/],
    ['liquidjs', '{{ model.a | textbox:\ntitle: "a\nb"\n}}\n{{ wrong }}', /wrong, line:5/],
  ])('in %s', (name, source, where) => {
    expect(() => render(name, source.replaceAll('\n', lineBreak), { debug: name === 'eta' })).toThrow(where);
  });
});

describe('a malformed call names its file, line and column', () => {
  test.each([
    ['nunjucks', '{{ model.a.textbox(size=1 }}', '19: this "(" is never closed'],
    ['nunjucks', '{{ model.a.textbox(title="a) }}', '26: this " is never closed'],
    ['nunjucks', '{{ model.a.textbox(size=[1) }}', '27: unexpected ")"'],
    ['nunjucks', '{{ model.a.textbox(size=) }}', '24: a value is missing'],
    ['nunjucks', '{{ model.a.textbox(a=1,, b=2) }}', '24: unexpected ","'],
    ['nunjucks', '{{ model.a.textbox(a=1 b=2) }}', '25: a comma is missing'],
    ['nunjucks', '{{ model.a.textbox("x") }}', '20: textbox: expected attributes with names'],
    ['nunjucks', '{{ model.a.textbox()', '1: this tag is never closed'],
    ['nunjucks', '{{ model.a.radio() }}', '4: radio: choices is missing'],
    ['nunjucks', '{{ model.a.texbox() }}', '4: there is no widget "texbox"; did you mean "textbox"?'],
    [
      'nunjucks',
      '{{ model.a.multiple_checkbox(choices=b) }}',
      '4: there is no widget "multiple_checkbox"; did you mean "multipleCheckbox"?',
    ],
    ['nunjucks', '{{ model.a.format("L".textbox() }}', '18: this "(" is never closed'],
    ['nunjucks', '{{ model.a[0.textbox() }}', '11: this "[" is never closed'],
    ['ejs', '<%- model.a.textbox({ size: 1 ) %>', '31: unexpected ")"'],
    ['ejs', "<%- model.a.textbox({ 'a b': 1 }) %>", '5: textbox: "a b" is not a valid attribute name'],
    ['ejs', '<%- model.a.textbox({ a: 1 b: 2 }) %>', '28: a comma is missing'],
    ['eta', '<%~ it.model.a.textbox({ size 1 }) %>', '26: expected name: value'],
    ['eta', '<%~ it.model.a.textbox()) %>', '25: unexpected ")"'],
    ['handlebars', '{{textbox model.a size=(add 1}}', '24: this "(" is never closed'],
    ['handlebars', '{{textbox model.a size=}}', '23: a value is missing'],
    ['liquidjs', '{{ model.a | textbox size: 1 }}', '22: a colon is missing'],
    ['liquidjs', '{{ model.a | textbox: a: "x" b: 2 }}', '30: a comma is missing'],
    ['liquidjs', '{{ model.a | textbox: size: 1, 2 }}', '32: expected a name'],
  ])('%s: %s', (name, source, problem) => {
    const preprocess = () =>
      engineNamed(name).dialect.preprocess(`<form>\r\n\n${source}`, { filename: 'a.html' });
    expect(preprocess).toThrow(TemplateError);
    expect(preprocess).toThrow(`a.html:3:${problem}`);
  });
});

describe.each(engines)('the call parser of $name', (engine) => {
  const pieces = fc.constantFrom(
    ...`( ) [ ] { } {{ }} {% %} {# #} <% %> , . ?. ... | = : ; - ~ " ' \` \${ \\ / /* */ // r/ @ a 1 "b" 'c' é model format textbox label choices class id raw inline`.split(
      ' ',
    ),
    ...[' ', ' ', '\n', '\r\n'],
  );
  const calls = [
    ['a', 'textbox', { class: 'b', format: 'L' }],
    ['items[0].b', 'radio', { choices: [] }],
    ['a', 'label', { text: 'A' }],
  ].map((call) => writeCall(engine, call));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), pieces), { maxLength: 5 });

  test('property: a damaged call gives a template with the same lines, or an error at a place in it', () =>
    holds([fc.constantFrom(...calls), edits], (call, changes) => {
      const source = changes.reduce(
        (text, [at, cut, piece]) =>
          text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
        call,
      );
      const lines = source.split(/\r\n?|\n/);
      let output;
      try {
        output = engine.dialect.preprocess(source);
      } catch (error) {
        expect(error).toBeInstanceOf(TemplateError);
        expect(error.message).not.toMatch(/Cannot read|is not a function|is not iterable|undefined/);
        return expect(error.column).toBeLessThanOrEqual(lines[error.line - 1].length);
      }
      expect(output.split('\n').length).toBe(source.split('\n').length);
    }));

  test('property: a call means the same however it is spaced, and whatever its strings hold', () => {
    const text = fc.array(pieces, { maxLength: 5 }).map((parts) => parts.join(''));
    const compile = engine.create();
    holds(
      [text, text, fc.constantFrom('', ' ', '\n', '\r\n\t')],
      (label, title, space) => {
        // A Handlebars string cannot end in a backslash.
        const code = (value) => `${space}${engine.quoted(`${value}.`)}${space}`;
        const source = engine.write({
          path: 'name',
          widget: 'label',
          text: code(label),
          attributes: [
            ['title', code(title)],
            ['class', code(title)],
          ],
        });
        const expected = w.name.label(`${label}.`, { title: `${title}.`, class: `${title}.` }).html;
        expect(compile(source)(data)).toBe(expected);
        const output = engine.dialect.preprocess(source);
        expect(output.split('\n').length).toBe(source.split('\n').length);
        expect(engine.dialect.preprocess(output)).toBe(output);
      },
      100,
    );
  });
});
