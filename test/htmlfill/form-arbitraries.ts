// Random forms with constraints, and a person who fills them in.
import fc from 'fast-check';

const some = (...items) => fc.constantFrom(...items);
const words = (text) => text.split(' ');
const perhaps = (name, values) =>
  fc.oneof(
    some('', ''),
    some(...values).map((value) => ` ${name}="${value}"`),
  );
const rarely = (text) => some('', '', '', '', '', text);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? some(part) : part))).map((all) => all.join(''));
const several = (part, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((all) => all.join(''));

const TEXTS = [
  'a',
  'abc',
  'Voucher',
  '12',
  ' ',
  ' a ',
  '😀',
  'a\nb',
  '0',
  'on',
  'one two three four five six',
];

/** What people type, by the type of the control. */
export const TYPED = {
  text: TEXTS,
  textarea: TEXTS,
  password: TEXTS,
  hidden: TEXTS,
  email: [...words('a@b.org a@b a..b@c.d .a@1.2 a@b.org,c@d a@münchen.de none'), ' a@b.org , c@d.org'],
  url: [
    ...words('https://a.org/é http://a_b/ ftp://a.org mailto:a@b x:y http:a http://1.2.3 a.org'),
    'http://a b/c d',
  ],
  number: words('0 1 2 7 -3 -0 007 1.0 .5 0.3 2.5 1e3 1E+1 15e-1 10e-1 1.00000001 1e21 6011000990139424123'),
  range: words('0 1 2.5 7 50 100 0.3'),
  date: words('2024-01-01 2024-01-08 2024-02-29 0025-03-04 1899-12-31 12024-01-01'),
  month: words('2024-01 2024-04 0099-12 1969-10 10000-01'),
  week: words('2024-W01 2024-W09 2020-W53 0001-W01 12000-W10'),
  time: words('00:00 08:30 22:00 08:30:15 08:30:00 23:59:59.5'),
  'datetime-local': words('2024-01-01T08:00 2024-06-01T08:30:15 0001-01-01T00:00 12024-01-01T00:00:00.25'),
  color: words('#00ff7F red'),
};

const name = fc.oneof(
  { weight: 4, arbitrary: some(...words('a b c d e f g h')) },
  { weight: 1, arbitrary: some(...words('x l[] l[] n[0] n[1] p.q p[r] r[].s r[].t i-0.k line-1')) },
);
const common = joined(' name="', name, '"', some('', ' required'), rarely(' readonly'), rarely(' disabled'));
const lengths = joined(perhaps('minlength', [2, 5]), perhaps('maxlength', [0, 3, 9]));

const input = some(...Object.keys(TYPED).filter((type) => type !== 'textarea')).chain((type) => {
  const bounds = [...TYPED[type], '2024-1-5', '8pm', '+1'];
  const stepped = joined(
    perhaps('min', bounds),
    perhaps('max', bounds),
    perhaps('step', words('any 2 7 0.1 1.5 0 900')),
  );
  const textual = joined(
    lengths,
    perhaps('pattern', ['[a-z]+', '.*', '[(]']),
    rarely(' multiple'),
    rarely(' dirname="dir"'),
  );
  const isStepped = /number|range|date|month|week|time/.test(type);
  return joined(
    `<input type="${type}"`,
    common,
    perhaps('value', TYPED[type]),
    isStepped ? stepped : textual,
    '>',
  );
});

const choiceValue = perhaps('value', ['', '1', '0', 'no', 'a\nb', ' ']);
const option = joined(
  '<option',
  choiceValue,
  rarely(' disabled'),
  rarely(' selected'),
  '>',
  some('', 'A', ' b  c '),
  '</option>',
);
const options = several(
  fc.oneof(option, option, joined('<optgroup', rarely(' disabled'), '>', option, '</optgroup>')),
  3,
);

const control = fc.oneof(
  { weight: 6, arbitrary: input },
  joined(
    '<textarea',
    common,
    lengths,
    rarely(' wrap="hard" cols="5"'),
    '>',
    some('', ...TEXTS),
    '</textarea>',
  ),
  {
    weight: 2,
    arbitrary: joined('<select', common, rarely(' multiple'), rarely(' size="3"'), '>', options, '</select>'),
  },
  {
    weight: 3,
    arbitrary: joined(
      '<input type=',
      some('checkbox', 'radio'),
      common,
      choiceValue,
      rarely(' checked'),
      '>',
    ),
  },
  joined(
    '<input type=',
    some('submit', 'image', 'reset', 'file'),
    fc.oneof(some('', ' name=""'), common),
    choiceValue,
    '>',
  ),
  joined('<button', common, choiceValue, '></button>'),
);

const placed = fc.oneof(
  { weight: 15, arbitrary: control },
  some('noscript', 'datalist', 'fieldset disabled').chain((tag) =>
    joined(`<${tag}>`, control, `</${words(tag)[0]}>`),
  ),
);

export const constrainedForm = joined('<form enctype="multipart/form-data">', several(placed, 4), '</form>');

/** Runs in the browser. It edits some controls as `choices` say, and gives what is sent, if the browser allows it. */
export function fillIn([html, choices, typed]) {
  document.body.innerHTML = html;
  const [form] = document.forms;
  let turn = 0;
  const pick = (items) => items[choices[turn++ % choices.length] % items.length];
  for (const control of form.querySelectorAll('input, select, textarea')) {
    const { type } = control;
    if (
      control.matches(':disabled') ||
      (control.readOnly && type in typed) ||
      type === 'hidden' ||
      pick([0, 0, 1])
    )
      continue;
    if (type === 'checkbox' || type === 'radio') control.click();
    else if (control.options) {
      const chosen = pick([...control.options].filter((each) => !each.matches(':disabled')));
      if (chosen) chosen.selected = true;
    } else if (type === 'file') {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['a'], 'a.txt'));
      control.files = transfer.files;
    } else if (type in typed) {
      control.value = pick(typed[type]);
      // A browser checks the lengths only after a person's edit, which a script cannot make.
      const { value, minLength, maxLength } = control;
      const hasLengths = /text|password|email|url/.test(type) && control.willValidate && value;
      if (hasLengths && (value.length < minLength || (maxLength >= 0 && value.length > maxLength)))
        return undefined;
    }
  }
  if (!form.checkValidity()) return undefined;
  const buttons = form.querySelectorAll(':is(button, [type=submit], [type=image]):enabled');
  return [...new FormData(form, pick([...buttons]))].map(([field, value]) => [
    field,
    typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : { file: value.name },
  ]);
}
