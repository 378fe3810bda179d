// The modules that package.json exports. The build and the checks learn of them here.
import { readFileSync } from 'node:fs';

export interface EntryPoint {
  /** What a user imports, such as `formtrip/hono`. German stands for all locales. */
  readonly specifier: string;
  /** The path of its declarations. */
  readonly types: string;
}

export function entryPoints(): EntryPoint[] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
    exports: Record<string, { types?: string }>;
  };
  return Object.entries(exports).flatMap(([path, { types }]) =>
    types
      ? [{ specifier: `formtrip${path.slice(1).replace('*', 'de')}`, types: types.replace('*', 'de') }]
      : [],
  );
}
