// What package.json exports. The build and the checks learn of it here.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** A file, or one for each condition. */
type Target = string | { readonly [condition: string]: Target };

interface Manifest {
  readonly exports: Record<string, Target>;
  readonly dependencies: Record<string, string>;
  readonly peerDependencies: Record<string, string>;
}

export const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

/** Where the CommonJS build is. It mirrors `dist`. */
export const COMMONJS = 'dist/cjs';

export const inCommonJs = (file: string): string => posix.join(COMMONJS, posix.relative('dist', file));

/** Without the plain files, such as the scripts for pages. */
const modules = Object.entries(manifest.exports).filter(([, target]) => typeof target === 'object');

/** What a user imports, such as `formtrip/hono`. German stands for all locales. */
export const specifiers = modules.map(([path]) => `formtrip${path.slice(1).replace('*', 'de')}`);

const filesOf = (target: Target): string[] =>
  typeof target === 'string' ? [posix.normalize(target)] : Object.values(target).flatMap(filesOf);

/** The built files that a path such as `dist/locales/*.js` stands for. */
function expand(pattern: string): string[] {
  const [folder = '', ending] = pattern.split('*');
  if (!ending) return [pattern];
  const names = readdirSync(folder).filter((name) => name.slice(name.indexOf('.')) === ending);
  return names.map((name) => folder + name);
}

/** The files of the ES build that are exported as modules, or as their types. */
export function entryFiles(ending: '.js' | '.d.ts'): string[] {
  const files = new Set(modules.flatMap(([, target]) => filesOf(target)));
  return [...files].filter((file) => file.endsWith(ending) && !file.startsWith(COMMONJS)).flatMap(expand);
}
