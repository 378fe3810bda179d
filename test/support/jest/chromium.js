// Jest's global set-up: one Chromium for all test files. It starts when the first of them asks for its address,
// so a run with no browser test does not wait for it.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const findChromium = () =>
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

async function launch(executablePath) {
  const { chromium } = await import('playwright-core');
  return chromium.launchServer({ executablePath, args: FLAGS, host: '127.0.0.1' });
}

export default async function offerChromium() {
  const executablePath = findChromium();
  if (!executablePath) return;

  let launching;
  const launcher = createServer((_, response) => {
    launching ??= launch(executablePath);
    launching.then(
      (browser) => response.end(browser.wsEndpoint()),
      (error) => response.writeHead(500).end(error.message),
    );
  });
  await once(launcher.listen(0, '127.0.0.1'), 'listening');
  process.env.CHROMIUM_LAUNCHER = `http://127.0.0.1:${launcher.address().port}/`;

  globalThis.closeChromium = async () => {
    launcher.close();
    // A failed launch has already failed the tests that asked for it.
    const browser = await launching?.catch(() => undefined);
    await browser?.close();
  };
}
