// `formtrip/i18n` as Node sees it. Browser bundles get src/i18n/index.ts, and so no gettext-parser.
// eslint-disable-next-line no-restricted-imports -- this layer's own index, not the package's
export * from '../index.js';
export { loadLocale, type LoadOptions, parseLocale } from './load.js';
