// Random schemas, each with a value of it.
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import * as f from '../../src/index.js';
import { part, single, ticks } from './single-cases.js';

const one = fc.constantFrom;
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value, key)]));
const withoutAbsent = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const KEYS = [
  'a',
  'b',
  'c',
  'hint',
  'a_b',
  'a-1',
  '0',
  'naïve 名',
  'say "hi"',
  'static',
  'elements',
  'constructor',
];

/** Only a field with one name may have a dot or a bracket in its key. */
const DOTTED = [part('int()', f.int(), fc.nat()), part('bool()', f.bool({ ifMissing: true }), fc.boolean())];

function group(fields) {
  return {
    ...part(
      fc.stringify(fields),
      f.schema(mapValues(fields, ({ validator }) => validator)),
      record(mapValues(fields, ({ values }) => values)).map(withoutAbsent),
      (value) => ({
        ...value,
        ...mapValues(fields, ({ plainly }, key) =>
          plainly(Object.hasOwn(value, key) ? value[key] : undefined),
        ),
      }),
    ),
    fields,
  };
}

const list = ([item, options]) =>
  part(
    `forEach(${fc.stringify(item)}, ${fc.stringify(options)})`,
    f.forEach(item.validator, options),
    // A blank is no row where a row is a file, or one of some checkboxes.
    fc
      .array(item.values, { minLength: options.min ?? 0, maxLength: options.max ?? 3 })
      .map((rows) => rows.filter((row) => row !== undefined)),
    (rows) => rows.map(item.plainly),
  );

const tuple = (items) =>
  part(
    `tuple(${fc.stringify(items)})`,
    f.tuple(items.map(({ validator }) => validator)),
    fc.tuple(...items.map(({ values }) => values)),
    (value) => value.map((each, at) => items[at].plainly(each)),
  );

const hasText = (value) =>
  value instanceof Date ||
  value instanceof File ||
  (value && typeof value === 'object'
    ? Object.values(value).some(hasText)
    : !!value && String(value).trim() !== '');

const withLf = (value) =>
  fc.stringify(value instanceof Uint8Array ? new TextDecoder().decode(value) : value).replaceAll('\\r', '');

/** A group that is all blank is left out, and a single field that is left out may come back empty. */
function optional(inner) {
  const blank = inner.validator.validate('');
  const isEmpty = (value) =>
    value === undefined || !hasText(value) || (blank.ok && withLf(value) === withLf(blank.value));
  return part(
    `optional(${fc.stringify(inner)})`,
    f.optional(inner.validator),
    fc.oneof(inner.values, one(undefined)).map((value) => (isEmpty(value) ? undefined : value)),
    (value) => (isEmpty(value) ? undefined : inner.plainly(value)),
  );
}

function union([shared, own, other, control]) {
  const branches = {
    one: group({ x: shared, own }),
    2: group({ x: shared }),
    'the third': group({ x: other ?? shared, more: own }),
    none: group({}),
  };
  return part(
    `union(${fc.stringify({ shared, own, other, control })})`,
    f.taggedUnion(
      'by',
      mapValues(branches, ({ validator }) => validator),
      { control },
    ),
    fc.oneof(
      ...Object.entries(branches).map(([name, { values }]) =>
        values.map((value) => ({ by: name === '2' ? 2 : name, ...value })),
      ),
    ),
    (value) => branches[value.by].plainly(value),
  );
}

/** `make` gets the schema as a `lazy`, and `grow` the values of one level less. */
function recursive(label, make, leaves, grow, plainly) {
  const validator = make(() => f.lazy(() => validator));
  return part(
    label,
    validator,
    fc.oneof(leaves, grow(leaves), grow(fc.oneof(leaves, grow(leaves)))),
    plainly,
  );
}

const few = (values, minLength = 0) => fc.array(values, { minLength, maxLength: 2 });

function tree({ validator, values, plainly, ...leaf }) {
  const tidy = ({ at, kids }) => ({ at: plainly(at), kids: kids.map(tidy) });
  return recursive(
    `tree(${fc.stringify(leaf)})`,
    (self) => f.schema({ at: validator, kids: f.forEach(self()) }),
    record({ at: values, kids: one([]) }),
    (inner) => record({ at: values, kids: few(inner) }),
    tidy,
  );
}

const chain = recursive(
  'chain',
  (self) => f.schema({ n: f.int({ notEmpty: true }), left: f.optional(self()), right: f.optional(self()) }),
  record({ n: fc.nat() }),
  (inner) =>
    fc.record({ n: fc.nat(), left: inner, right: inner }, { requiredKeys: ['n'], noNullPrototype: true }),
);

const formula = recursive(
  'formula',
  (self) =>
    f.taggedUnion('op', {
      is: f.schema({ on: f.bool() }),
      not: f.schema({ of: self() }),
      and: f.schema({ terms: f.forEach(self(), { min: 1 }) }),
      or: f.schema({ terms: f.forEach(self(), { min: 2 }) }),
    }),
  record({ op: one('is'), on: fc.boolean() }),
  (inner) =>
    fc.oneof(
      record({ op: one('not'), of: inner }),
      record({ op: one('and'), terms: few(inner, 1) }),
      record({ op: one('or'), terms: few(inner, 2) }),
    ),
);

const WRAPPERS = {
  compile,
  lazy: (validator) => f.lazy(() => validator),
  pipe: (validator) =>
    f.pipe(
      validator,
      f.check(() => true),
    ),
  firstOf: (validator) => f.firstOf(validator, validator),
};

const wrapped = ([inner, name]) =>
  part(`${name}(${fc.stringify(inner)})`, WRAPPERS[name](inner.validator), inner.values, inner.plainly);

/** A form cannot tell that a check of the application's will refuse a blank. */
const canBeLeftOut = (each) => each.validator.validate('').ok || !/check\(/.test(fc.stringify(each));
const isOfText = (each) => !/^(?:file|set|oneOf.*testValueList)/.test(fc.stringify(each));
/** In a list, choices are checkboxes, which can be ticked only once, and a file that is blank is no row. */
const makesRows = (each) =>
  !/oneOf|Converter\(\[|dictC|stringBool|country|language|usState|^file|radios/.test(fc.stringify(each));

const { any, anyGroup } = fc.letrec((tie) => {
  const field = fc.oneof(
    { weight: 5, arbitrary: tie('any') },
    single.filter(canBeLeftOut).map(optional),
    tie('many').map(optional),
  );
  return {
    anyGroup: fc
      .dictionary(one(...KEYS), field, { minKeys: 1, maxKeys: 3, noNullPrototype: true })
      .map(group),
    many: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'schema' },
      fc.dictionary(one(...KEYS), ticks, { minKeys: 1, maxKeys: 2, noNullPrototype: true }).map(group),
      tie('anyGroup'),
      record({ 'x.y': one(...DOTTED), 'p[q]': one(...DOTTED) }).map(group),
      fc.array(tie('any'), { minLength: 1, maxLength: 2 }).map(tuple),
      fc.tuple(tie('any'), tie('any'), one(undefined), one(undefined, 'select')).map(union),
      fc.tuple(single.filter(isOfText), ticks, single.filter(isOfText), one(undefined)).map(union),
    ),
    rows: fc
      .tuple(
        fc.oneof(single.filter(makesRows), ticks.filter(makesRows), tie('many'), tie('many'), tie('rows')),
        one({}, {}, { min: 1 }, { min: 2, max: 2 }),
      )
      .map(list),
    any: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'schema' },
      { weight: 10, arbitrary: single },
      { weight: 2, arbitrary: ticks },
      { weight: 4, arbitrary: tie('many') },
      { weight: 4, arbitrary: tie('rows') },
      { weight: 2, arbitrary: fc.tuple(tie('any'), one(...Object.keys(WRAPPERS))).map(wrapped) },
      { weight: 1, arbitrary: fc.oneof(single.map(tree), one(chain, formula)) },
    ),
  };
});

export const schemaCases = fc
  .oneof({ weight: 9, arbitrary: anyGroup }, fc.tuple(any, any, one(undefined), one(undefined)).map(union))
  .chain((root) =>
    root.values.map((value) => ({ ...root, value, [fc.toStringMethod]: () => fc.stringify([root, value]) })),
  );
