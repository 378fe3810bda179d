import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import fc from 'fast-check';
import { describeInBrowser, useTab } from '../support/browser.js';
import { runs } from '../support/property.js';

describeInBrowser('in Chromium', () => {
  const tab = useTab();

  test('property: rows and errors that enhance writes are those that the server writes for the same state', async () => {
    const { outputFiles } = await build({
      entryPoints: ['test/forms/in-place-page.ts'],
      bundle: true,
      globalName: 'inPlace',
      target: 'es2022',
      write: false,
    });
    await tab.page.addScriptTag({ content: outputFiles[0].text });
    const agrees = async (seed) => {
      const json = await tab.page.evaluate((given) => JSON.stringify(inPlace.play(given)), seed);
      const { story, inPlace: found, byServer } = JSON.parse(json);
      expect([story, found]).toEqual([story, byServer]);
    };
    await fc.assert(fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), agrees), runs(400));
  });
});
