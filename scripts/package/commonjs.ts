// The CommonJS build, for loaders that cannot `require` an ES module. Node can, and never loads this.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, transform, type Metafile, type Plugin } from 'esbuild';
import ts from 'typescript';
import { COMMONJS, entryFiles } from './manifest.js';
import { isEsmOnly, isInstalled } from './libraries.js';

/** The other libraries are bundled. One that only they import, such as `encoding`, is a dependency to keep it out. */
const requireWhatCanBe: Plugin = {
  name: 'require-what-can-be',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      isInstalled(path) && !isEsmOnly(path) ? { path, external: true } : undefined,
    ),
};

/** TypeScript writes each export as an assignment, which is what tools that read a module look for. */
const TO_COMMONJS = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };

async function writeAsCommonJs(path: string, module: string): Promise<void> {
  const { outputText } = ts.transpileModule(module, { compilerOptions: TO_COMMONJS });
  // The names stay, for stack traces.
  const { code } = await transform(outputText, { minifyWhitespace: true, lineLimit: 120, charset: 'utf8' });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
}

/** Entry points share chunks, so that each thing exists once. esbuild splits only ES modules, hence the two steps. */
export async function buildCommonJs(): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    entryPoints: entryFiles('.js').map((file) => `./${file}`),
    outbase: 'dist',
    outdir: COMMONJS,
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    plugins: [requireWhatCanBe],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  await Promise.all(outputFiles.map(({ path, text }) => writeAsCommonJs(path, text)));
  writeFileSync(`${COMMONJS}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
  return metafile;
}
