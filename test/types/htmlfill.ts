import * as f from 'formtrip';
import {
  escapenlFormatter,
  FillingParser,
  fillStream,
  Markup,
  parseSchema,
  prepare,
  rename,
  render,
  type PreparedPage,
  type SeenControl,
} from 'formtrip/htmlfill';
import { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expectType } from './expect.js';

interface Member {
  name: string;
  born: Date;
}
declare const member: Member;
declare const html: string;

const result = f.schema({ age: f.int() }).validate({});
export const filled = render(html, member, result.ok ? undefined : result.errors);
expectType<typeof filled, string>(true);
render(new Markup(html), new FormData(), { a: new Markup('<b>'), rows: [null, { qty: ['Too low'] }] });
render(html, new Map([['a', 1]]), new Map([['a', ['Wrong']]]));
render(html, null, null, {
  autoErrorFormatter: escapenlFormatter,
  errorFormatters: { own: (messages, id) => new Markup(`<p id="${id}">${messages}</p>`) },
  addAttributes: { a: { '+class': ' wide', min: 1, required: true } },
  listener: (control) => void (control satisfies SeenControl).name,
  limits: { heldBack: 1000 },
});

// @ts-expect-error: bytes go through a stream
render(new Uint8Array());
// @ts-expect-error: a query string is not defaults
render(html, 'a=1');
// @ts-expect-error: a message is text
render(html, {}, { a: 1 });
// @ts-expect-error: options are in camelCase
render(html, {}, {}, { force_defaults: false });
// @ts-expect-error: issues are not errors
if (!result.ok) render(html, {}, result.issues);

export const page = prepare(html);
expectType<typeof page, PreparedPage>(true);

new FillingParser(member).feed(new Uint8Array());
export const stream = new Response(html).body!.pipeThrough(fillStream(member));
expectType<typeof stream, ReadableStream<string>>(true);
void pipeline(process.stdin, Duplex.from(fillStream(member)), process.stdout);

rename(html, (name) => (name === 'a' ? 'b' : undefined));
// @ts-expect-error: a new name is text
rename(html, { a: 1 });

export const parsed = parseSchema(html, {
  validators: { slug: f.plainText(), upTo: (max) => f.int({ max: Number(max) }) },
}).extend({ age: f.int() });
export const value = parsed.toValue({});
expectType<typeof value.other, unknown>(true);
