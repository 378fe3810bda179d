import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from '@jest/globals';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'formtrip-')));
afterAll(() => rmSync(root, { recursive: true }));

/** A new folder with these files in it, which lasts as long as the test file runs. */
export function folderWith(files) {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
