import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { buildBrowser } from './build-browser.js';
import { buildLocales } from './build-locales.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
buildLocales();
await buildBrowser();
