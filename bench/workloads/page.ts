import assert from 'node:assert/strict';
import { load, type CheerioAPI } from 'cheerio';
import { prepare, render } from 'formtrip/htmlfill';
import { HTMLRewriter, type Element } from 'html-rewriter-wasm';
import { Tokenizer } from 'htmlparser2';
import { asParsed, times } from '../payloads.js';
import type { Task, Workload } from '../workload.js';
import { checkoutPage, checkoutValues, type Values } from './checkout-page.js';
import { joined } from './joined.js';

const html = checkoutPage();

const holds = (value: string | string[] | undefined, choice: string | null | undefined): boolean =>
  Array.isArray(value) ? value.includes(choice!) : value === choice;

const isBox = (type: string | null | undefined): boolean => type === 'checkbox' || type === 'radio';

/** It takes bytes and gives bytes, so it is not charged for encoding or decoding the page. */
function rewriter(): Task<Values> {
  const bytes = Buffer.from(html);
  const turn = (element: Element, attribute: string, isOn: boolean): void =>
    void (isOn ? element.setAttribute(attribute, attribute) : element.removeAttribute(attribute));
  return async (values) => {
    const chunks: Uint8Array[] = [];
    const valueOf = (element: Element): Values[string] => values[element.getAttribute('name')!]!;
    let chosen: Values[string];
    const pass = new HTMLRewriter((chunk) => chunks.push(chunk))
      .on('input[name]', {
        element(input) {
          const value = valueOf(input);
          if (isBox(input.getAttribute('type')))
            turn(input, 'checked', holds(value, input.getAttribute('value')));
          // It escapes quotes only.
          else input.setAttribute('value', `${value}`.replaceAll('&', '&amp;'));
        },
      })
      .on('textarea[name]', { element: (textarea) => void textarea.setInnerContent(`${valueOf(textarea)}`) })
      .on('select[name]', { element: (select) => void (chosen = valueOf(select)) })
      .on('option', {
        element: (option) => turn(option, 'selected', holds(chosen, option.getAttribute('value'))),
      });
    try {
      await pass.write(bytes);
      await pass.end();
    } finally {
      pass.free();
    }
    return chunks;
  };
}

function withCheerio(values: Values): string {
  const $ = load(html);
  for (const element of $('input[name], textarea[name], select[name]')) {
    const control = $(element);
    const { name, type, value: own } = element.attribs;
    const value = values[name!]!;
    if (element.name === 'select') {
      for (const option of control.find('option'))
        $(option).prop('selected', holds(value, option.attribs.value));
    } else if (isBox(type)) control.prop('checked', holds(value, own));
    else control.val(value);
  }
  return joined($.html());
}

/** Fills nothing: it only counts the start tags. */
function tokenize(): number {
  let tags = 0;
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: () => void tags++,
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return tags;
}

const countElements = ($: CheerioAPI): number => $.root().find('*').length;
let elements: number | undefined;
/** Outputs that have passed, by input. Parsing each again in every round would take longer than the rounds. */
const passed = new Map<Values, string>();

/** The output sends the values, and has all the elements of the page. */
function check(output: unknown, values: Values): void {
  elements ??= countElements(load(html));
  if (typeof output === 'number') return assert.equal(output, elements);
  const text = typeof output === 'string' ? output : Buffer.concat(output as Uint8Array[]).toString();
  if (passed.get(values) === text) return;
  const $ = load(text);
  assert.equal(countElements($), elements);
  assert.deepEqual(
    $('form')
      .serializeArray()
      .map(({ name, value }) => [name, value.replaceAll('\r\n', '\n')]),
    Object.entries(values).flatMap(([name, value]) => [value].flat().map((each) => [name, each])),
  );
  passed.set(values, text);
}

export const pageWorkload: Workload<Values> = {
  name: 'page of 50 kB with 40 controls',
  inputs: () => asParsed(times(16, (n) => checkoutValues(n))),
  check,
  contenders: {
    'formtrip prepared'() {
      const page = prepare(html);
      return (values) => joined(page.render(values));
    },
    'formtrip render': () => (values) => joined(render(html, values)),
    'html-rewriter-wasm': rewriter,
    cheerio: () => withCheerio,
    'bare tokenizer': () => tokenize,
  },
  goals: [
    { ours: 'formtrip render', against: ['html-rewriter-wasm'], atLeast: 3 },
    { ours: 'formtrip prepared', against: ['formtrip render'], atLeast: 10 },
  ],
};
