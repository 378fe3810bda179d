import ejs from 'ejs';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import * as f from '../../src/index.js';
import { install as installInEjs } from '../../src/widgets/dialects/ejs.js';
import { install as installInEta } from '../../src/widgets/dialects/eta.js';
import { install as installInHandlebars } from '../../src/widgets/dialects/handlebars.js';
import { install as installInLiquid } from '../../src/widgets/dialects/liquidjs.js';
import { install as installInNunjucks } from '../../src/widgets/dialects/nunjucks.js';
import { tag, widget, type Markup } from '../../src/widgets/index.js';
import { expectType } from './expect.js';

interface Order {
  email: string;
  born: Date | null;
  label: string;
  error: string;
  password: string;
  address?: { city: string };
  items: { qty: number }[];
  pay: { by: 'card'; number: string } | { by: 'cash' };
}

declare const order: Order;
declare const errors: f.Errors;
const w = widget(order, errors, { input: new FormData() });

expectType<ReturnType<typeof w.email.textbox>, Markup>(true);
w.email.textbox({ autocomplete: 'off' });
w.items[0].qty.textbox();
w.address.city.label('City');
w.pay.number.textbox();
w.label.label('Label');
w.error.error();
w.error();
w.password.password({ showValue: true });
w.born.format((date) => date.toISOString()).textbox();
w.email.radio({ choices: [['u', 'User']] });
w.email.select({ choices: new Map([[1, 'One']]) });

// @ts-expect-error no such field
w.emial.textbox();
// @ts-expect-error no such field in a row
w.items[0].quantity.textbox();
// @ts-expect-error a date has no fields
w.born.getTime.textbox();
// @ts-expect-error no such widget
w.email.slider();
// @ts-expect-error choices are needed
w.email.radio({});
// @ts-expect-error the form as a whole has no control
w.textbox();
// @ts-expect-error the function is given a Date
w.born.format((text: string) => text);

const own = widget(order, null, {
  widgets: { slider: (_name, value, attributes) => tag('input', { ...attributes, value }) },
  classes: { slider: 'form-range', invalid: 'is-invalid' },
  formats: { Date: (date: Date) => date.toISOString() },
});
own.items[0].qty.slider({ max: 9 });
// @ts-expect-error no such widget
widget(order, null, { classes: { texbox: 'form-control' } });

const signup = f.schema({ email: f.email(), tags: f.forEach(f.string()) });
widget<f.Infer<typeof signup>>(null, errors, { schema: signup }).tags.listbox({ choices: ['a'] });
widget<Record<string, unknown>>({}).anything.textbox();

installInNunjucks(new nunjucks.Environment()).render('page.njk');
installInEjs(ejs).render('');
installInEta(new Eta()).render('page', {});
installInHandlebars(Handlebars.create()).compile('');
installInLiquid(new Liquid()).parse('');
