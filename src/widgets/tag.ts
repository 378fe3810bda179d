import { Markup } from '../core/markup.js';
import { assertOption } from '../core/option-checks.js';
import { normalAttributes } from './call.js';
import { attribute, content } from './runtime/attributes.js';
import type { Attributes, Content } from './types.js';

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/**
 * Builds an element for a custom widget, escaping its attributes and all content but `Markup`.
 * @example tag('output', { for: 'qty' }, '3 < 4').html // '<output for="qty">3 &lt; 4</output>'
 */
export function tag(name: string, attributes: Attributes = {}, ...children: Content[]): Markup {
  assertOption(/^[a-z][a-z\d-]*$/i.test(name), 'tag', `${JSON.stringify(name)} is not a valid element name`);
  const normal = normalAttributes(attributes, 'tag');
  const written = Object.entries(normal).map(([key, value]) => attribute(key, value, normal.type));
  const start = `<${name}${written.join('')}`;
  return new Markup(VOID.test(name) ? `${start} />` : `${start}>${children.map(content).join('')}</${name}>`);
}
