// Installs the package outside the checkout, as a tarball and from git, and uses it as its users will.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, unknown>;
};
const specifiers = Object.keys(entries)
  .filter((path) => !/\.js(on)?$/.test(path))
  .map((path) => `formtrip${path.slice(1).replace('*', 'de')}`);

const TYPED = `
  import * as f from 'formtrip';
  import de from 'formtrip/locales/de';
  import { render } from 'formtrip/htmlfill';
  const age: number = f.schema({ age: f.int({ notEmpty: true }) }).toValue({ age: '7' }, { locale: de }).age;
  // @ts-expect-error It may be null.
  const other: number = f.int().toValue('7');
  console.log(render('<input name="age">', { age: age + other }));`;

function tryInstall(folder: string, source: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source, 'hono');
  // Only Hono's adapter imports its peer. Every other entry point must load without one.
  run(folder, 'node', '--input-type=module', '-e', specifiers.map((name) => `import '${name}';`).join(''));
  run(
    folder,
    'node',
    '--input-type=commonjs',
    '-e',
    specifiers.map((name) => `require('${name}');`).join(''),
  );
  run(folder, 'node', 'node_modules/.bin/formtrip', '--help');
  for (const file of ['use.mts', 'use.cts']) writeFileSync(join(folder, file), TYPED);
  run(
    folder,
    'node',
    resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.mts',
    'use.cts',
  );
  for (const file of ['use.mjs', 'use.cjs']) {
    const output = run(folder, 'node', file).trim();
    if (output !== '<input name="age" value="14">') throw new Error(`${file} printed ${output}`);
  }
  console.log(`Works when installed in ${folder}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'formtrip-'));
try {
  const tarball = join(
    scratch,
    run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch)
      .trim()
      .split('\n')
      .at(-1)!,
  );
  execFileSync('npx', ['publint', 'run', tarball, '--strict'], { stdio: 'inherit' });
  execFileSync(
    'npx',
    ['attw', tarball, '--profile', 'esm-only', '--format', 'ascii', '--entrypoints', ...specifiers],
    { stdio: 'inherit' },
  );
  tryInstall(join(scratch, 'tarball'), tarball);
  tryInstall(join(scratch, 'git'), `git+${pathToFileURL('.').href}`);
} finally {
  rmSync(scratch, { recursive: true });
}
