// The widgets that show text.
import { FORM_ERROR } from '../core/paths.js';
import { ERROR_CLASS, FORM_ERROR_CLASS, SUMMARY_ATTRIBUTE } from '../html/error-markup.js';
import { classAttribute, classOf, errorIdOf, otherAttributes, replaceable, type Call } from './call.js';
import { join, when, type Html } from './parts.js';

export function label(call: Call): Html {
  const { errors, name, schema, locale, text, run } = call;
  const own = classOf(call, 'label');
  return join(
    '<label',
    replaceable(call, 'for', call.id),
    otherAttributes(call, ['for']),
    when(
      run('invalidList', errors, name),
      classAttribute(call, own, classOf(call, 'invalidLabel', ERROR_CLASS)),
      classAttribute(call, own),
    ),
    '>',
    run('content', text === undefined ? run('labelText', schema, name, locale) : text),
    '</label>',
  );
}

export function error(call: Call): Html {
  const { errors, name, run } = call;
  const own =
    name === FORM_ERROR ? classOf(call, 'formError', FORM_ERROR_CLASS) : classOf(call, 'error', ERROR_CLASS);
  return when(
    run('invalidList', errors, name),
    join(
      '<span',
      classAttribute(call, own),
      replaceable(call, 'id', errorIdOf(call)),
      otherAttributes(call, ['id']),
      '>',
      run('messages', errors, name),
      '</span>',
    ),
  );
}

function notice(call: Call, kind: string, formKey: string): Html {
  const { value, format, locale, run } = call;
  const own =
    call.name === FORM_ERROR ? classOf(call, formKey, `${kind}-message`) : classOf(call, kind, kind);
  const ofValue = format === undefined ? value : run('formatted', value, format, locale);
  const content = run('content', call.text === undefined ? ofValue : call.text);
  return when(
    run('filled', content),
    join('<span', classAttribute(call, own), otherAttributes(call, []), '>', content, '</span>'),
  );
}

/** With no text of its own, it shows the schema's hint, which the field's control points to. */
export function info(call: Call): Html {
  const { name, schema, locale, text, format, run } = call;
  const plain = notice(call, 'info', 'formInfo');
  if (!schema || text !== undefined || format !== undefined || name === FORM_ERROR) return plain;
  const hint = run('hint', schema, name, locale);
  const start = join(
    '<span',
    classAttribute(call, classOf(call, 'info', 'info')),
    replaceable(call, 'id', join(call.id, '-hint')),
    otherAttributes(call, ['id']),
  );
  return when(run('filled', hint), join(start, '>', hint, '</span>'), plain);
}

export const warning = (call: Call): Html => notice(call, 'warning', 'formWarning');

/** It is in the page even with no errors, so that the browser's live checks have a place to write them. */
export function errorSummary(call: Call): Html {
  const { attributes, errors, schema, locale, run } = call;
  return join(
    '<div',
    classAttribute(call, classOf(call, 'errorSummary', 'error-summary')),
    replaceable(call, 'id', 'error-summary'),
    replaceable(call, 'role', 'alert'),
    replaceable(call, 'tabindex', '-1'),
    otherAttributes(call, ['id', 'role', 'tabindex', 'hidden', 'heading', 'labels']),
    ` ${SUMMARY_ATTRIBUTE}="`,
    run('json', attributes.labels),
    '"',
    when(run('anyInvalid', errors), '', ' hidden'),
    '><p>',
    run('heading', attributes.heading, locale),
    '</p><ul>',
    run('summary', errors, attributes.labels, schema, locale, call.holder),
    '</ul></div>',
  );
}
