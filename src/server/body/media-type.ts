import { MIMEType } from 'node:util';
import { charsetNamed } from './charset.js';

export type Format = 'json' | 'urlEncoded' | 'multipart';

export function parseMediaType(header: string | undefined): MIMEType | undefined {
  try {
    return header ? new MIMEType(header) : undefined;
  } catch {
    return undefined;
  }
}

export function formatOf(type: MIMEType | undefined): Format | undefined {
  if (type?.essence === 'application/x-www-form-urlencoded') return 'urlEncoded';
  if (type?.essence === 'multipart/form-data') return 'multipart';
  return /^(application|text)\/json$|\+json$/.test(type?.essence ?? '') ? 'json' : undefined;
}

export function declaredCharset(type: MIMEType | undefined): string | undefined {
  const label = type?.params.get('charset');
  return label ? charsetNamed(label) : undefined;
}
