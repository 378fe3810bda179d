// Rows and lists keep their places.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { render } from '../../src/htmlfill/index.js';
import * as f from '../../src/index.js';
import { submission } from '../htmlfill/oracle.js';
import { modes } from '../support/modes.js';
import { codes } from '../support/outcome.js';
import { holds } from '../support/property.js';

const q = (text) => new URLSearchParams(text);
const line = f.schema({ sku: f.string({ min: 1 }), qty: f.int({ notEmpty: true }) });
const size = f.oneOf(['S', 'M']);
const untouched = new File([], '', { type: 'application/octet-stream' });
const formOf = (...entries) => entries.reduce((form, entry) => (form.append(...entry), form), new FormData());

describe.each(modes)('%s', (_, mode) => {
  /** The value of the field `r`, or the codes of what is wrong. */
  const read = (r, form, options?) => {
    const schema = mode(f.schema({ r }, options));
    const sent = typeof form === 'string' ? q(form) : form;
    const result = schema.validate(sent);
    return result.ok ? result.value.r : codes(schema, sent);
  };

  describe('unnumbered rows', () => {
    const tickLast = f.forEach(f.schema({ id: f.int(), on: f.bool() }));
    const tickFirst = f.forEach(f.schema({ on: f.bool(), id: f.int() }));
    const ticked = (rows, form) =>
      read(rows, form.replaceAll(/\b(?=[a-z])/g, 'r[].')).flatMap(({ id, on }) => (on ? [id] : []));

    test.each([
      [tickLast, 'id=1&id=2&id=3&on=1', [3]],
      [tickLast, 'id=1&on=1&id=2', [1]],
      [tickFirst, 'id=1&on=1&id=2', [2]],
      // The form itself shows on which side its ticks stand.
      [tickLast, 'on=1&id=1&id=2&on=1&id=3', [1, 3]],
      [tickFirst, 'id=1&on=1&id=2&id=3&on=1', [1, 3]],
      // A hidden input stands before each box.
      [tickLast, 'id=1&on=0&id=2&on=0&on=1&id=3&on=0', [2]],
      [tickFirst, 'on=0&id=1&on=0&on=1&id=2&on=0&id=3', [2]],
      // Each name comes equally often.
      [tickLast, 'id=1&id=2&on=1&on=0', [1]],
    ])('a tick stays on its row (%#)', (rows, form, expected) =>
      expect(ticked(rows, form)).toEqual(expected),
    );

    test('each row keeps its own list, with or without brackets', () => {
      const guests = f.forEach(f.schema({ name: f.string(), diet: f.forEach(f.string()) }));
      for (const diet of ['r[].diet[]', 'r[].diet'])
        expect(read(guests, `r[].name=A&r[].name=B&${diet}=x&${diet}=y`).map((row) => row.diet)).toEqual([
          [],
          ['x', 'y'],
        ]);
    });

    test('rows in rows are told apart within each', () => {
      const days = f.forEach(f.schema({ day: f.int(), slots: tickLast }));
      expect(
        read(days, 'r[].day=1&r[].slots[].id=1&r[].day=2&r[].slots[].id=2&r[].slots[].id=3&r[].slots[].on=1'),
      ).toEqual([
        { day: 1, slots: [{ id: 1, on: false }] },
        {
          day: 2,
          slots: [
            { id: 2, on: false },
            { id: 3, on: true },
          ],
        },
      ]);
    });

    test('a flat object has lost the order, and so is refused where that is needed', () => {
      const options = { preValidators: [f.nestedVariables()] };
      expect(read(tickLast, { 'r[].id': ['1', '2'], 'r[].on': '1' }, options)).toEqual({
        r: 'ambiguousRows',
      });
      expect(read(tickLast, { 'r[].id': ['1', '2'], 'r[].on': ['0', '1'] }, options)[1]).toEqual({
        id: 2,
        on: true,
      });
    });
  });

  describe('numbered checkboxes', () => {
    test.each([
      [f.forEach(f.bool()), 'r[2]=1', [false, false, true]],
      [f.forEach(f.bool(), { min: 4 }), 'r[0]=1', [true, false, false, false]],
      [f.forEach(f.bool(), { min: 2 }), 'r[]=1', { r: 'tooShort' }],
      [f.forEach(f.bool(), { max: 2 }), 'r[2]=1', { r: 'tooLong' }],
      [f.forEach(f.forEach(f.bool())), 'r[1][1]=1', [[], [false, true]]],
      [f.forEach(f.schema({ on: f.bool() })), 'r[1].on=1', [{ on: false }, { on: true }]],
      [f.forEach(f.schema({ sizes: f.forEach(size) })), 'r[1].sizes=M', [{ sizes: [] }, { sizes: ['M'] }]],
      [f.forEach(f.accepted()), 'r[1]=1', { 'r[0]': 'empty' }],
      // A row with a text box is always sent, so a gap is a row that was removed.
      [f.forEach(f.schema({ on: f.bool(), n: f.int() })), 'r[5].n=1', [{ on: false, n: 1 }]],
      [f.forEach(f.bool()), 'r[999999999]=1', { r: 'tooManyFields' }],
    ])('keep their places (%#)', (list, form, expected) => expect(read(list, form)).toEqual(expected));

    test('all lists of a form share its limit', () => {
      const grid = f.forEach(f.forEach(f.bool()));
      expect(read(grid, 'r[0][59]=1&r[1][59]=1', { limits: { fields: 100 } })).toEqual({
        'r[1]': 'tooManyFields',
      });
    });
  });

  test.each([
    [f.forEach(size, { max: 1 }), 'r[]=&r[]=M', ['M']],
    [f.forEach(size), 'r=M&r=', ['M']],
    [f.forEach(size), 'r=&r[0]=M', ['M']],
    [f.forEach(f.pipe(size, f.check(Boolean))), 'r[]=&r[]=X', { 'r[1]': 'notIn' }],
    [f.forEach(size, { min: 1 }), 'r[]=', { r: 'tooShort' }],
    [f.forEach(size, { notEmpty: true }), 'r[]=', { r: 'empty' }],
    [f.forEach(size), 'r[0]=&r[1]=M', [null, 'M']],
    [f.forEach(f.string()), 'r[]=&r[]=M', ['', 'M']],
    [f.forEach(f.optional(f.int())), 'r[]=&r[]=1', [null, 1]],
    [f.forEach(f.file(), { min: 1 }), formOf(['r[]', untouched]), { r: 'tooShort' }],
    [f.forEach(f.fileUploadKeeper()), formOf(['r[0].upload', untouched], ['r[0].static', '']), []],
    [
      f.forEach(f.optional(line), { max: 1 }),
      'r[0].sku=&r[0].qty=&r[1].sku=A&r[1].qty=2',
      [{ sku: 'A', qty: 2 }],
    ],
    [f.forEach(f.optional(line), { min: 1 }), 'r[0].sku=&r[0].qty=', { r: 'tooShort' }],
    [f.forEach(f.optional(line)), 'r[0].sku=&r[0].qty=&r[4].sku=A&r[4].qty=', { 'r[4].qty': 'empty' }],
  ])('what stands for nothing is no item, and a blank control keeps its place (%#)', (list, form, expected) =>
    expect(read(list, form)).toEqual(expected),
  );

  describe('an error names the row that was sent', () => {
    const rows = f.forEach(f.optional(line));
    const sent = 'r[1].sku=&r[1].qty=&r[3].sku=A&r[3].qty=1&r[7].sku=B&r[7].qty=2';
    const second = f.defineValidator({ validateValue: (_, { fail }) => fail('invalid', {}, [1, 'sku']) });
    const copy = f.wrapper({ convertToValue: (list) => list.map((row) => ({ ...row })) });

    test.each([
      ['a step after the list', f.pipe(rows, second)],
      ['a step after a copy of it', f.pipe(rows, copy, second)],
      ['a pipe in a pipe', f.pipe(rows, f.pipe(f.check(Boolean), second))],
      ['a second list', f.pipe(rows, f.forEach(line.extend({ sku: f.oneOf(['A'], { hideList: true }) })))],
    ])('from %s', (_, r) => expect(read(r, sent)).toEqual({ 'r[7].sku': 'invalid' }));

    test('from a form-wide check, a step after the schema, and an async one', async () => {
      const check = f.check(() => false, 'No', { field: 'r[1].sku' });
      expect(read(rows, sent, { chainedValidators: [check] })).toEqual({ 'r[7].sku': 'invalid' });
      const later = f.simpleFormValidator(async () => ({ r: [null, { sku: 'No' }] }));
      const result = await mode(f.pipe(f.schema({ r: rows }), later)).validateAsync(q(sent));
      expect(result.errors).toEqual({ 'r[7].sku': ['No'] });
    });
  });

  describe('unique', () => {
    test.each([
      [f.forEach(f.int(), { unique: true }), ['1', ' 1', 2, 1], { 'r[1]': 'duplicate', 'r[3]': 'duplicate' }],
      [f.forEach(f.firstOf(f.int({ strict: true }), f.string()), { unique: true }), [1, '1'], [1, '1']],
      [f.forEach(f.dateConverter(), { unique: true }), ['2020-01-02', '1/2/2020'], { 'r[1]': 'duplicate' }],
      [
        f.forEach(f.record(f.int()), { unique: true }),
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
        { 'r[1]': 'duplicate' },
      ],
      [f.forEach(f.int(), { unique: true }), ['', ''], [null, null]],
      [
        f.forEach(f.email(), { unique: (text) => text.toLowerCase() }),
        ['a@x.org', 'A@x.org'],
        { 'r[1]': 'duplicate' },
      ],
    ])('compares by content (%#)', (list, r, expected) => expect(read(list, { r })).toEqual(expected));

    test('marks the field of the later row, while another row is still invalid', () => {
      const form = 'r[0].sku=A&r[0].qty=1&r[2].sku=B&r[2].qty=x&r[5].sku=A&r[5].qty=3';
      expect(read(f.forEach(line, { unique: 'sku' }), form)).toEqual({
        'r[2].qty': 'integer',
        'r[5].sku': 'duplicate',
      });
    });
  });
});

test('unique names a field that the rows lack, and is in JSON Schema where that can say it', () => {
  expect(() => f.forEach(line, { unique: 'skew' })).toThrow('no field "skew"');
  const described = (item) => f.toJsonSchema(f.forEach(item, { unique: true })).uniqueItems;
  expect([described(f.int({ notEmpty: true })), described(f.int())]).toEqual([true, undefined]);
});

test('property: a page of unnumbered rows gives its value, is refilled as it was sent, and marks the right row', () => {
  const fields = { on: f.bool(), diet: f.forEach(size) };
  const controls = {
    on: '<input type="checkbox" name="r[].on" value="1">',
    diet: '<input type="checkbox" name="r[].diet[]" value="S"><input type="checkbox" name="r[].diet[]" value="M">',
  };
  const row = fc.record(
    { kind: fc.constantFrom('km', 'sum'), n: fc.nat(9), on: fc.boolean(), diet: fc.subarray(['S', 'M']) },
    { noNullPrototype: true },
  );
  holds(
    [
      fc.shuffledSubarray(['kind', 'on', 'diet'], { minLength: 3 }),
      fc.array(row, { minLength: 1, maxLength: 4 }),
    ],
    (order, drawn) => {
      // A union's tag is the first of its fields.
      const isUnion = order[0] === 'kind';
      const rows = isUnion ? drawn : drawn.map((each) => ({ ...each, kind: 'km' }));
      const branch = (kind) =>
        f.schema(
          Object.fromEntries(
            order.flatMap((name) =>
              name === 'kind'
                ? [
                    ['kind', f.oneOf([kind])],
                    [kind, f.int()],
                  ]
                : [[name, fields[name]]],
            ),
          ),
        );
      const schema = f.schema({
        r: f.forEach(
          isUnion ? f.taggedUnion('kind', { km: branch('km'), sum: branch('sum') }) : branch('km'),
        ),
      });
      const value = { r: rows.map(({ kind, n, on, diet }) => ({ kind, [kind]: n, on, diet })) };
      const rowHtml = ({ kind }) =>
        order.map((name) => controls[name] ?? `<input name="r[].kind"><input name="r[].${kind}">`).join('');
      const page = `<form>${rows.map((each) => `<p>${rowHtml(each)}`).join('')}</form>`;

      const filled = render(page, value, {}, { schema });
      const sent = new URLSearchParams(submission(filled));
      expect(schema.toValue(sent)).toEqual(value);
      expect(render(page, sent)).toBe(filled);
      const last = rows.length - 1;
      const marked = render(page, sent, { [`r[${last}].${rows[last].kind}`]: 'No' })
        .split('<p>')
        .slice(1);
      expect(marked.map((html) => html.includes('aria-invalid'))).toEqual(rows.map((_, at) => at === last));
    },
  );
});
