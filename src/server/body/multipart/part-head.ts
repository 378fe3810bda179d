// What the headers of a part say (RFC 7578). Texts have one byte a character until the charset is known.
import { fromByteString } from '../../../core/byte-string.js';
import { charsetNamed, decodeText, isAscii } from '../charset.js';
import { broken } from './splitter.js';

/** A parameter's bytes, and their charset if the parameter names it. */
export interface Encoded {
  readonly bytes: string;
  readonly charset: string | undefined;
}

export interface PartHead {
  readonly name: Encoded;
  readonly filename: Encoded | undefined;
  readonly type: string | undefined;
  readonly isBase64: boolean;
}

/** Browsers write a quote in a name as `%22` and leave a backslash as it is; other clients write `\"`. */
const PARAMETER = /;[ \t]*([^\s=;]+)=(?:"((?:\\"(?![ \t]*(?:;|$))|[^"])*)"|([^;]*))/g;

function parameterNamed(name: string, parameters: Map<string, string>): Encoded | undefined {
  const [, label, extended] = /^([\w-]+)'[^']*'(.*)$/.exec(parameters.get(`${name}*`) ?? '') ?? [];
  const text = extended ?? parameters.get(name);
  if (text === undefined) return undefined;
  const escapes = label ? /%([\da-f]{2})/gi : /%(22|0D|0A)/g;
  const bytes = text.replace(escapes, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return { bytes, charset: label && charsetNamed(label) };
}

/** `head` starts with the rest of the boundary's line. */
export function parseHead(head: string): PartHead {
  const unfolded = head.replace(/\r\n(?=[ \t])/g, '');
  const disposition = /\r\ncontent-disposition:(.*)/i.exec(unfolded)?.[1] ?? '';
  const parameters = new Map<string, string>();
  for (const [, key, quoted, bare] of disposition.matchAll(PARAMETER))
    parameters.set(key!.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare!.trim());
  const name = parameterNamed('name', parameters);
  if (!name) throw broken('a part has no name');
  return {
    name,
    filename: parameterNamed('filename', parameters),
    type: /\r\ncontent-type:(.*)/i.exec(unfolded)?.[1]!.trim(),
    isBase64: /\r\ncontent-transfer-encoding:[ \t]*base64/i.test(unfolded),
  };
}

export function decodeParameter({ bytes, charset: own }: Encoded, formCharset: string): string {
  const charset = own ?? formCharset;
  return charset === 'utf-8' && isAscii(bytes) ? bytes : decodeText(fromByteString(bytes), charset);
}
