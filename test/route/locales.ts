import { readFileSync } from 'node:fs';
import { parseLocale } from '../../src/i18n/files/index.js';

export const de = parseLocale(readFileSync('locales/de.po'));
