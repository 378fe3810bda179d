// The widgets that submit a value.
import { assertOption } from '../core/option-checks.js';
import { asArgument, otherAttributes, replaceable, stateAttributes, type Call } from './call.js';
import { isUnknown, join, when, type Html } from './parts.js';

const WRITTEN = ['id', 'aria-invalid', 'aria-describedby'];

const nameAttribute = ({ nameHtml }: Call): Html => join(' name="', nameHtml, '"');

/** The schema's constraints that suit the control, but for those that the caller sets or turns off. */
const constraints = ({ schema, name, attributes, run }: Call, type: unknown): Html =>
  schema ? run('constraints', schema, name, type, Object.keys(attributes).join(' ')) : '';

const anchors = ({ errors, name, run }: Call): Html => run('anchors', errors, name);

/** What every single control has. */
function common(call: Call, type: unknown, taken: readonly string[]): Html {
  const { errors, name, run } = call;
  return join(
    replaceable(call, 'id', call.id),
    nameAttribute(call),
    otherAttributes(call, [...WRITTEN, ...taken], type),
    constraints(call, type),
    when(
      run(type === 'multipleSelect' || type === 'file' ? 'invalidList' : 'invalid', errors, name),
      stateAttributes(call, true),
      stateAttributes(call, false),
    ),
  );
}

/** The caller's `value` stands in for the model's. */
function valueOf({ attributes, value, holder, schema, name, locale, run }: Call): unknown {
  const ofModel = schema && holder !== undefined ? run('within', value, holder, schema, name, locale) : value;
  return attributes.value == null ? ofModel : run('either', attributes.value, ofModel);
}

const text = (call: Call, type: unknown, value: unknown): Html =>
  call.run('text', value, call.name, type, call.input, call.schema, call.locale, call.format);

/** A browser does not submit a disabled control, so its absence from the input means nothing. */
const inputOf = ({ attributes, input, run }: Call): unknown =>
  attributes.disabled ? run('unless', attributes.disabled, input) : input;

const chosen = (call: Call, multiple: boolean): unknown =>
  call.run(
    'chosen',
    valueOf(call),
    call.name,
    multiple,
    inputOf(call),
    call.schema,
    call.locale,
    call.format,
  );

/** `written` is the widget that is written, which for a select with `multiple` is not the one that was called. */
function choicesOf({ attributes, schema, name, locale, widget, run }: Call, written: string): unknown {
  // A template cannot know whether it will have a schema, so there it has to be named: `choices=schema`.
  assertOption(
    Object.hasOwn(attributes, 'choices') || (schema && !isUnknown(schema)),
    widget,
    'choices is missing',
  );
  return schema ? run('choices', attributes.choices, schema, name, locale, written) : attributes.choices;
}

function typeOf({ attributes, schema, name, run }: Call): unknown {
  const standard = schema ? run('inputType', schema, name) : 'text';
  return attributes.type == null ? standard : run('either', attributes.type, standard);
}

function box(call: Call, value: unknown): Html {
  const { name, input, schema, locale, format, run } = call;
  const type = typeOf(call);
  return join(
    '<input',
    run('attribute', 'type', type),
    common(call, type, ['type', 'value']),
    ' value="',
    text(call, type, value),
    '" />',
    schema && format === undefined ? run('note', value, name, type, input, schema, locale) : '',
  );
}

export const textbox = (call: Call): Html => box(call, valueOf(call));

export const emptybox = (call: Call): Html => box(call, call.run('nonZero', valueOf(call)));

export function password(call: Call): Html {
  const { showvalue } = call.attributes;
  return join(
    '<input type="password"',
    common(call, 'password', ['type', 'value', 'showvalue']),
    ' value="',
    when(call.run('either', showvalue, false), text(call, 'text', valueOf(call))),
    '" />',
  );
}

export const textarea = (call: Call): Html =>
  join(
    '<textarea',
    common(call, 'textarea', ['value']),
    '>',
    text(call, 'textarea', valueOf(call)),
    '</textarea>',
  );

export const file = (call: Call): Html =>
  join(anchors(call), '<input type="file"', common(call, 'file', ['type', 'value']), ' />');

export function checkbox(call: Call): Html {
  const { attributes, value, name, schema, locale, run } = call;
  const byModel = attributes.checked == null ? value : run('either', attributes.checked, value);
  return join(
    '<input type="checkbox"',
    common(call, 'checkbox', ['type', 'value', 'checked']),
    attributes.value == null
      ? ' value="1"'
      : join(' value="', run('escape', run('either', attributes.value, '1')), '"'),
    when(run('ticked', byModel, name, attributes.value, inputOf(call), schema, locale), ' checked="checked"'),
    ' />',
  );
}

const hiddenStart = (call: Call): Html =>
  join(
    '<input type="hidden"',
    nameAttribute(call),
    otherAttributes(call, ['type', 'value']),
    call.run('tokens', 'class', call.classes?.[call.widget], call.attributes.class),
  );

export const hidden = (call: Call): Html =>
  join(hiddenStart(call), ' value="', text(call, 'hidden', valueOf(call)), '" />');

export const multipleHidden = (call: Call): Html =>
  call.run('hiddens', asArgument(call, hiddenStart(call)), chosen(call, true));

function group(call: Call, type: 'radio' | 'checkbox'): Html {
  const { attributes, errors, name, run } = call;
  const multiple = type === 'checkbox';
  const id = asArgument(call, call.id);
  const boxes = (invalid: boolean): Html => {
    const shared = join(
      nameAttribute(call),
      otherAttributes(call, [...WRITTEN, 'type', 'value', 'checked', 'choices']),
      constraints(call, multiple ? 'multipleCheckbox' : type),
      stateAttributes(call, invalid),
    );
    const firstId = attributes.id == null ? id : run('either', attributes.id, id);
    return run(
      'boxes',
      choicesOf(call, call.widget),
      chosen(call, multiple),
      name,
      type,
      firstId,
      asArgument(call, shared),
    );
  };
  return when(
    run(multiple ? 'invalidList' : 'invalid', errors, name),
    join(multiple ? anchors(call) : '', boxes(true)),
    boxes(false),
  );
}

export const radio = (call: Call): Html => group(call, 'radio');

export const multipleCheckbox = (call: Call): Html => group(call, 'checkbox');

const selectOf = (call: Call, multiple: boolean): Html =>
  join(
    multiple ? join(anchors(call), '<select multiple="multiple"') : '<select',
    common(call, multiple ? 'multipleSelect' : 'select', ['value', 'choices', 'multiple']),
    '>',
    call.run(
      'options',
      choicesOf(call, multiple ? 'multipleSelect' : 'select'),
      chosen(call, multiple),
      call.name,
    ),
    '</select>',
  );

export function select(call: Call): Html {
  const { multiple } = call.attributes;
  if (!multiple) return selectOf(call, false);
  return when(call.run('either', multiple, false), selectOf(call, true), selectOf(call, false));
}

export const multipleSelect = (call: Call): Html => selectOf(call, true);
