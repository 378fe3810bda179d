// Each built-in validator and container that Zod has too, with ordinary valid input.
import * as f from 'formtrip';
import * as z from 'zod';

export interface Case {
  readonly ours: f.Validator;
  readonly zods: z.ZodType;
  input(n: number): unknown;
  /** The value, where it is not the input. */
  value?(input: never): unknown;
}

const same = (ours: f.Validator, zods: z.ZodType, input: Case['input'], value?: Case['value']): Case => ({
  ours,
  zods,
  input,
  value,
});

const word = (n: number): string => `word${n}`;
const instant = (n: number): string => new Date(Date.UTC(2030, 0, 1 + n, n % 24, n)).toISOString();
const toDate = (text: string): Date => new Date(text);
const hex = (n: number): string => (n + 16).toString(16);
const point = (n: number): object => ({ x: n, y: word(n) });
const isEven = (n: number): boolean => n % 2 === 0;

function toTime(text: string): f.Time {
  const [hour, minute] = text.split(':');
  return { hour: Number(hour), minute: Number(minute), second: 0 };
}

const [int, text] = [f.int({ notEmpty: true }), f.string()];
const ourPoint = f.schema({ x: int, y: text });
const zodsPoint = z.strictObject({ x: z.int(), y: z.string() });
const ourTree: f.Validator = f.schema({ n: int, kids: f.forEach(f.lazy(() => ourTree)) });
const zodsTree: z.ZodType = z.strictObject({ n: z.int(), kids: z.array(z.lazy(() => zodsTree)) });

export const cases: Record<string, Case> = {
  string: same(f.string({ min: 1, max: 50 }), z.string().min(1).max(50), word),
  'string, stripped': same(
    f.string({ strip: true }),
    z.string().trim(),
    (n) => ` ${word(n)}`,
    (sent: string) => sent.trim(),
  ),
  regex: same(f.regex(/^word\d+$/), z.string().regex(/^word\d+$/), word),
  email: same(f.email(), z.email(), (n) => `customer.${n}@example.com`),
  url: same(f.url(), z.httpUrl(), (n) => `https://example.com/items/${n}?page=2`),
  uuid: same(f.uuid(), z.uuid(), (n) => `123e4567-e89b-42d3-a456-4266141740${hex(n)}`),
  ipAddress: same(f.ipAddress(), z.ipv4(), (n) => `192.0.2.${n}`),
  cidr: same(f.cidr(), z.cidrv4(), (n) => `10.${n}.0.0/16`),
  macAddress: same(f.macAddress({ addColons: true }), z.mac(), (n) => `aa:bb:cc:dd:ee:${hex(n)}`),
  int: same(f.int({ min: 0 }), z.int().min(0), (n) => n),
  'int, from text': same(f.int(), z.coerce.number().int(), String, Number),
  number: same(f.number({ min: 0 }), z.number().min(0), (n) => n / 4),
  'number, from text': same(f.number(), z.coerce.number(), (n) => String(n / 4), Number),
  bigint: same(f.bigint(), z.coerce.bigint(), (n) => `90071992547409${n}`, BigInt),
  decimal: same(f.decimal({ places: 2 }), z.string().regex(/^-?\d+\.\d\d$/), (n) => `${n}.95`),
  bool: same(f.bool(), z.boolean(), isEven),
  stringBool: same(
    f.stringBool(),
    z.stringbool(),
    (n) => (n % 2 ? 'yes' : 'no'),
    (sent: string) => sent === 'yes',
  ),
  accepted: same(f.accepted(), z.literal(true), () => true),
  oneOf: same(f.oneOf(['a', 'b', 'c']), z.enum(['a', 'b', 'c']), (n) => 'abc'[n % 3]),
  dateConverter: same(
    f.dateConverter({ monthStyle: 'iso' }),
    z.iso.date().transform(toDate),
    (n) => instant(n).slice(0, 10),
    toDate,
  ),
  dateTimeConverter: same(f.dateTimeConverter(), z.iso.datetime().transform(toDate), instant, toDate),
  timeConverter: same(
    f.timeConverter(),
    z.iso.time().transform(toTime),
    (n) => instant(n).slice(11, 16),
    toTime,
  ),
  dateValidator: same(f.dateValidator({ earliestDate: new Date(0) }), z.date().min(new Date(0)), (n) =>
    toDate(instant(n)),
  ),
  file: same(
    f.file({ maxSize: 1000, accept: 'image/png' }),
    z.file().max(1000).mime('image/png'),
    (n) => new File(['x'], `${n}.png`, { type: 'image/png' }),
  ),
  schema: same(ourPoint, zodsPoint, point),
  forEach: same(f.forEach(int), z.array(z.int()), (n) => [n, 1, 2, 3, 4]),
  tuple: same(f.tuple([int, text]), z.tuple([z.int(), z.string()]), (n) => [n, word(n)]),
  record: same(f.record(int), z.record(z.string(), z.int()), (n) => ({ apples: n, pears: 2, plums: 3 })),
  optional: same(f.optional(ourPoint), zodsPoint.optional(), point),
  firstOf: same(f.firstOf(int, text), z.union([z.int(), z.string()]), (n) => (n % 2 ? n : word(n))),
  taggedUnion: same(
    f.taggedUnion('by', { a: f.schema({ x: int }), b: f.schema({ y: text }) }),
    z.discriminatedUnion('by', [
      z.strictObject({ by: z.literal('a'), x: z.int() }),
      z.strictObject({ by: z.literal('b'), y: z.string() }),
    ]),
    (n) => (n % 2 ? { by: 'a', x: n } : { by: 'b', y: word(n) }),
  ),
  lazy: same(ourTree, zodsTree, (n) => ({ n, kids: [1, 2].map((kid) => ({ n: kid, kids: [] })) })),
  pipe: same(
    f.pipe(f.string(), f.minLength(2), f.maxLength(20)),
    z.string().pipe(z.string().min(2).max(20)),
    word,
  ),
  check: same(f.pipe(int, f.check(isEven)), z.int().refine(isEven), (n) => 2 * n),
  wrapper: same(
    f.wrapper({ convertToValue: (sent: string) => sent.length }),
    z.string().transform((sent) => sent.length),
    word,
    (sent: string) => sent.length,
  ),
  fieldsMatch: same(
    f.schema({ a: text, b: text }, { chainedValidators: [f.fieldsMatch('a', 'b')] }),
    z.strictObject({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b),
    (n) => ({ a: word(n), b: word(n) }),
  ),
};
