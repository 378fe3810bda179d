import { Duplex, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { FillingParser, fillStream, prepare, render } from '../../src/htmlfill/index.js';

function fed(chunks, ...args) {
  const parser = new FillingParser(...args);
  for (const chunk of chunks) parser.feed(chunk);
  return parser;
}

function closed(chunks, ...args) {
  const parser = fed(chunks, ...args);
  parser.close();
  return parser.text();
}

const bytewise = (bytes) => [...bytes].map((byte) => Uint8Array.of(byte));

test("Node's pipeline, a byte at a time", async () => {
  const html = '\uFEFF<form><input name="é&amp;😀"><textarea name=t>x</textarea></form>';
  const args = [{ 'é&😀': 'ß' }, { t: 'Wrong' }];
  for (const filler of [fillStream(...args), Duplex.from(fillStream(...args))]) {
    const filled = await pipeline(Readable.from(bytewise(Buffer.from(html))), filler, buffer);
    expect(filled.toString()).toBe(render(html, ...args));
  }
});

test.each([
  ['<p>a<input name=a>b<inp', {}, '<p>a<input name=a value="1">b'],
  ['<select name=a><option value=1>x<option>y', {}, '<select name=a><option value=1 selected="selected">x'],
  ['<textarea name=a>old', {}, '<textarea name=a>1'],
  ['<!-- a long comment', {}, '<!-- a long comment'],
  ['<input type=submit name=a value=1>.', {}, '<input type=submit name=a value=1>.'],
  ['.<input type=submit name=a>.', {}, '.'],
  ['<input type=submit name=a><button name=a>', {}, '<input type=submit name=a><button name=a>'],
  ['<h1>Hi</h1><form><input name=a>', { a: 'x' }, '<h1>Hi</h1><form>'],
  ['<noscript></noscript><form><input name=a>', { a: 'x' }, '<noscript></noscript><form>'],
  ['a\uD83D', {}, 'a'],
])('output leaves as soon as it is decided: %j', (html, errors, expected) => {
  expect(fed([html], { a: 1 }, errors).text()).toBe(expected);
});

test('render reads a long page in pieces, to the same result', () => {
  const html = '<input name=a title="😀"><select name=s><option>R&amp;D</select>'.repeat(10_000);
  const args = [{ a: 1, s: 'R&D' }, { s: 'Wrong' }];
  expect(render(html, ...args) === prepare(html).render(...args)).toBe(true);
});

test('a button waits only so long for a namesake', () => {
  const chunks = ['<input type=submit name=a>', ' '.repeat(2 ** 20), '<button name=a>'];
  expect(fed(chunks.slice(0, 2), { a: 1 }).text().trim()).toBe('<input type=submit name=a value="1">');
  expect(closed(chunks, { a: 1 })).toBe(render(chunks.join(''), { a: 1 }));
});

test('a slow reader holds up the source', async () => {
  let pulled = 0;
  const source = new ReadableStream({
    pull: (controller) => (++pulled < 1000 ? controller.enqueue('<p>text') : controller.close()),
  });
  const reader = source.pipeThrough(fillStream()).getReader();
  await reader.read();
  await setImmediate();
  expect(pulled).toBeLessThan(10);
  await reader.cancel();
});

test('bytes in other encodings', () => {
  const html = '\uFEFF<p>é<input name=a>';
  expect(closed(bytewise(Buffer.from(html, 'utf16le')), { a: 1 })).toBe(render(html, { a: 1 }));
  const latin = Buffer.from('café au lait', 'latin1');
  expect(closed([latin], {}, {}, { encoding: 'latin1' })).toBe('café au lait');
  expect(() => closed([latin])).toThrow('not valid utf-8');
  expect(closed([Buffer.from('aé').subarray(0, 2)])).toBe('a\uFFFD');
});

test('a mistake has the same position however the page is cut', () => {
  const html = '<form>\r\n<p>\r\n  <form:error\nname=a format=odd>';
  expect(() => closed([...html])).toThrow('at line 3, column 3');
});

test('feed after close throws', () => {
  const parser = fed([]);
  parser.close();
  expect(() => parser.feed('x')).toThrow('after close');
});

test.each([
  ['<input name="', {}],
  ['<select name=a><option>', {}],
  ['<form>', { a: 'x' }],
])('what is held back after %s has a limit', (start, errors) => {
  const chunks = [start, ...Array(20).fill('x'.repeat(100))];
  expect(() => fed(chunks, {}, errors, { limits: { heldBack: 1000 } })).toThrow('limits.heldBack (1000)');
  expect(closed(chunks, {}, errors)).toBe(render(chunks.join(''), {}, errors));
});
