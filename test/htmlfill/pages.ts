// Generated pages: forms as people write them, and markup as broken as it comes.
import fc from 'fast-check';

const pick = fc.constantFrom;
const joined = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((parts) => parts.join(''));

export const typedText = joined(
  pick('a', ' ', '"', "'", '<', '>', '&', '&amp;', '\n', '\r\n', '</textarea>', '<!--', 'é', '😀', '0'),
  5,
);

/** Each holds what looks like a control and is none. */
const DECOYS = [
  '<!-- <input name=a> -->',
  '<!--><!---><!-- --!>',
  '<script>"<input name=a>"</script>',
  '<script><!-- <script> </script> <input name=a> --></script>',
  '<style>/*<input name=a>*/</style >',
  '<title><input name=a></title>',
  '<xmp><input name=a></XMP>',
  '<iframe><input name=a></iframe>',
  '<template><input name=a><template></template><select name=a></select></template>',
  '<svg><input name=a /><![CDATA[> <b><input name=a>]]><style></svg>',
  '<math><textarea name=a></math>',
  '<p title="<input name=a>">',
  "</i title='><input name=a>'>",
  '<?php <input name=a>',
  '<![CDATA[ <input name=a>',
  '1 < 2 &amp; é😀\r\n',
];

const WRAPPERS = [
  ['', ''],
  ['', ''],
  ['<div class=row>', '</div>'],
  ['<label>Text ', '</label>'],
  ['<table><tr><td>', '</table>'],
  ['<svg><foreignObject>', '</foreignObject></svg>'],
  ['<noscript>', '</noscript>'],
  ['<fieldset disabled>', '</fieldset>'],
  ['<fieldset disabled><legend>', '</legend></fieldset>'],
];

const style = fc.record({ quote: pick('"', "'", ''), gap: pick(' ', '\r\n', '\t '), upper: fc.boolean() });

const tag = (name, attributes, { quote, gap, upper }) => {
  const cased = (text) => (upper ? text.toUpperCase() : text);
  const written = attributes.filter(Boolean).map(([key, value]) => {
    const mark = quote || (/^[^\s]+$/.test(value) ? '' : '"');
    return gap + cased(key) + (value === undefined ? '' : `=${mark}${value}${mark}`);
  });
  return `<${cased(name)}${written.join('')}>`;
};

const flag = (name) => pick(undefined, undefined, [name], [name, name]);
const sometimesDisabled = pick(undefined, undefined, undefined, undefined, ['disabled']);
const CHOICES = ['x', 'R&amp;D', 'two words', '&eacute;', '1'];

/** A function from a name to the controls that share it. */
const field = fc.oneof(
  fc
    .array(fc.tuple(pick('text', 'HIDDEN', 'odd', 'textarea'), style, sometimesDisabled), {
      minLength: 1,
      maxLength: 3,
    })
    .map(
      (controls) => (name) =>
        controls.map(([type, how, disabled]) =>
          type === 'textarea'
            ? `${tag('textarea', [['name', name], disabled], how)}\n<b>old</textarea>`
            : tag(
                'input',
                [['value', 'old'], ['type', type], ['name', name], disabled, ['name', 'other']],
                how,
              ),
        ),
    ),
  fc
    .tuple(
      pick('checkbox', 'radio'),
      fc.subarray([...CHOICES, undefined]),
      style,
      fc.infiniteStream(flag('checked')),
    )
    .map(([type, values, how, flags]) => {
      const states = values.map(() => flags.next().value);
      return (name) =>
        values.map((value, at) =>
          tag(
            'input',
            [['type', type], states[at], ['name', name], value && ['value', value], states[at]],
            how,
          ),
        );
    }),
  fc
    .tuple(
      flag('multiple'),
      style,
      fc.uniqueArray(
        fc.tuple(
          pick(...CHOICES),
          fc.boolean(),
          flag('selected'),
          pick('', '</option>', '<optgroup>', '<!--c-->'),
        ),
        { selector: ([value]) => value, minLength: 1 },
      ),
    )
    .map(([multiple, how, options]) => (name) => [
      `${tag('select', [['name', name], multiple], how)}${options
        .map(
          ([value, byText, selected, end]) =>
            `${tag('option', [!byText && ['value', value], selected], how)} ${value}\n${end}`,
        )
        .join('')}</select>`,
    ]),
);

const NAMES = ['a', 'b[]', 'items[0].qty', 'rows-1.x', 'p[q][r]', 'R&amp;D', '__proto__', 'é'];

export const formPage = fc
  .tuple(
    pick('', '\uFEFF', '<!DOCTYPE html>\r\n<html><head></head><body>'),
    fc.array(fc.tuple(field, pick(...WRAPPERS), joined(pick(...DECOYS), 2)), { maxLength: NAMES.length }),
  )
  .map(([start, fields]) => {
    const rows = fields.map(
      ([controls, [open, close], decoys], at) => open + controls(NAMES[at]).join(' ') + close + decoys,
    );
    return `${start}<form>${rows.join('')}</form>`;
  });

const SCRAPS = [
  ...[
    '<',
    '>',
    '</',
    '/',
    '/>',
    '=',
    '"',
    "'",
    ' ',
    '\r\n',
    'x',
    '&amp',
    '😀',
    '<!',
    '<!--',
    '-->',
    '--!>',
    '-',
    '<?',
  ],
  ...[
    '<![CDATA[',
    ']]>',
    '<!doctype html>',
    '<input ',
    '<input name=a ',
    ' name=a',
    ' value',
    ' value=old',
    ' checked',
  ],
  ...[
    '<input name=a>',
    '<input name=a>',
    '<input name=c type=checkbox checked',
    '<textarea name=t>',
    '<p ',
    '</p ',
  ],
  ...'script style title textarea xmp template svg math form fieldset'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...['<script', '</script', '<svg/>', '<br>', '<p>', '<select name=s><option>v<option selected>w</select>'],
];

/** Scraps of markup in any order. */
export const brokenPage = joined(pick(...SCRAPS), 25);

/** The same, with the tags that depend on errors and on what follows them. */
export const brokenTemplate = joined(
  pick(
    ...SCRAPS,
    ...['<form:error name=a>', '<form:iferror name=a>', '<form:iferror name="not a">', '</form:iferror>'],
    ...[
      '<select name=s>',
      '<option>',
      '</select>',
      'v',
      '<p id=a-error>',
      '<form name=f id=g>',
      '<body>',
      '\uFEFF',
    ],
    ...[
      '<input name=a form=g>',
      '<input type=submit name=a>',
      '<input type=hidden name=c value=0>',
      ' '.repeat(600),
    ],
  ),
  30,
);
