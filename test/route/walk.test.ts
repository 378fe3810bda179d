import { test } from '@jest/globals';
import fc from 'fast-check';
import { formTokens } from '../../src/server/index.js';
import { runs } from '../support/property.js';
import { application } from './application.js';
import { site, Tab } from './tab.js';
import { moves, walk, walkOptions } from './walk.js';

const tokens = formTokens('secret');

async function driverOf(route) {
  let language = 'en';
  let chosen;
  const tab = new Tab((request) => {
    // A GET starts afresh, and the walk knows the buttons only in English.
    if (request.method === 'POST') request.headers.set('accept-language', language);
    chosen = undefined;
    return route(request);
  });
  await tab.open();
  return {
    fill(name, value) {
      if (name === 'scan') chosen = [value.name];
      tab.fill({ [name]: value });
    },
    press: (_, words) => tab.press(words),
    reload: () => tab.reload(),
    goBack: () => tab.goBack(),
    speak: (tag) => (language = tag),
    look: () => ({ heading: tab.heading, shown: tab.shown, attached: chosen ?? tab.attached }),
  };
}

test('property: a random walk loses nothing, and ends with the value of the form on one page', () =>
  fc.assert(
    fc.asyncProperty(moves, async (list) => {
      const { route, saved } = site(application, { ...walkOptions, tokens });
      await walk(await driverOf(route), saved, list);
    }),
    runs(80),
  ));
