// Each ```ts or ```tsx block of the manual is a module of its own, checked against the built package and run.
// `expression; // => value` is an assertion, a block marked `ts no-run` is only type-checked, and
// `f` stands for `import * as f from 'formtrip'`. DOCS=rules checks only the pages with that in their name.
// A recipe whose first line names a file needs other libraries, and is checked in test/projects/recipes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import ts from 'typescript';
import { testInFull } from './support/full.js';
import { typeErrors } from './support/typecheck.js';

const folder = 'test/.samples';

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && page.includes(process.env.DOCS ?? ''),
);

const samples = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  const blocks = [...text.matchAll(/^```tsx?( no-run)?\n(.*?)^```$/gms)];
  const isRecipe = ({ 2: code }) => page === 'docs/recipes.md' && /^\/\/ \S+\.tsx?\n/.test(code);
  return blocks
    .filter((block) => !isRecipe(block))
    .map(({ 0: block, 1: noRun, 2: code, index }) => ({
      name: `${basename(page, '.md')}-line-${text.slice(0, index).split('\n').length}`,
      extension: block.startsWith('```tsx') ? 'tsx' : 'ts',
      runs: !noRun,
      code: `${/\bf\./.test(code) && !code.includes('* as f ') ? "import * as f from 'formtrip';" : ''}${code}\nexport {};`,
    }));
});

function withAssertions({ code, extension }) {
  const fileName = `sample.${extension}`;
  const edits = [];
  const visit = (node) => {
    const expected =
      ts.isExpressionStatement(node) && /^\s*\/\/ => (.*(?:\n *\/\/ {2}.*)*)/.exec(code.slice(node.end));
    if (expected) edits.push([node, expected[1].replace(/\n *\/\//g, '\n')]);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true));
  expect(edits.length).toBe(code.split('// => ').length - 1);
  const checked = edits.reduceRight(
    (text, [node, value]) =>
      `${text.slice(0, node.getStart())}same(${node.expression.getText()}, ${value}\n);${text.slice(node.end)}`,
    code,
  );
  return ts.transpile(
    `import { deepStrictEqual as same } from 'node:assert';${checked}`,
    {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.ReactJSX,
      jsxImportSource: 'hono/jsx',
    },
    fileName,
  );
}

beforeAll(() => mkdirSync(folder, { recursive: true }));
afterAll(() => rmSync(folder, { recursive: true }));

testInFull('the samples compile', () => {
  const fileOf = ({ name, extension }) => `${folder}/${name}.${extension}`;
  for (const sample of samples) writeFileSync(fileOf(sample), sample.code);
  expect(typeErrors(samples.map(fileOf))).toBe('');
});

test('the samples run, and give what they say', () => {
  const running = samples.filter(({ runs }) => runs);
  expect(running.length).toBeGreaterThan(0);
  for (const sample of running) writeFileSync(`${folder}/${sample.name}.js`, withAssertions(sample));
  const imports = running.map(
    ({ name }) => `await import('./${name}.js').catch((error) => console.error('${name}', error));`,
  );
  writeFileSync(`${folder}/all.js`, imports.join('\n'));
  const { stderr, status } = spawnSync(process.execPath, [`${folder}/all.js`], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});
