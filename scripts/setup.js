// Gets a checkout ready to run. Plain JavaScript, because nothing is installed yet when it starts.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** All that the build reads. */
const BUILD_INPUTS = ['src', 'locales', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];

/** Holds the digests of the last build's inputs and output. It is not in dist, which is published. */
const LAST_BUILD = 'node_modules/.cache/formtrip/last-build';

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(path: string) => string[]} */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

/**
 * Covers names and contents, because times would miss a file that was deleted or renamed.
 * @type {(paths: string[]) => string}
 */
function digestOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt).sort()) {
    const bytes = readFileSync(file);
    hash.update(`${file}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}

// Taken before the build, so that a file saved during it is built next time.
const inputs = digestOf(BUILD_INPUTS);
const describeBuild = () => `${inputs} ${digestOf(['dist'])}`;

if (!existsSync(LAST_BUILD) || readFileSync(LAST_BUILD, 'utf8') !== describeBuild()) {
  execSync('npm run --silent build', { stdio: 'inherit' });
  mkdirSync(dirname(LAST_BUILD), { recursive: true });
  writeFileSync(LAST_BUILD, describeBuild());
}
