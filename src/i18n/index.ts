export { createLocale, type LocaleOptions, type TranslatedLocale, type Translations } from './locale.js';
export { negotiateLocale } from './negotiate.js';
