// The libraries that go into the package as code, and not as dependencies.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type Metafile, type Plugin } from 'esbuild';
import { manifest } from './manifest.js';

const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];

/** Whether a user's install has what this bare specifier names. */
export const isInstalled = (specifier: string): boolean =>
  specifier.startsWith('node:') ||
  packageOf(specifier) in { ...manifest.dependencies, ...manifest.peerDependencies };

/** Whether `require` cannot load an installed library where Node does not help, as in Jest. */
export function isEsmOnly(specifier: string): boolean {
  if (specifier.startsWith('node:') || packageOf(specifier) in manifest.peerDependencies) return false;
  const path = join('node_modules', packageOf(specifier), 'package.json');
  const { type, exports } = JSON.parse(readFileSync(path, 'utf8')) as { type?: string; exports?: unknown };
  return type === 'module' && !JSON.stringify(exports ?? '').includes('"require"');
}

/** Leaves a module's imports as they are, except those of libraries that a user's install lacks. */
const onlyMissingLibraries: Plugin = {
  name: 'only-missing-libraries',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      const isOurs = kind !== 'entry-point' && !relative('dist', importer).startsWith('..');
      return isOurs && (path.startsWith('.') || isInstalled(path)) ? { path, external: true } : undefined;
    }),
};

function importsMissingLibrary(file: string): boolean {
  const imports = readFileSync(file, 'utf8').matchAll(/^(?:import|export) .* from '([^.].*)';$/gm);
  return [...imports].some(([, specifier]) => !isInstalled(specifier!));
}

/**
 * Of some libraries we use a few kilobytes in a megabyte. Those are `devDependencies`, and the part that a module
 * uses is written into it. A library whose data goes out of date stays a dependency, so that users can update it.
 */
export async function inlineLibraries(): Promise<Metafile> {
  const modules = readdirSync('dist', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join('dist', name));
  const { metafile } = await build({
    entryPoints: modules.filter(importsMissingLibrary),
    outbase: 'dist',
    outdir: 'dist',
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    plugins: [onlyMissingLibraries],
    legalComments: 'none',
    metafile: true,
  });
  return metafile;
}

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${folder} has no licence file to ship with its code`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}

/** Ships the licence of every library that has code in these builds. */
export function writeNotices(builds: readonly Metafile[]): void {
  const folders = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join(`\n${'-'.repeat(80)}\n\n`));
}
