import { z } from 'zod';
import { enhance, type Enhancement } from '../../src/browser/index.js';
import * as f from '../../src/index.js';
import { expectType } from './expect.js';

declare const form: HTMLFormElement;
const age = f.schema({ age: f.int() });
const theirs = z.object({ age: z.coerce.number() });

const live = enhance(form, age, { fetch: true, onSuccess: (response) => response.json() });
expectType<typeof live, Enhancement>(true);
live.showErrors({ age: ['Too young'] });

enhance(form, f.fromStandard(theirs));
// @ts-expect-error: a schema from another library needs `fromStandard`
enhance(form, theirs);
// @ts-expect-error: a tag is no locale
enhance(form, age, { locale: 'de' });

const classes = { textbox: 'form-control', invalid: 'is-invalid' };
enhance(form, age, { widgets: { classes } });
