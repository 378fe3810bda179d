import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createLocale } from '../../src/i18n/index.js';
import { widget } from '../../src/widgets/index.js';
import { holds } from '../support/property.js';
import { callFactory, engines, writeCall } from './engines.js';
import { callsWith, errorsWith, HOSTILE, inputWith, modelWith, options, schema } from './every-widget.js';

const classes = {
  textbox: 'form-control',
  label: 'form-label',
  invalid: 'is-invalid',
  error: 'invalid-feedback',
};

const situations = (text) => [
  {},
  { errors: {} },
  { errors: errorsWith(text) },
  { errors: errorsWith(text), input: inputWith(text) },
  { schema, locale: createLocale('de') },
  { schema, errors: errorsWith(text), input: Object.fromEntries(inputWith(text)) },
];

function compare(engine, compile, text, asVariables, setup) {
  const calls = callsWith(text);
  const data = {};
  const render = compile(calls.map((call) => writeCall(engine, call, data, asVariables)).join('§'));
  for (const { errors, ...given } of situations(text)) {
    const model = modelWith(text);
    const factory = widget(model, errors, { ...setup, ...given });
    const expected = calls.map((call) => callFactory(factory, call)).join('§');
    expect(render({ ...data, ...given, model, ...(errors && { errors }) }).split('§')).toEqual(
      expected.split('§'),
    );
  }
}

describe.each(engines)('$name gives the bytes of the factory', (engine) => {
  test.each([
    ['plain literals', 'Ada', false, true],
    ['hostile literals', HOSTILE, false, true],
    ['hostile literals, with no auto-escaping', HOSTILE, false, false],
    ['hostile variables', HOSTILE, true, true],
    ['hostile variables, with no auto-escaping', HOSTILE, true, false],
  ])('for %s', (_, text, asVariables, escapes) => {
    compare(engine, engine.create(options, escapes), text, asVariables, options);
  });

  test('with classes and format providers', () => {
    const setup = { ...options, classes, formats: { number: (value) => `${value} units` } };
    compare(engine, engine.create(setup), 'Ada', false, setup);
  });

  test('when the template was preprocessed beforehand', () => {
    const compile = (source) => engine.create(options)(engine.dialect.preprocess(source, options));
    compare(engine, compile, HOSTILE, false, options);
  });

  test('property: for any text in a literal, a value and a message', () => {
    const pieces = fc.constantFrom(
      ...`{{ }} {% %} {# #} <% %> -%> { } " ' \` ~ - é , ( ) | = $& /* //`.split(' '),
      ' ',
      '\\n',
    );
    const compile = engine.create();
    const holdsFor = (text) => {
      const call = ['name', 'textbox', { title: text, class: text }];
      const label = ['name', 'label', { text }];
      const [model, errors] = [{ name: text }, { name: [text] }];
      const html = compile(writeCall(engine, label) + writeCall(engine, call))({ model, errors });
      expect(html).toBe(callFactory(widget(model, errors), label) + callFactory(widget(model, errors), call));
    };
    holds([fc.array(pieces, { maxLength: 6 }).map((parts) => parts.join(''))], holdsFor, 100);
  });
});
