import { describe, expect, test } from '@jest/globals';
import { createLocale } from '../../src/i18n/index.js';
import { FORM_ERROR } from '../../src/index.js';
import * as r from '../../src/rules/index.js';
import { bind, errorsOf, INVALID, REQUIRED } from './support.js';

const locale = createLocale('de', { messages: { [REQUIRED]: 'Pflichtfeld', Unauthorized: 'Kein Zugang' } });

class Credential {
  username = '';
  password = '';
}

const credential = r.modelValidator({
  username: [r.required, r.length({ max: 10 })],
  password: [r.required, r.length({ min: 8, max: 12 })],
});

describe('modelValidator', () => {
  test.each([
    new Credential(),
    { username: '', password: '' },
    new Map([['username', '']]),
    Object.create(null),
  ])('checks %p', (model) => {
    expect(errorsOf(credential, model)).toEqual({ username: [REQUIRED], password: [REQUIRED] });
  });

  test('stop: false reports every rule of a field', () => {
    expect(errorsOf(credential, new Credential(), { stop: false }).password).toEqual([
      REQUIRED,
      'Please use at least 8 characters',
    ]);
  });

  test('adds to the errors, and answers only for this call', () => {
    const errors = { username: ['Taken'] };
    expect(credential.validate({ username: 'ada', password: '12345678' }, errors)).toBe(true);
    expect(credential.validate({ username: '', password: '12345678' }, errors)).toBe(false);
    expect(errors).toEqual({ username: ['Taken', REQUIRED] });
  });

  test('nests, with errors keyed by path', () => {
    const registration = r.modelValidator({ credential, spare: credential, team: r.iterator(credential) });
    const member = { username: 'ada', password: '' };
    expect(errorsOf(registration, { credential: member, spare: null, team: [null, member] })).toEqual({
      'credential.password': [REQUIRED],
      'team[1].password': [REQUIRED],
    });
  });

  test('takes the locale per call, and keeps nothing between calls', () => {
    expect(Object.isFrozen(credential)).toBe(true);
    expect(errorsOf(credential, {}, { locale }).username).toEqual(['Pflichtfeld']);
    expect(errorsOf(credential, {}).username).toEqual([REQUIRED]);
  });

  test('reads getters, but not what every object inherits', () => {
    class Person {
      get name() {
        return 'Ada';
      }
    }
    const validator = r.modelValidator({ name: r.required, toString: r.required, ['__proto__']: r.required });
    expect(Object.keys(errorsOf(validator, new Person()))).toEqual(['toString', '__proto__']);
  });

  test('rules under FORM_ERROR check the model as a whole', () => {
    const stay = r.modelValidator({ [FORM_ERROR]: r.must(({ from, to }) => from < to) });
    expect(errorsOf(stay, { from: 2, to: 1 })).toEqual({ [FORM_ERROR]: [INVALID] });
    expect(errorsOf(r.modelValidator({ stay }), { stay: { from: 2, to: 1 } })).toEqual({ stay: [INVALID] });
  });

  test.each([null, 'text', 5, []])('%p is no model', (model) => {
    expect(Object.keys(errorsOf(credential, model))).toEqual([FORM_ERROR]);
  });

  test('async rules need validateAsync, and keep their order', async () => {
    const validator = r.modelValidator({
      name: [r.must(async (name) => name !== 'ada', { message: 'Taken' }), r.length({ min: 5 })],
      tags: r.iterator(r.or(async () => false, r.required)),
      city: r.required,
    });
    const [model, errors] = [{ name: 'ada', tags: ['a', ''], city: '' }, {}];
    expect(await validator.validateAsync(model, errors)).toBe(false);
    expect(Object.entries(errors)).toEqual([
      ['name', ['Taken']],
      ['tags[1]', [INVALID, REQUIRED]],
      ['city', [REQUIRED]],
    ]);
    expect(() => validator.validate(model, {})).toThrow('validateAsync');
    await expect(validator.validateAsync(model, {}, { signal: AbortSignal.abort() })).rejects.toThrow(
      'aborted',
    );
  });
});

describe('the guestbook', () => {
  class Greeting {
    id = 0;
    createdOn = new Date(0);
    author = '';
    message = '';
  }
  const greeting = r.modelValidator({
    author: [r.length({ max: 20 })],
    message: [r.required, r.length({ min: 5, max: 512 })],
  });

  test.each([
    ['', 'Hello', {}],
    ['a'.repeat(20), 'm'.repeat(512), {}],
    ['a'.repeat(21), '', { author: ['Please use at most 20 characters'], message: [REQUIRED] }],
    ['Ada', 'Hi', { message: ['Please use at least 5 characters'] }],
    ['Ada', 'm'.repeat(513), { message: ['Please use at most 512 characters'] }],
  ])('post %#', (author, message, errors) => {
    const model = new Greeting();
    const form = new FormData();
    for (const [name, value] of Object.entries({ author, message, id: '7', _x: 'token' }))
      form.set(name, value);
    expect(bind(model, form, { only: ['author', 'message'] })).toEqual({});
    expect(errorsOf(greeting, model)).toEqual(errors);
    expect({ ...model }).toEqual({ id: 0, createdOn: new Date(0), author, message });
  });
});

describe('ValidationContext', () => {
  const user = r.modelValidator({ name: [r.required] });

  test('serves a service that extends it', () => {
    class Service extends r.ValidationContext {
      signIn(model) {
        if (this.validate(model, user)) this.error('Unauthorized');
      }
    }
    const service = new Service();
    service.signIn({ name: '' });
    service.locale = locale;
    service.signIn({ name: 'ada' });
    service.error('Only {n} left', 'qty', { n: 1000 });
    expect(service.errors).toEqual({
      name: [REQUIRED],
      [FORM_ERROR]: ['Kein Zugang'],
      qty: ['Only 1.000 left'],
    });
  });

  test('shares errors, and passes its state on', async () => {
    const errors = {};
    const context = new r.ValidationContext({ errors, locale, role: 'guest' });
    const model = { name: '', price: 0, id: 1 };
    expect(context.tryUpdateModel(model, { price: '1,5', id: '2' }, { except: ['id'] })).toBe(true);
    expect(model).toEqual({ name: '', price: 1.5, id: 1 });
    const validator = r.modelValidator({ name: [r.required, async (_, { state }) => state.role] });
    expect(await context.validateAsync(model, validator, { stop: false })).toBe(false);
    expect(errors).toEqual({ name: ['Pflichtfeld', 'guest'] });
  });
});

describe('checker', () => {
  test('runs the rules of the given fields only', () => {
    const check = r.checker(
      r.modelValidator({ a: r.compare({ equal: 'b' }), c: (value) => value.length > 0 }),
    );
    expect(check.error({ a: 1, b: 1 })).toBeUndefined();
    expect(check.error({ a: 1, b: 2 })).toBe('The two entries do not match');
    expect(() => check.error({ typo: 1 })).toThrow('no rules for the fields [typo]');
  });

  test('takes the options of validate', () => {
    expect(r.checker(credential, { stop: false, locale }).errors({ password: '' })).toEqual({
      password: ['Pflichtfeld', 'Please use at least 8 characters'],
    });
  });
});
