// Whatever a value, a name, a message or a parameter holds, a browser reads it as text.
import { describe, expect, test } from '@jest/globals';
import { parseFragment } from 'parse5';
import * as f from '../../src/index.js';
import { widget } from '../../src/widgets/index.js';
import { engines, writeCall } from './engines.js';
import { callsWith, errorsWith, HOSTILE, inputWith, modelWith, options } from './every-widget.js';

const TEXTS = [
  HOSTILE,
  '</textarea></select></label><img src=x onerror=alert(1)>',
  '" autofocus onfocus="alert(1)',
  '<!--',
];

const nodesOf = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesOf)];
const parse = (html) => nodesOf(parseFragment(html));
const skeleton = (html) =>
  parse(html).map(({ nodeName, attrs = [] }) => [nodeName, ...attrs.map(({ name }) => name)].join(' '));
const attribute = (node, name) => node.attrs.find((found) => found.name === name).value;

const KEYED = {
  nunjucks: (kind, args) => `{{ model[key].${kind}(${args && 'choices=choices'}) }}`,
  ejs: (kind, args) => `<%= model[key].${kind}(${args && '{ choices }'}) %>`,
  eta: (kind, args) => `<%= it.model[it.key].${kind}(${args && '{ choices: it.choices }'}) %>`,
  handlebars: (kind, args) => `{{${kind} model[key] ${args && 'choices=choices'}}}`,
  liquidjs: (kind, args) => `{{ model[key] | ${kind}${args && ': choices: choices'} }}`,
};

describe.each(engines.flatMap((engine) => [true, false].map((escapes) => [engine.name, escapes, engine])))(
  '%s, auto-escaping %s',
  (name, escapes, engine) => {
    const compile = engine.create(options, escapes);

    test('markup changes no element and no attribute of any widget', () => {
      const page = (text) => {
        const data = { model: modelWith(text), errors: errorsWith(text) };
        const render = compile(
          callsWith(text)
            .map((call) => writeCall(engine, call, data, true))
            .join(''),
        );
        return skeleton(render(data) + render({ ...data, input: inputWith(text) }));
      };
      const plain = page('plain');
      for (const text of TEXTS) expect(page(text)).toEqual(plain);
    });

    test.each([...TEXTS, '__proto__', 'constructor'])(
      '%j stays text as a key, a value and a parameter of a message',
      (key) => {
        const model = { [key]: key };
        const { issues } = f.oneOf([key, 'other']).validate(`${key}!`);
        const errors = { [key]: [issues[0].message], [`${key}[0]`]: [issues[0].message] };
        const kinds = [
          ['textbox', ''],
          ['textarea', ''],
          ['multipleCheckbox', 'choices'],
          ['error', ''],
        ];
        const source =
          kinds.map(([kind, args]) => KEYED[name](kind, args)).join('') +
          writeCall(engine, ['', 'errorSummary']);
        const html = compile(source)({ model, key, errors, choices: [key] });
        const w = widget(model, errors);
        expect(html).toBe(
          `${w[key].textbox()}${w[key].textarea()}${w[key].multipleCheckbox({ choices: [key] })}${w[key].error()}${w.errorSummary()}`,
        );

        const nodes = parse(html);
        const inputs = nodes.filter(({ nodeName }) => nodeName === 'input');
        expect(inputs.flatMap((input) => [attribute(input, 'name'), attribute(input, 'value')])).toEqual([
          key,
          key,
          key,
          key,
        ]);
        const { message } = issues[0];
        expect(message).toContain(key.slice(0, 20));
        expect(nodes.flatMap(({ value }) => value ?? [])).toEqual([
          key,
          key,
          message,
          expect.any(String),
          message,
          message,
        ]);
      },
    );

    test('data cannot pass for markup, and an attribute that it names must be valid', () => {
      const fake = JSON.parse('{"html":"<img>","val":"<img>","toHTML":"<img>","string":"<img>"}');
      const data = { model: { a: fake }, errors: { a: [fake] } };
      const calls = [
        ['a', 'label', { text: fake }],
        ['a', 'info'],
        ['a', 'error'],
        ['a', 'textarea'],
      ];
      expect(compile(calls.map((call) => writeCall(engine, call, data)).join(''))(data)).not.toContain(
        '<img',
      );
      const spread = engine.write({
        path: 'a',
        widget: 'textbox',
        text: engine.variable('more'),
        attributes: [],
      });
      expect(() => compile(spread)({ model: {}, more: { '><img': 1 } })).toThrow(
        'not a valid attribute name',
      );
    });
  },
);
