import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from '@jest/globals';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

if (!executablePath) {
  if (process.env.REQUIRE_BROWSER) throw new Error('REQUIRE_BROWSER is set, but Chromium was not found');
  process.stderr.write('Skipping browser tests: put chromium on PATH, or its path in CHROMIUM.\n');
}

export const describeInBrowser = executablePath ? describe : describe.skip;

export const launchBrowser = () =>
  chromium.launch({
    executablePath,
    args: [
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
