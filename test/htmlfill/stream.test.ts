import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { FillingParser, fillStream, render } from '../../src/htmlfill/index.js';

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
  const filled = await pipeline(Readable.from(bytewise(Buffer.from(html))), fillStream(...args), text);
  expect(filled).toBe(render(html, ...args));
});

test.each([
  ['<p>a<input name=a>b<inp', {}, '<p>a<input name=a value="1">b'],
  ['<select name=a><option value=1>x<option>y', {}, '<select name=a><option value=1 selected="selected">x'],
  ['<textarea name=a>old', {}, '<textarea name=a>1'],
  ['<!-- a long comment', {}, '<!-- a long comment'],
  ['<form><input type=submit name=a></form>.', {}, '<form><input type=submit name=a value="1"></form>.'],
  ['<h1>Hi</h1><form><input name=a>', { a: 'x' }, '<h1>Hi</h1><form>'],
  ['a\uD83D', {}, 'a'],
])('output leaves as soon as it is decided: %j', (html, errors, expected) => {
  expect(fed([html], { a: 1 }, errors).text()).toBe(expected);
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

describe('under a cap on memory and time', () => {
  const bundle = (names) =>
    buildSync({
      stdin: { contents: `export { ${names} } from './src/htmlfill/index.ts'`, resolveDir: '.' },
      bundle: true,
      format: 'iife',
      globalName: 'htmlfill',
      write: false,
    }).outputFiles[0].text;

  function run(script, megabytes) {
    const input = `${bundle('render, fillStream')};const { render, fillStream } = htmlfill;${script}`;
    const flags = ['--input-type=module', `--max-old-space-size=${megabytes}`];
    const { stdout, stderr } = spawnSync(process.execPath, flags, {
      input,
      encoding: 'utf8',
      timeout: 100_000,
    });
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  test('a bundle that only renders has no parse5 and no validators', () => {
    expect(bundle('render')).not.toMatch(/\/\/ .*(parse5|dayjs|src\/validators)/);
    expect(bundle('parseSchema')).toMatch(/\/\/ .*parse5/);
  });

  test('a 200 MB page streams in under 150 MB', () => {
    const script = `
      const prose = '<p class="a">Some text, and <a href="/b">a link</a> in it.</p>'.repeat(1000);
      const piece = (n) => n === 1000 ? '<!--' : n === 2000 ? '-->' :
        '<form id="a-long-id-for-form-' + n + '"><input name="a-long-name-for-a-field">' + prose + '</form>';
      let [n, size] = [0, 0];
      const source = new ReadableStream({
        pull: (page) => (size < 200e6 ? page.enqueue(Buffer.from(piece(n++))) : page.close()),
      });
      for await (const html of source.pipeThrough(fillStream({ 'a-long-name-for-a-field': ['x'] }))) size += html.length;
      console.log(JSON.stringify([size, process.resourceUsage().maxRSS * 1024]));`;
    const [size, memory] = run(script, 48);
    expect(size).toBeGreaterThanOrEqual(200e6);
    expect(memory).toBeLessThan(150e6);
  });

  test('hostile pages and many errors', () => {
    const script = `
      const big = 'a'.repeat(1e7);
      const pages = ['<!--' + big, '<p a="' + big, '<' + big, '<p id=' + big + '>', '<p' + ' '.repeat(1e7), '<'.repeat(1e6),
        '<p a="'.repeat(1e5), '<input name="' + 'a.['.repeat(1e6) + '">', '<input name=a[999999999]>', '<svg>'.repeat(1e5) + '</x>'.repeat(1e5),
        '<script>' + '<!--<script>'.repeat(1e5), '<input name=b ' + 'c '.repeat(1e5) + '>', '<select name=s><option>' + ' '.repeat(1e7)];
      const whole = pages.every((page) => render(page, { a: [] }, { z: 'x' }).endsWith(page));
      const names = Array.from({ length: 50000 }, (_, at) => 'f[' + at + ']');
      const errors = Object.fromEntries(names.map((name) => [name, 'x']));
      const shown = (page) => render(page, {}, errors).split('error-message').length - 1;
      const own = names.map((name) => '<input name=' + name + '>').join('');
      console.log(JSON.stringify([whole, shown(own), shown('<input type=checkbox name=f>'.repeat(50000)), shown('')]));`;
    expect(run(script, 400)).toEqual([true, 50_000, 50_000, 50_000]);
  });
});
