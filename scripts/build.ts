import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { buildBrowser } from './build-browser.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
// It loads source that imports `#option-checks`, which is only there once tsc has run.
const { buildLocales } = await import('./build-locales.js');
buildLocales();
await buildBrowser();
