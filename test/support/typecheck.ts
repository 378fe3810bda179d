import { spawnSync } from 'node:child_process';

/** What tsc says of these files under a user's strict settings: '' when they compile. */
export function typeErrors(files) {
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node --jsx react-jsx --jsxImportSource hono/jsx';
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', ...flags.split(' '), ...files],
    { encoding: 'utf8' },
  );
  return status === 0 ? '' : `tsc failed:\n${stdout}${stderr}`;
}
