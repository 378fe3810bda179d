import { expect } from '@jest/globals';
import { Eta } from 'eta3';
import { install } from '../../src/widgets/dialects/eta.js';
import { widget } from '../../src/widgets/index.js';
import { testInFull } from '../support/full.js';
import { callFactory, engineNamed, writeCall } from './engines.js';
import { callsWith, errorsWith, HOSTILE, modelWith, options } from './every-widget.js';
import { folderWith } from './files.js';

testInFull('Eta 3 gives the bytes of the factory, in a part within a layout', async () => {
  const calls = callsWith(HOSTILE);
  const data = { model: modelWith(HOSTILE), errors: errorsWith(HOSTILE) };
  const views = folderWith({
    'part.eta': calls.map((call) => writeCall(engineNamed('eta'), call, data)).join('§'),
    'page.eta': '<% layout("frame") %><%~ include("part", it) %>',
    'frame.eta': '<form><%~ it.body %></form>',
  });
  const factory = widget(data.model, data.errors, options);
  const expected = `<form>${calls.map((call) => callFactory(factory, call)).join('§')}</form>`;
  const eta = install(new Eta({ views }), options);
  expect([eta.render('page', data), await eta.renderAsync('page', data)]).toEqual([expected, expected]);
});
