import { fromByteString, toByteString } from '../../core/byte-string.js';

export const toBase64Url = (bytes: Uint8Array): string =>
  btoa(toByteString(bytes)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

export const fromBase64Url = (text: string): Uint8Array =>
  fromByteString(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
