import { essenceOf, parameterOf } from '../header-syntax.js';
import { charsetNamed } from './charset.js';

export type Format = 'json' | 'urlEncoded' | 'multipart';

export function formatOf(contentType = ''): Format | undefined {
  const essence = essenceOf(contentType);
  if (essence === 'application/x-www-form-urlencoded') return 'urlEncoded';
  if (essence === 'multipart/form-data') return 'multipart';
  return /^(?:(?:application|text)\/|[\w.+-]+\/[\w!#$&^.+-]*\+)json$/.test(essence) ? 'json' : undefined;
}

export function declaredCharset(contentType = ''): string | undefined {
  const label = parameterOf(contentType, 'charset');
  return label ? charsetNamed(label) : undefined;
}
