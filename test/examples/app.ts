// Runs the example as `npm start` does, on a free port and with a database of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';

const folder = mkdtempSync(join(tmpdir(), 'formtrip-example-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const scratchFile = (name) => join(folder, name);

export async function startApp(database = scratchFile('new/example.sqlite')) {
  const env = { ...process.env, PORT: '0', DATABASE: database };
  const child = spawn(process.execPath, ['--import', 'tsx', 'examples/server.ts'], { env });
  const closed = once(child, 'close');
  const stderr = text(child.stderr);
  const [line] = await Promise.race([once(child.stdout, 'data'), closed]);
  const url = /http:\S+\d/.exec(line)?.[0];
  if (!url) throw new Error(await stderr);
  return { url, stop: () => child.kill() && closed };
}
