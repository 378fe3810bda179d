// Runs the built command, as a user does.
import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { widget } from '../../src/widgets/index.js';
import { describeInFull, quickRows, testInFull } from '../support/full.js';
import { engineNamed, engines, writeCall } from '../widgets/engines.js';
import { folderWith } from '../widgets/files.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const BIN = resolve(manifest.bin.formtrip);
const BUILD = 'precompile --engine nunjucks views --out build/views';
const SOURCE = '<p>Größe {{ model.name.textbox() }}</p>\n';
const { preprocess } = engineNamed('nunjucks').dialect;

const run = (cwd, line) =>
  spawnSync(process.execPath, [BIN, ...line.split(' ').filter(Boolean)], { cwd, encoding: 'utf8' });
const read = (...path) => readFileSync(join(...path), 'utf8');

test.each(quickRows(engines))('precompiles for $name', (engine) => {
  const cwd = folderWith({
    'views/a/form.html': writeCall(engine, ['name', 'textbox']),
    'views/logo.png': Buffer.of(0, 255),
  });
  expect(run(cwd, BUILD.replace('nunjucks', engine.name))).toMatchObject({
    status: 0,
    stdout: 'Precompiled 1 template into build/views\n',
  });
  const output = read(cwd, 'build/views/a/form.html');
  expect(output).toContain('<input type="text" id="name"');
  expect(engine.create()(output)({ model: { name: 'Ada' } })).toBe(
    widget({ name: 'Ada' }).name.textbox().html,
  );
  expect([...readFileSync(join(cwd, 'build/views/logo.png'))]).toEqual([0, 255]);
});

test('takes --config, --ext and --whitespace, and inlines', () => {
  const cwd = folderWith({
    'views/a.txt': '<p>   {% inline "b.part" %}',
    'views/b.part': '{{ model.a.label("A") }}',
    'options.mjs': 'export default { classes: { label: "form-label" } };',
  });
  expect(run(cwd, `${BUILD} --config options.mjs --ext .TXT --whitespace`).status).toBe(0);
  expect(read(cwd, 'build/views/a.txt')).toMatch(/^<p> \S.*<label for="a".*form-label/);
});

test('--help and --version answer', () => {
  expect(run('.', 'precompile --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`formtrip ${BUILD}`),
  });
  expect(run('.', '--version').stdout).toBe(`${manifest.version}\n`);
});

testInFull.each([
  ['', 'give a command'],
  ['precompile views --out b', '--engine must be one of nunjucks'],
  ['precompile -e ejs views', 'give --out'],
  ['precompile -e ejs absent --out b', 'absent is not a folder'],
  [`${BUILD} --wrong`, "Unknown option '--wrong'"],
  [`${BUILD} --config absent.js`, 'absent.js is not a file'],
])('"%s" is a wrong command line', (line, problem) => {
  expect(run(folderWith({ 'views/a.njk': SOURCE }), line)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(problem),
  });
});

test('--check writes nothing, and fails while the output is out of date', () => {
  const cwd = folderWith({ 'views/a.njk': SOURCE });
  expect(run(cwd, 'precompile -e nunjucks views --check').status).toBe(0);
  expect(run(cwd, `${BUILD} --check`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.njk: is out of date'),
  });
  expect(readdirSync(cwd)).toEqual(['views']);
  run(cwd, BUILD);
  expect(run(cwd, `${BUILD} --check`).status).toBe(0);
});

test('a folder with no templates is an error', () => {
  expect(run(folderWith({ 'views/a.ejs': '' }), BUILD)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('see --ext'),
  });
});

test('reads a byte-order mark, CR LF and UTF-16', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const saved = [
    `\ufeff${SOURCE}`,
    utf16(`\ufeff${SOURCE}`),
    utf16(`\ufeff${SOURCE}`).swap16(),
    utf16(SOURCE),
    utf16(SOURCE).swap16(),
  ];
  const cwd = folderWith({
    ...Object.fromEntries(saved.map((bytes, at) => [`views/${at}.njk`, bytes])),
    'views/windows.njk': SOURCE.replace('\n', '\r\n'),
  });
  expect(run(cwd, BUILD).status).toBe(0);
  for (const at of saved.keys()) expect(read(cwd, `build/views/${at}.njk`)).toBe(preprocess(SOURCE));
  expect(read(cwd, 'build/views/windows.njk')).toBe(preprocess(SOURCE).replace('\n', '\r\n'));
});

test('names every file that it cannot use, and the cause, and writes the rest', () => {
  const cwd = folderWith({
    'views/call.njk': '\ufeff\r\n {{ model.a.radio() }}',
    'views/cut.njk': Buffer.from('\ufeffab', 'utf16le').subarray(0, -1),
    'views/good.njk': SOURCE,
    'views/latin.njk': Buffer.from(`\n${SOURCE}`, 'latin1'),
    'views/utf32.njk': Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0),
  });
  const { status, stderr } = run(cwd, BUILD);
  expect(status).toBe(1);
  expect(stderr.replaceAll('\\', '/').trim().split('\n')).toEqual([
    'views/call.njk:2:5: radio: choices is missing',
    'views/cut.njk:1:2: these bytes are not valid UTF-16LE; save the file as UTF-8',
    'views/latin.njk:2:6: these bytes are not valid UTF-8; save the file as UTF-8',
    'views/utf32.njk:1:1: a zero byte, as in UTF-32 or a binary file; save the file as UTF-8',
    '4 errors',
  ]);
  expect(readdirSync(join(cwd, 'build/views'))).toEqual(['good.njk']);
});

describeInFull('never overwrites a source', () => {
  const inOut = (link, target, name) => (cwd) => {
    mkdirSync(join(cwd, 'out'));
    link(join(cwd, target), join(cwd, 'out', name));
  };

  test.each([
    ['the same folder', './views/', 2, () => {}],
    ['a folder inside', 'views/views', 2, () => {}],
    ['a link to the folder', 'out', 2, (cwd) => symlinkSync(join(cwd, 'views'), join(cwd, 'out'))],
    ['the folder above', '.', 1, () => {}],
    ['a link to a file', 'out', 1, inOut(symlinkSync, 'views/a.njk', 'a.njk')],
    ['a hard link', 'out', 0, inOut(linkSync, 'views/a.njk', 'a.njk')],
  ])('with %s as --out', (_, out, status, prepare) => {
    const cwd = folderWith({ 'views/a.njk': SOURCE, 'views/views/a.njk': 'inner' });
    prepare(cwd);
    expect(run(cwd, `precompile -e nunjucks views --out ${out}`).status).toBe(status);
    expect([read(cwd, 'views/a.njk'), read(cwd, 'views/views/a.njk')]).toEqual([SOURCE, 'inner']);
  });
});

test('--watch follows changes, new folders and inlined files, and outlives a mistake', async () => {
  const cwd = folderWith({ 'views/a.njk': '{% inline "b.njk" %}', 'views/b.njk': 'first' });
  const child = spawn(process.execPath, [BIN, ...BUILD.split(' '), '--watch'], { cwd });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  async function until(holds) {
    for (let tries = 0; tries < 600 && !holds(); tries++) await setTimeout(50);
    expect(holds()).toBe(true);
  }
  const built = (name, text) =>
    until(() => existsSync(join(cwd, 'build/views', name)) && read(cwd, 'build/views', name) === text);
  try {
    await built('a.njk', 'first');
    writeFileSync(join(cwd, 'views/b.njk'), '{{ model.a.radio() }}');
    await until(() => stderr.includes('b.njk:1:4: radio'));
    writeFileSync(join(cwd, 'draft'), 'second');
    renameSync(join(cwd, 'draft'), join(cwd, 'views/b.njk'));
    await built('a.njk', 'second');
    mkdirSync(join(cwd, 'views/new'));
    for (const text of ['third', 'fourth']) {
      writeFileSync(join(cwd, 'views/new/c.njk'), text);
      await built('new/c.njk', text);
    }
  } finally {
    child.kill();
  }
});
