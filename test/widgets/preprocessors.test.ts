import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { inlineFrom } from '../../src/widgets/files/index.js';
import { widget } from '../../src/widgets/index.js';
import { engineNamed, engines, writeCall } from './engines.js';
import { folderWith } from './files.js';

const { preprocess } = engineNamed('nunjucks').dialect;

describe('whitespace', () => {
  test.each([
    ['<ul>\n    <li>a   b</li>  \n\t<li> c </li>\n</ul>', '<ul>\n<li>a b</li>\n<li> c </li>\n</ul>'],
    ['<b>a</b>   <i>b</i>\r\n   c', '<b>a</b> <i>b</i>\r\nc'],
    ['a  \n  {{ b }}  \n  c', 'a \n {{ b }} \n c'],
  ])('trims %j', (source, trimmed) => expect(preprocess(source, { whitespace: true })).toBe(trimmed));

  test.each([
    '<pre>\n  a  <b>  b</b>\n  c</pre>',
    '<PRE{% if wide %} class="wide"{% endif %}>\n  a  b</PRE>',
    '<textarea>  a\n  b</textarea>',
    '<script{{ nonce }}>\n  let a = "  </p>  ";\n</script>',
    '<style>\n  a::after { content: "  " }\n</style>',
    '<input value="a  \n  b" title="{{ "  >  " }}  c">',
    '{{ "a   b" }}{% raw %}  a  {% endraw %}',
    'a\u00a0\u00a0b\u3000\u3000c',
  ])('leaves %j', (source) =>
    expect(preprocess(`${source}<p>  `, { whitespace: true })).toBe(`${source}<p> `),
  );

  test.each(engines)('keeps the rendered text in $name', (engine) => {
    const [label, area] = [
      writeCall(engine, ['a', 'label', { text: 'A' }]),
      writeCall(engine, ['a', 'textarea']),
    ];
    const [plain, trimmed] = [false, true].map((whitespace) =>
      engine.create({ whitespace })(`<p>\n    one\n    ${label}\n    two   ${area}\n</p>`)({
        model: { a: 'x   y' },
      }),
    );
    expect(trimmed.length).toBeLessThan(plain.length);
    expect(trimmed.replace(/\s+/g, ' ')).toBe(plain.replace(/\s+/g, ' '));
    expect(trimmed).toContain('>x   y<');
  });
});

describe('inline', () => {
  test.each([
    ['nunjucks', '{% inline "@" %}'],
    ['ejs', '<%- inline("@") %>'],
    ['eta', "<%~ inline('@') %>"],
    ['handlebars', '{{inline "@"}}'],
    ['liquidjs', '{% inline "@" %}'],
  ])('puts a file, and those that it inlines, in place in %s', (name, shape) => {
    const engine = engineNamed(name);
    const views = folderWith({
      'parts/row.html': `\ufeff<p>${shape.replace('@', './box.html')}</p>`,
      'parts/box.html': writeCall(engine, ['a', 'textbox']),
    });
    const [model, errors] = [{ a: 1 }, { a: ['No'] }];
    const render = engine.create({ inline: inlineFrom(folderWith({}), views) })(
      shape.replace('@', 'parts/row.html').repeat(2),
    );
    expect(render({ model, errors })).toBe(`<p>${widget(model, errors).a.textbox()}</p>`.repeat(2));
  });

  const folder = folderWith({
    'secret.html': 'secret',
    'views-old/a.html': 'secret',
    'views/a.html': '{% inline "b.html" %}',
    'views/b.html': '\n{% inline "./a.html" %}',
    'views/wrong.html': '\n\n{{ model.a.radio() }}',
  });
  symlinkSync(join(folder, 'secret.html'), join(folder, 'views/link.html'));

  test.each([
    ['"a.html"', /b\.html:2:4: inline: a file cannot include itself: .*a\.html > .*b\.html > .*a\.html/],
    ['"../secret.html"', 'is outside'],
    ['"../views-old/a.html"', 'is outside'],
    [`"${join(folder, 'secret.html')}"`, 'is outside'],
    ['"link.html"', 'is outside'],
    ['"absent.html"', 'template:1:4: inline: "absent.html" was not found'],
    ['"wrong.html"', 'wrong.html:3:4: radio'],
    ['"a" + name', 'expected one file name'],
  ])('refuses a cycle, a way out and a mistake: %#', (name, problem) => {
    expect(() => preprocess(`{% inline ${name} %}`, { inline: inlineFrom(join(folder, 'views')) })).toThrow(
      problem,
    );
  });
});
