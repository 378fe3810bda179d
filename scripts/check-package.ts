// Packs the package, and uses it as its users will. With names as arguments, only those checks run.
// Each folder of test/projects is one check: a project with exact versions and a `check` script. It is
// installed outside the checkout, so that it can find nothing but what it asks for and what the tarball holds.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { specifiers } from './package/manifest.js';

const PROJECTS = 'test/projects';

const scratch = mkdtempSync(join(tmpdir(), 'formtrip-'));

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
}

function pack(): string {
  const args = ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch];
  return join(scratch, execFileSync('npm', args, { encoding: 'utf8' }).trim().split('\n').at(-1)!);
}

function checkManifest(tarball: string): void {
  run('.', 'npx', 'publint', 'run', tarball, '--strict');
  run(
    '.',
    'npx',
    'attw',
    tarball,

    '--format',
    'table-flipped',
    '--entrypoints',
    ...specifiers,
  );
}

function checkProject(name: string, source: string): void {
  const folder = mkdtempSync(join(scratch, `${name}-`));
  cpSync(join(PROJECTS, name), folder, { recursive: true });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', source);
  run(folder, 'npm', 'run', '--silent', 'check');
}

const projects = readdirSync(PROJECTS, { withFileTypes: true }).filter((entry) => entry.isDirectory());

const checks = new Map<string, (tarball: string) => void>([
  ['manifest', checkManifest],
  ...projects.map(({ name }) => [name, (tarball: string) => checkProject(name, tarball)] as const),
  ['git', () => checkProject('node', `git+${pathToFileURL('.').href}`)],
]);

function passes(name: string, tarball: string): boolean {
  console.log(`\n== ${name}`);
  try {
    checks.get(name)!(tarball);
    return true;
  } catch (error) {
    console.error((error as Error).message);
    return false;
  }
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : [...checks.keys()];
  const unknown = names.find((name) => !checks.has(name));
  if (unknown)
    throw new Error(`There is no check "${unknown}": choose from ${[...checks.keys()].join(', ')}`);
  const tarball = pack();
  const failed = names.filter((name) => !passes(name, tarball));
  console.log(failed.length ? `\nFailed: ${failed.join(', ')}` : `\nPassed: ${names.join(', ')}`);
  process.exitCode = failed.length ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}
