// Most tags are written in lower case, with single spaces and double quotes. These need no tokenizer, whose
// step for each character would be a third of the time that `render` takes.
import { lowerAscii, Tag, type Attribute } from './tag.js';

const PLAIN_TAG = /<\/[a-z]+>|<[a-z]+(?: [a-z][a-zA-Z-]*(?:="[^"]*")?){0,32}(?: ?\/)?>/y;

/** The end of the name that starts here. In a plain tag, only the characters of names are `-` or above `>`. */
function nameEndIn(html: string, at: number): number {
  for (let code; (code = html.charCodeAt(at)) > 62 || code === 45;) at++;
  return at;
}

/** Gives the tag at this index, if it is plain and complete. */
export function readPlainTag(source: string, at: number): Tag | undefined {
  PLAIN_TAG.lastIndex = at;
  if (!PLAIN_TAG.test(source)) return undefined;
  // Joining makes a copy, so a name that is kept does not keep its whole chunk of the page in memory.
  const html = '<' + source.slice(at + 1, PLAIN_TAG.lastIndex);
  if (html[1] === '/') return new Tag(html, html.slice(2, -1), []);
  let end = nameEndIn(html, 1);
  const tagName = html.slice(1, end);
  const attributes: Attribute[] = [];
  while (html[end] === ' ' && html[end + 1] !== '/') {
    const start = end + 1;
    const nameEnd = nameEndIn(html, start);
    const valueStart = html[nameEnd] === '=' ? nameEnd + 2 : -1;
    const valueEnd = valueStart < 0 ? -1 : html.indexOf('"', valueStart);
    end = valueStart < 0 ? nameEnd : valueEnd + 1;
    attributes.push({
      name: lowerAscii(html.slice(start, nameEnd)),
      start,
      nameEnd,
      valueStart,
      valueEnd,
      end,
    });
  }
  return new Tag(html, tagName, attributes);
}
