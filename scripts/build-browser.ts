// Builds the script for pages that have no bundler. It defines the global `formtrip`.
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

/** Exports of the main entry point that a page has no use for. */
const LEFT_OUT = ['toJsonSchema', 'withJsonSchema', 'constraints', 'Markup'];

export async function buildBrowser(): Promise<void> {
  const main: object = await import(pathToFileURL('dist/index.js').href);
  const names = Object.keys(main).filter((name) => !LEFT_OUT.includes(name));
  buildSync({
    stdin: {
      contents: `
        import { ${names} } from './index.js';
        import { enhance } from './browser/index.js';
        import { createLocale } from './i18n/locale.js';
        import { negotiateLocale } from './i18n/negotiate.js';
        globalThis.formtrip = { ${names}, enhance, createLocale, negotiateLocale, locales: {} };`,
      resolveDir: 'dist',
      sourcefile: 'global.js',
    },
    outfile: 'dist/formtrip.min.js',
    bundle: true,
    minify: true,
    sourcemap: true,
    format: 'iife',
    target: 'es2022',
  });
}
