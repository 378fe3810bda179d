// Builds the scripts for pages that have no bundler. Each defines the global `formtrip`.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { minify } from 'terser';

/** Exports that a page has no use for. */
const NOT_FOR_PAGES = ['toJsonSchema', 'withJsonSchema', 'constraints', 'Markup'];

/** These are only in formtrip.all.min.js, so that most pages load less. */
const RARE = [
  'byteString',
  'cidr',
  'confirmType',
  'creditCardExpires',
  'creditCardSecurityCode',
  'creditCardValidator',
  'dictConverter',
  'fromStandard',
  'indexListConverter',
  'ipAddress',
  'lazy',
  'macAddress',
  'negotiateLocale',
  'record',
  'set',
  'stripField',
  'toJson',
  'tuple',
  'wrapper',
];

async function buildScript(file: string, exported: string[], leftOut: string[]): Promise<void> {
  const names = [...exported, 'enhance', 'createLocale', 'negotiateLocale'].filter(
    (name) => ![...NOT_FOR_PAGES, ...leftOut].includes(name),
  );
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { ${exported} } from './index.js';
        import { enhance } from './browser/index.js';
        import { createLocale, negotiateLocale } from './i18n/index.js';
        globalThis.formtrip = { ${names}, locales: {} };
        for (const name of ${JSON.stringify(leftOut)})
          formtrip[name] = () => { throw new Error(name + ' needs formtrip.all.min.js'); };`,
      resolveDir: 'dist',
      sourcefile: 'global.js',
    },
    outfile: `dist/${file}`,
    bundle: true,
    minify: true,
    sourcemap: 'external',
    format: 'iife',
    target: 'es2022',
    write: false,
  });
  const [map, script] = outputFiles.map(({ text }) => text);
  const smaller = await minify(script!, {
    ecma: 2020,
    compress: { passes: 2 },
    format: { ascii_only: true },
    sourceMap: { content: map, url: `${file}.map`, includeSources: true },
  });
  writeFileSync(`dist/${file}`, smaller.code!);
  writeFileSync(`dist/${file}.map`, smaller.map as string);
}

export async function buildBrowser(): Promise<void> {
  const exported = Object.keys(await import(pathToFileURL('dist/index.js').href));
  await buildScript('formtrip.min.js', exported, RARE);
  await buildScript('formtrip.all.min.js', exported, []);
}
