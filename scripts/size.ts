// Checks the gzipped size of what a browser downloads. Run it after a build.
// The limits have room. They catch an import that no longer shakes out, and are no reason to write dense code.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const SMALL_SCHEMA = `
  import { email, int, schema, string } from 'formtrip';
  export default schema({ name: string({ min: 1 }), email: email(), age: int({ min: 0 }) });`;

function check(what: string, code: Uint8Array, limit: number): void {
  const size = gzipSync(code).length;
  console.log(`${what}: ${size} bytes gzipped (limit ${limit})`);
  if (size > limit) process.exitCode = 1;
}

const { outputFiles } = buildSync({
  stdin: { contents: SMALL_SCHEMA, resolveDir: '.' },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});
check('a schema of a string, an email and an int', outputFiles[0]!.contents, 14_000);
check('dist/formtrip.min.js', readFileSync('dist/formtrip.min.js'), 50_000);
check('dist/formtrip.all.min.js', readFileSync('dist/formtrip.all.min.js'), 60_000);
