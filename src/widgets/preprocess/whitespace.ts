// Removes the white space that a browser does not render. Line breaks stay, so the engine's errors keep their lines.
import { Parser } from 'htmlparser2';
import type { TemplateTag } from './dialect.js';

/** Stands for each character of a template tag, so that offsets stay and HTML sees a word. */
const MASK = 'x';
const KEPT = /^(?:pre|textarea|script|style|listing|xmp|plaintext)$/;

function mask(source: string, tags: readonly TemplateTag[]): string {
  let masked = '';
  for (const { start, end } of tags) {
    const text = source.slice(masked.length, start);
    // In `<pre{% if wide %} class="wide"{% endif %}>` the element is still a pre.
    const first = /<[a-z]+$/i.test(text.slice(-12)) ? ' ' : MASK;
    masked += text + first.padEnd(end - start, MASK);
  }
  return masked + source.slice(masked.length);
}

/** The stretches of text outside the elements whose white space counts. */
function textRanges(html: string): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  let depth = 0;
  const parser = new Parser(
    {
      onopentagname: (name) => KEPT.test(name) && depth++,
      // An implied end may come from a tag in another branch of the template, so it does not count.
      onclosetag: (name, isImplied) => KEPT.test(name) && !isImplied && depth--,
      ontext: () => depth || ranges.push([parser.startIndex, parser.endIndex + 1]),
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return ranges;
}

export function trimWhitespace(source: string, tags: readonly TemplateTag[]): string {
  const masked = mask(source, tags);
  const edges = new Set(tags.flatMap(({ start, end }) => [start, end]));
  let [output, done] = ['', 0];
  for (const [start, end] of textRanges(masked)) {
    for (const { 0: run, index } of masked.slice(start, end).matchAll(/[ \t\r\n]+/g)) {
      const at = start + index;
      if (at < done) continue;
      // Engines trim a line break beside a tag, and then a space may be all that parts two words.
      const isBesideTag = edges.has(at) || edges.has(at + run.length);
      output +=
        source.slice(done, at) + run.replace(/[ \t]+/g, isBesideTag || !run.includes('\n') ? ' ' : '');
      done = at + run.length;
    }
  }
  return output + source.slice(done);
}
