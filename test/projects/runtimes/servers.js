// Each function starts the application on the loopback address, and gives its URL and the way to stop it.
import { spawn } from 'node:child_process';
import { buildSync } from 'esbuild';
import { Miniflare } from 'miniflare';

const OFFLINE = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', DENO_DIR: '.deno' };

function serveWith(command, ...args) {
  const child = spawn(command, [...args, 'serve.js'], {
    env: { ...process.env, ...OFFLINE },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => reject(new Error(`${command} ended with ${code}`)));
    child.stdout.once('data', (port) =>
      resolve({ url: `http://127.0.0.1:${Number(port)}`, stop: () => child.kill() }),
    );
  });
}

/** Bundled with Wrangler's conditions. An import of one of Node's modules fails here. */
async function workerd(compatibilityDate) {
  const { outputFiles } = buildSync({
    entryPoints: ['app.js'],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    write: false,
  });
  const miniflare = new Miniflare({
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate,
    host: '127.0.0.1',
    cf: false,
  });
  return { url: (await miniflare.ready).origin, stop: () => miniflare.dispose() };
}

export const servers = {
  Bun: () => serveWith('bun', 'run', '--no-install'),
  Deno: () => serveWith('deno', 'run', '--cached-only', '--no-lock', '--no-prompt', '--allow-net=127.0.0.1'),
  workerd: () => workerd('2026-04-01'),
  'workerd as of 2023': () => workerd('2023-09-01'),
};
