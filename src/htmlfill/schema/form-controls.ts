import { defaultTreeAdapter, html as spec, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { addTo } from '../../core/add-to.js';
import { assertOption } from '../../core/option-checks.js';
import { assertWithin, type FillLimits } from '../limits.js';
import type { Form, Part } from '../page/parts.js';
import { PAGE_START, type Position } from '../page/position.js';
import { readPage } from '../page/reader.js';
import { lowerAscii } from '../page/tag.js';

/** A control that a browser may send. */
export interface FormControl {
  readonly name: string;
  /** An input's or a button's type, or else the tag's name. */
  readonly type: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** The values of a select's enabled options. */
  readonly options: readonly string[];
  readonly position: Position;
}

/** How deeply browsers nest elements. Past it, the time to build a tree grows with the square of the depth. */
const BROWSER_DEPTH = 512;

const attribute = (element: Tree.Element, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value;

const isDisabled = (element: Tree.Element): boolean => attribute(element, 'disabled') !== undefined;

const children = (node: Tree.ParentNode): Tree.Element[] =>
  node.childNodes.filter((child) => 'tagName' in child);

function textOf(node: Tree.ChildNode): string {
  if ('value' in node) return node.value;
  return 'tagName' in node && node.tagName !== 'script' ? node.childNodes.map(textOf).join('') : '';
}

function optionValues(parent: Tree.Element): string[] {
  return children(parent).flatMap((child) => {
    if (isDisabled(child)) return [];
    if (child.tagName !== 'option') return optionValues(child);
    return attribute(child, 'value') ?? (textOf(child).match(/[^ \t\n\f\r]+/g) ?? []).join(' ');
  });
}

function toControl(element: Tree.Element, name: string): FormControl {
  const { tagName, sourceCodeLocation: at } = element;
  const written = lowerAscii(attribute(element, 'type') ?? '');
  let type = tagName === 'input' ? written || 'text' : tagName;
  if (tagName === 'button') type = written === 'reset' || written === 'button' ? written : 'submit';
  const attributes = new Map(element.attrs.map((each) => [each.name, each.value]));
  // A submit input with no value sends its label in the browser's language, a button sends nothing.
  if (tagName === 'button' && !attributes.has('value')) attributes.set('value', '');
  const position = at ? { line: at.startLine, column: at.startCol } : PAGE_START;
  return { name, type, attributes, options: tagName === 'select' ? optionValues(element) : [], position };
}

function parsePage(html: string, depth: number): Tree.Document {
  const limits = { depth: Math.max(depth, BROWSER_DEPTH) };
  let open = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => assertWithin(limits, 'depth', ++open),
    onItemPop: () => void open--,
  };
  return parse(html, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
}

/** Counts the controls on the way, so that a page with too many is refused before its tree is built. */
function partsOf(html: string, limits: FillLimits): Part[] {
  const all: Part[] = [];
  let controls = 0;
  readPage(html, (parts) => {
    for (const part of parts) {
      if (part.kind === 'control') assertWithin(limits, 'fields', ++controls);
      all.push(part);
    }
  });
  return all;
}

/** No browser sees a `<form:error>`, which would hold all that follows it. A comment of its size keeps positions. */
const asSent = ({ kind, html }: Part): string =>
  kind === 'directive' ? `<!${html.slice(2, -1).replace(/[^\r\n]/g, ' ')}>` : html;

/**
 * From the offset of each control to that of its form. The tree cannot tell: a form that opens between the rows
 * of a table, or in a div that then closes, owns the controls up to its end tag without containing them.
 */
function formOffsets(parts: readonly Part[]): Map<number | undefined, number | undefined> {
  const forms = new Map<Form | undefined, number>();
  const controls = new Map<number, number | undefined>();
  let offset = 0;
  for (const part of parts) {
    if (part.kind === 'form') forms.set(part, offset);
    else if (part.kind === 'control') controls.set(offset, forms.get(part.form));
    offset += part.html.length;
  }
  return controls;
}

const offsetOf = (element: Tree.Element): number | undefined => element.sourceCodeLocation?.startOffset;

/** The controls of the form with this id or name, or else of the whole page, by the form that owns them. */
export function formControls(html: string, chosen: string | undefined, limits: FillLimits): FormControl[][] {
  const parts = partsOf(html, limits);
  const roots = children(parsePage(parts.map(asSent).join(''), limits.depth));
  const owners = formOffsets(parts);
  const forms = new Map<number | undefined, Tree.Element>();
  const found: { element: Tree.Element; name: string; form: Tree.Element | undefined }[] = [];
  const visit = (element: Tree.Element, form: Tree.Element | undefined, disabled: boolean): void => {
    const tagName = element.namespaceURI === spec.NS.HTML ? element.tagName : '';
    const name = attribute(element, 'name');
    if (tagName === 'form') forms.set(offsetOf(element), (form = element));
    if (/^(?:input|select|textarea|button)$/.test(tagName) && name && !disabled && !isDisabled(element)) {
      found.push({ element, name, form });
    }
    const disables = tagName === 'fieldset' && isDisabled(element);
    const legend = disables && children(element).find((child) => child.tagName === 'legend');
    for (const child of children(element)) visit(child, form, disabled || (disables && child !== legend));
  };
  for (const root of roots) visit(root, undefined, false);

  const byId = new Map([...forms.values()].reverse().map((form) => [attribute(form, 'id'), form]));
  const byOwner = new Map<Tree.Element | undefined, FormControl[]>();
  for (const { element, name, form } of found) {
    const control = toControl(element, name);
    const enclosing = forms.get(owners.get(offsetOf(element))) ?? form;
    const id = control.attributes.get('form');
    addTo(byOwner, id === undefined ? enclosing : byId.get(id), control);
  }
  if (chosen === undefined) return [...byOwner.values()];
  const form = byId.get(chosen) ?? [...forms.values()].find((each) => attribute(each, 'name') === chosen);
  assertOption(form, 'parseSchema', `the page has no form with the id or name "${chosen}"`);
  return [byOwner.get(form) ?? []];
}
