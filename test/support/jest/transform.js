// Strips the types, and checks none: `npm run typecheck` and test/types.test.ts do that.
import { createHash } from 'node:crypto';
import { transform, version } from 'esbuild';

const OPTIONS = { loader: 'ts', format: 'esm', target: 'es2022', charset: 'utf8', sourcemap: true };

export default {
  processAsync: (source, sourcefile) => transform(source, { ...OPTIONS, sourcefile }),
  getCacheKey: (source, path, { instrument }) =>
    createHash('sha256')
      .update(JSON.stringify([version, OPTIONS, instrument, path, source]))
      .digest('hex'),
};
