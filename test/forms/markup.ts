// Runs in a page.

/**
 * A form as lines that can be compared: attributes in order, and what each control holds now. It leaves out what
 * only a page with a script, or only one that has just loaded, has.
 */
export function outlineOf(form) {
  const lines = [];
  const PASSING = ['autofocus', 'novalidate', 'checked', 'selected'];
  function visit(node) {
    if (node.nodeType === Node.TEXT_NODE) return lines.push(node.data);
    const isControl = /^(?:INPUT|TEXTAREA|OPTION)$/.test(node.nodeName);
    const isPassing = ({ name }) =>
      PASSING.includes(name) ||
      (name === 'value' && isControl) ||
      (name === 'hidden' && node.hasAttribute('data-ft-branches'));
    const attributes = [...node.attributes].filter((each) => !isPassing(each));
    const state = isControl
      ? [JSON.stringify(node.value.replaceAll('\r\n', '\n')), node.checked, node.selected]
      : [];
    lines.push(
      `<${node.localName} ${[...attributes.map(({ name, value }) => `${name}=${value}`).sort(), ...state].join(' ')}>`,
    );
    if (node.nodeName !== 'TEXTAREA')
      (node.nodeName === 'TEMPLATE' ? node.content : node).childNodes.forEach(visit);
    return lines.push(`</${node.localName}>`);
  }
  form.childNodes.forEach(visit);
  return lines;
}
