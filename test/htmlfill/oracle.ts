// What a browser makes of a page, worked out from parse5's tree.
import { parse } from 'parse5';

export const attribute = (node, name) => node.attrs.find((each) => each.name === name)?.value;
export const has = (node, name) => attribute(node, name) !== undefined;
export const typeOf = (node) =>
  node.tagName === 'input' ? (attribute(node, 'type') ?? 'text').toLowerCase() : node.tagName;

const isHtml = (node) => node.namespaceURI === 'http://www.w3.org/1999/xhtml';
const read = (html) => parse(html, { scriptingEnabled: false });
const descendants = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);

export const textOf = (node) =>
  node.tagName === 'script' ? '' : (node.value ?? (node.childNodes ?? []).map(textOf).join(''));

export const elements = (html) => descendants(read(html)).filter((node) => node.tagName);

export const controlsOf = (html) =>
  elements(html).filter(
    (node) => isHtml(node) && /^(input|select|textarea)$/.test(node.tagName) && attribute(node, 'name'),
  );

export function isDisabled(node) {
  for (let child = node, parent = node.parentNode; parent; child = parent, parent = parent.parentNode) {
    const legend = parent.childNodes.find((each) => each.tagName === 'legend');
    const disables = /^(fieldset|optgroup)$/.test(parent.tagName) && has(parent, 'disabled');
    if (disables && child !== legend) return true;
  }
  return has(node, 'disabled');
}

export const optionsOf = (select) => descendants(select).filter((node) => node.tagName === 'option');

export const optionValue = (option) =>
  attribute(option, 'value') ?? (textOf(option).match(/[^ \t\n\f\r]+/g) ?? []).join(' ');

export const withCrLf = (text) => text.replace(/\r\n?|\n/g, '\r\n');

/** A line of text holds no line break. */
export const heldBy = (control, text) =>
  /^(hidden|textarea)$/.test(typeOf(control)) ? text : text.replace(/[\r\n]/g, '');

export function sentValues(control, all = [control]) {
  const type = typeOf(control);
  if (type === 'textarea') return [textOf(control)];
  if (type === 'select') {
    const options = optionsOf(control);
    let chosen = options.filter((option) => has(option, 'selected'));
    if (!has(control, 'multiple')) {
      chosen = chosen.length ? chosen.slice(-1) : options.filter((each) => !isDisabled(each)).slice(0, 1);
    }
    return chosen.filter((option) => !isDisabled(option)).map(optionValue);
  }
  if (type !== 'checkbox' && type !== 'radio') return [heldBy(control, attribute(control, 'value') ?? '')];
  const isRival = (other) =>
    typeOf(other) === 'radio' &&
    has(other, 'checked') &&
    attribute(other, 'name') === attribute(control, 'name');
  const isOn = type === 'radio' ? all.findLast(isRival) === control : has(control, 'checked');
  return isOn ? [attribute(control, 'value') ?? 'on'] : [];
}

/** The name and value pairs that the controls of a page send. */
export function submission(html) {
  const all = controlsOf(html);
  return all
    .filter((control) => !isDisabled(control) && !/^(submit|reset|button|image|file)$/.test(typeOf(control)))
    .flatMap((control) =>
      sentValues(control, all).map((value) => [attribute(control, 'name'), withCrLf(value)]),
    );
}

export const submits = (html) => String(new URLSearchParams(submission(html)));

/** The page's tree without the state of its controls. */
export function skeleton(html) {
  const outline = (node, isInert) => {
    if (!node.childNodes) return [node.nodeName, node.value ?? node.data];
    const isLive = !isInert && isHtml(node);
    const isBox = node.tagName === 'input' && /^(checkbox|radio)$/.test(typeOf(node));
    const state = { input: isBox ? 'checked' : 'value', option: 'selected' }[isLive ? node.tagName : ''];
    const children = isLive && node.tagName === 'textarea' ? [] : (node.content ?? node).childNodes;
    return [
      node.nodeName,
      node.attrs?.filter(({ name }) => name !== state),
      children.map((child) => outline(child, isInert || !!node.content)),
    ];
  };
  return outline(read(html), false);
}

/** For each control marked invalid: its name, and the text of what describes it. */
export function announced(html) {
  const all = elements(html);
  const description = (id) => textOf(all.find((node) => attribute(node, 'id') === id));
  return all
    .filter((node) => attribute(node, 'aria-invalid') === 'true')
    .map((node) => [
      attribute(node, 'name'),
      attribute(node, 'aria-describedby')?.split(' ').map(description).join(' '),
    ]);
}
