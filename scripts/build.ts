import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { PLAIN_STYLESHEET } from '../src/forms/themes/plain-stylesheet.js';
import { buildBrowser } from './build-browser.js';
import { buildLocales } from './build-locales.js';
import { buildCommonJs } from './package/commonjs.js';
import { shareDeclarations } from './package/declarations.js';
import { inlineLibraries, writeNotices } from './package/libraries.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
buildLocales();
writeFileSync('dist/forms/plain.css', PLAIN_STYLESHEET.trimStart());
const inlined = await inlineLibraries();
await buildBrowser();
const commonJs = await buildCommonJs();
shareDeclarations();
writeNotices([inlined, commonJs]);
