// Random schemas, each with a value and a page for it: as blank HTML, and as calls of widgets.
import fc from 'fast-check';
import { escapeHtml } from '../../src/html/escape.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { catalogueTags } from '../../scripts/messages/po-files.js';

const one = fc.constantFrom;
const record = (fields) => fc.record(fields, { noNullPrototype: true });

/** A part of a form. `html` and `widgets` write its controls for a value. */
const part = (label, validator, values, html, widgets) => ({
  validator,
  values,
  html,
  widgets,
  [fc.toStringMethod]: () => label,
});

const input = (label, validator, values, type) =>
  part(
    `${label} in ${type}`,
    validator,
    values,
    (name) => `<input type="${type}" step="any" name="${name}">`,
    (w) => w.textbox({ type }),
  );

/** A validator with each of some options, in a text control and in a typed one. */
const typed = (name, options, values, type) =>
  fc
    .tuple(one(...options), fc.boolean(), one('text', 'hidden', type, type))
    .map(([own, localized, control]) =>
      input(
        `${name}(${fc.stringify({ ...own, localized })})`,
        f[name]({ ...own, localized }),
        fc.option(values, { freq: 9 }),
        control,
      ),
    );

const day = fc.integer({ min: -25_000, max: 40_000 }).map((count) => new Date(count * 86_400_000));
const instant = fc.oneof(
  fc.nat().map((n) => new Date(n * 997)),
  fc.nat(30_000_000).map((minutes) => new Date(minutes * 60_000)),
  // In Berlin, this hour is there twice.
  one(new Date('2024-10-27T00:30Z'), new Date('2024-10-27T01:30Z')),
);
const time = record({ hour: fc.nat(23), minute: fc.nat(59), second: one(0, 7) });
const digits = fc.stringMatching(/^-?[1-9]\d{0,6}\.\d{0,3}[1-9]$/);
const CHOICES = ['a', 'R&D', 'two\nlines', 2];
const boxes = (type, name) =>
  CHOICES.map((choice) => `<input type="${type}" name="${name}" value="${escapeHtml(String(choice))}">`).join(
    '',
  );
const options = ['', ...CHOICES].map((choice) => `<option value="${escapeHtml(String(choice))}">`).join('');
const choice = f.oneOf(CHOICES);
const checkbox = part(
  'bool',
  f.bool(),
  fc.boolean(),
  (name) => `<input type="checkbox" name="${name}" value="yes">`,
  (w) => w.checkbox(),
);
const DATE_PARTS = ['day', 'month', 'year'];

const single = fc.oneof(
  typed('int', [{}], fc.integer(), 'number'),
  typed('number', [{}], digits.map(Number), 'number'),
  typed('decimal', [{}], fc.oneof(digits, one('1.125')), 'number'),
  typed('bigint', [{}], fc.bigInt(), 'number'),
  typed('dateConverter', [{}, { monthStyle: 'dmy' }, { monthStyle: 'iso' }], day, 'date'),
  typed(
    'dateConverter',
    [{ acceptDay: false }],
    fc.nat(900).map((month) => new Date(Date.UTC(1950, month))),
    'month',
  ),
  typed(
    'timeConverter',
    [{}, { useAmpm: true }, { preferAmpm: true }, { useSeconds: true }],
    fc.oneof(
      time,
      time.map((at) => ({ ...at, millisecond: 340 })),
    ),
    'time',
  ),
  typed(
    'dateTimeConverter',
    [{}, { timeZone: 'Europe/Berlin' }, { timeZone: ({ zone }) => zone, disambiguation: 'earlier' }],
    instant,
    'datetime-local',
  ),
  one(
    input('string', f.string(), fc.string({ unit: 'grapheme' }), 'text'),
    input('email', f.email(), one('a@example.com', null), 'email'),
    input(
      'a checked date',
      f.pipe(
        f.dateConverter(),
        f.dateValidator(),
        f.check(() => true),
      ),
      day,
      'date',
    ),
    part(
      'lines',
      f.string(),
      fc.string({ unit: one('\n', 'a', ' ', '<') }),
      (name) => `<textarea name="${name}"></textarea>`,
      (w) => w.textarea(),
    ),
    part(
      'select',
      choice,
      one(null, ...CHOICES),
      (name) => `<select name="${name}">${options}</select>`,
      (w) => w.select({ choices: ['', ...CHOICES] }),
    ),
    part(
      'radios',
      choice,
      one(...CHOICES),
      (name) => boxes('radio', name),
      (w) => w.radio({ choices: CHOICES }),
    ),
    part(
      'dateParts',
      f.dateParts(),
      fc.option(day),
      (name) => DATE_PARTS.map((key) => `<input name="${name}.${key}">`).join(''),
      (w) => DATE_PARTS.map((key) => w[key].textbox()).join(''),
    ),
  ),
);

const ticks = one(
  checkbox,
  part(
    'boxes',
    f.forEach(choice),
    fc.subarray(CHOICES),
    (name) => `<input type="hidden" name="${name}">${boxes('checkbox', name)}`,
    (w) => w.multipleCheckbox({ choices: CHOICES }),
  ),
);

/** Its controls are those of the parts that a value has. */
const holding = (label, validator, values, partAt) =>
  part(
    label,
    validator,
    values,
    (name, value) =>
      Object.keys(value)
        .map((key) =>
          partAt(key, value).html(
            Array.isArray(value) ? `${name}[${key}]` : [name, key].filter(Boolean).join('.'),
            value[key],
          ),
        )
        .join(''),
    (w, value) =>
      Object.keys(value)
        .map((key) => partAt(key, value).widgets(w[key], value[key]))
        .join(''),
  );

const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
const group = (fields) =>
  holding(
    fc.stringify(fields),
    f.schema(mapValues(fields, ({ validator }) => validator)),
    record(mapValues(fields, ({ values }) => values)),
    (key) => fields[key],
  );
const list = (item) =>
  holding(
    `[${fc.stringify(item)}]`,
    f.forEach(item.validator),
    fc.array(item.values, { maxLength: 3 }),
    () => item,
  );

/** Both branches have a field of one name. */
function union([a, b]) {
  const tag = input('tag', undefined, undefined, 'hidden');
  const validator = f.taggedUnion('by', { a: f.schema({ x: a.validator }), b: f.schema({ x: b.validator }) });
  const values = fc.oneof(record({ by: one('a'), x: a.values }), record({ by: one('b'), x: b.values }));
  return holding(`union(${fc.stringify([a, b])})`, validator, values, (key, { by }) =>
    key === 'by' ? tag : { a, b }[by],
  );
}

const { any } = fc.letrec((tie) => ({
  // Each group has a control that is always sent, or a blank row could not be told from none.
  any: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: single },
    record({ a: tie('any'), b: single, c: ticks }).map(group),
    record({ a: single, rows: tie('any').map(list) }).map(group),
    fc.tuple(single, single).map(union),
  ),
}));

const locales = ['en', 'en-GB', 'de-CH', 'ar-EG', ...catalogueTags()].map((tag) => createLocale(tag));

export const editCases = fc
  .tuple(
    record({ first: any, second: any, third: ticks }).map(group),
    fc.boolean(),
    fc.nat(locales.length - 1),
  )
  .chain(([form, strict, at]) =>
    form.values.map((value) => ({
      schema: form.validator.with({ strict }),
      value,
      state: { locale: locales[at], zone: 'Europe/Berlin' },
      blankPage: form.html('', value),
      byWidgets: (w) => form.widgets(w, value),
      [fc.toStringMethod]: () => fc.stringify({ form, strict, locale: locales[at].tag, value }),
    })),
  );
