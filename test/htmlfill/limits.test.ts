// Each script runs in a process of its own, under a cap on memory and time. The sizes are such that work in
// the square of them would pass the cap many times over.
import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { testInFull } from '../support/full.js';

const bundle = (names) =>
  buildSync({
    stdin: { contents: `export { ${names} } from './src/htmlfill/index.ts'`, resolveDir: '.' },
    bundle: true,
    format: 'iife',
    globalName: 'htmlfill',
    write: false,
  }).outputFiles[0].text;

/** Gives what the script returns. In it, `outcome` gives the limit that a call names, or else its result. */
function run(script, megabytes = 300, names = 'render, rename, fillStream, FillingParser') {
  const input = `${bundle(names)}
    const { ${names} } = htmlfill;
    const times = (length, make) => Array.from({ length }, (_, at) => make(at));
    const outcome = (call) => {
      try { return call(); } catch (error) { return /limits\\.\\w+/.exec(error.message)?.[0] ?? String(error); }
    };
    console.log(JSON.stringify(await (async () => { ${script} })()));`;
  const flags = ['--input-type=module', `--max-old-space-size=${megabytes}`];
  const { stdout, stderr, signal } = spawnSync(process.execPath, flags, {
    input,
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect([signal, stderr]).toEqual([null, '']);
  return JSON.parse(stdout);
}

test('a bundle that only renders has no parse5 and no validators', () => {
  expect(bundle('render')).not.toMatch(/\/\/ .*(parse5|dayjs|src\/validators)/);
  expect(bundle('parseSchema')).toMatch(/\/\/ .*parse5/);
});

// Names are long, because V8 makes a long substring a view that keeps its whole chunk alive.
testInFull.each([
  [
    'many forms',
    `n === 1000 ? '<!--' : n === 1500 ? '-->' : '<form id=a-long-id-of-form-' + n + '>' + row + '</form>'`,
    {},
  ],
  ['one form', `n ? row : '<form><input type=submit name=go><fieldset disabled>'`, {}],
  [
    'other forms than the chosen',
    `'<form id=a-long-id-of-form-' + n + '>' + row + '</form>'`,
    { form: 'last' },
  ],
])('a 200 MB page with %s streams in under 150 MB', (_, piece, options) => {
  const script = `
    const prose = '<p class="a">' + 'Some text in a paragraph. '.repeat(20) + '<a href="/b">A link</a></p>';
    const defaults = new URLSearchParams([['go', 'Go'], ...times(4000, (n) => ['a-long-name-of-field-' + n, 'x'])]);
    let [n, size] = [-1, 0];
    const source = new ReadableStream({
      pull(page) {
        const row = '<input type=checkbox value=x name=a-long-name-of-field-' + ++n + '>' + prose.repeat(110);
        if (size < 200e6) page.enqueue(Buffer.from(${piece}));
        else page.close();
      },
    });
    for await (const html of source.pipeThrough(fillStream(defaults, {}, ${JSON.stringify(options)}))) size += html.length;
    return [size, process.resourceUsage().maxRSS * 1024];`;
  const [size, memory] = run(script, 48);
  expect(size).toBeGreaterThanOrEqual(200e6);
  expect(memory).toBeLessThan(150e6);
});

test('a stream that never ends a tag stops at the limit, and a comment or script flows through', () => {
  const script = `
    const endless = async (start, filler) => {
      let [sent, size] = [0, 0];
      const source = new ReadableStream({
        start: (page) => page.enqueue(start),
        pull: (page) => (sent++ < 1000 ? page.enqueue(filler.repeat(2 ** 16 / filler.length)) : page.close()),
      });
      try {
        for await (const html of source.pipeThrough(fillStream())) size += html.length;
        return size > 60e6;
      } catch (error) {
        return outcome(() => { throw error; });
      }
    };
    const results = [];
    for (const page of [['<p a="', 'x'], ['<', 'x'], ['<input ', 'a '], ['<select name=s><option>', '<!>x'], ['<select name=s><option>', '<i id=error></i>'],
      ['<svg>', '<g> '], ['<!--', 'x'], ['<script>', 'x'], ['<!doctype ', 'x']]) results.push(await endless(...page));
    return results;`;
  expect(run(script)).toEqual([...Array(6).fill('limits.heldBack'), true, true, true]);
});

testInFull('pages that never end a tag or comment, or nest 100,000 deep, come out whole', () => {
  const script = `
    const big = 'a'.repeat(1e7);
    const pages = ['<!--' + big, '<p a="' + big, '<' + big, '<p id=' + big + '>', '<p' + ' '.repeat(1e7), '<'.repeat(1e6),
      '<p a="'.repeat(1e5), '<input name="' + 'a.['.repeat(1e6) + '">', '<input name=a[999999999]>',
      '<script>' + '<!--<script>'.repeat(1e5), '<input name=b ' + 'c '.repeat(1e5) + '>', '<select name=s><option>' + ' '.repeat(1e7),
      ...['<div>', '<svg>', '<template>', '<fieldset disabled>', '<svg><foreignObject>'].map((tag) => tag.repeat(1e5) + '</x>'.repeat(1e5))];
    const conditions = '<form:iferror name=z>'.repeat(1e5) + '.' + '</form:iferror>'.repeat(1e5);
    return [
      pages.findIndex((page) => !render(page, { a: [] }, { z: 'x' }).endsWith(page) || rename(page, {}) !== page),
      render(conditions, {}, { z: 'x' }, { autoInsertErrors: false }),
    ];`;
  expect(run(script)).toEqual([-1, '.']);
});

testInFull('data that is deep, cyclic, sparse or huge', () => {
  const script = `
    let deep = 'x';
    for (let level = 0; level < 1e5; level++) deep = { a: deep };
    const deepName = 'a.'.repeat(1e5 - 1) + 'a';
    const cyclic = { x: 1, list: [] };
    cyclic.a = cyclic['a.a'] = cyclic;
    cyclic.list.push(cyclic, cyclic);
    const sparse = Object.assign([], { 999999999: 'x' });
    const million = times(1e6, (at) => ['f' + at, 'x']);
    const valueOf = (name, ...args) => outcome(() => /value="(.*)"/.exec(render('<input name=' + name + '>', ...args))?.[1] ?? 'none');
    return {
      deep: [valueOf(deepName, deep), valueOf('a', { [deepName]: 1 }), valueOf('a', {}, deep), valueOf('a', deep, {}, { useAllKeys: true })],
      cyclic: [valueOf('a.a.x', cyclic), valueOf('list[].'.repeat(30) + 'x', cyclic), valueOf('a.'.repeat(60) + 'y', cyclic), valueOf('a', {}, cyclic)],
      sparse: [valueOf('a[999999999]', { a: sparse }), valueOf('a[]', new URLSearchParams('a[999999999]=x')),
        valueOf('a', { a: sparse }), valueOf('a[].b', { a: sparse }), valueOf('b.c', { 'a[].b': sparse }), valueOf('a', {}, { a: sparse })],
      million: [Object.fromEntries, (all) => new Map(all), (all) => new URLSearchParams(all)].map((make) => valueOf('f1', make(million))),
      raised: valueOf('f999999', new Map(million), {}, { limits: { fields: 1e6 } }),
    };`;
  const [depth, fields] = ['limits.depth', 'limits.fields'];
  expect(run(script, 500)).toEqual({
    deep: ['none', 'none', depth, depth],
    cyclic: ['1', fields, fields, depth],
    sparse: ['x', 'x', fields, fields, fields, fields],
    million: [fields, fields, fields],
    raised: 'x',
  });
});

testInFull('many controls, with as many defaults or errors', () => {
  const script = `
    const names = times(50000, (at) => 'f[' + at + ']');
    const errors = Object.fromEntries(names.map((name) => [name, 'x']));
    const count = (page, word) => page.split(word).length - 1;
    const shown = (page) => count(render(page, {}, errors), 'error-message');
    const filled = (tag, defaults) => count(render(tag.repeat(50000), defaults, {}, { limits: { fields: 1e5 } }), '"x"');
    return [
      shown(names.map((name) => '<input name=' + name + '>').join('')),
      shown(names.map((name) => '<form><form:error name=' + name + '></form>').join('')),
      shown('<input type=checkbox name=f>'.repeat(50000)),
      shown(''),
      filled('<input name=f[]>', errors),
      filled('<input name=f[].q>', { f: names.map(() => ({ q: 'x' })) }),
    ];`;
  expect(run(script)).toEqual(Array(6).fill(50_000));
});

testInFull('a page of a million controls', () => {
  expect(run(`return render('<input name=a>'.repeat(1e6), { a: 1 }).length;`)).toBe(24e6);
});

testInFull('parseSchema', () => {
  const script = `
    const pages = ['<div>'.repeat(1e5), '<input name=' + 'a.'.repeat(1e5) + 'a>', times(1e6, (at) => '<input name=f' + at + '>').join(''),
      '<input name=a[999999999]>', '<input name=a><p a="' + 'x'.repeat(1e6), '<input name=a><!--' + 'x'.repeat(1e6)];
    return pages.map((page) => outcome(() => Object.keys(parseSchema(page).fields).join()));`;
  const depth = 'limits.depth';
  expect(run(script, 300, 'parseSchema')).toEqual([depth, depth, 'limits.fields', 'a', 'a', 'a']);
});
