import { afterAll, beforeAll, describe } from '@jest/globals';

/** Set by jest/chromium.js, if Chromium is installed. */
const launcher = process.env.CHROMIUM_LAUNCHER;

if (!launcher) {
  if (process.env.REQUIRE_BROWSER) throw new Error('REQUIRE_BROWSER is set, but Chromium was not found');
  process.stderr.write('Skipping browser tests: put chromium on PATH, or its path in CHROMIUM.\n');
}

export const describeInBrowser = launcher ? describe : describe.skip;

/** Connects to the run's one Chromium, launching it if need be. `close()` ends only this connection's pages. */
export async function launchBrowser() {
  const [reply, { chromium }] = await Promise.all([fetch(launcher), import('playwright-core')]);
  if (!reply.ok) throw new Error(await reply.text());
  return chromium.connect(await reply.text());
}

/** One blank page for the tests of a `describe`. It is in `tab.page` once they run. */
export function useTab() {
  const tab = { page: undefined };
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
    tab.page = await browser.newPage();
  });
  afterAll(() => browser?.close());
  return tab;
}
