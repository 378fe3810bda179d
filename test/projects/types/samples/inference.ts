import * as f from 'formtrip';
import { formHandler, formRoute } from 'formtrip/server';
import { signup } from './signup.js';

signup.toValue({}) satisfies { age: number; plan: 'free' | 'pro'; pets: { name: string }[] };
// @ts-expect-error It may be null.
f.int().toValue('') satisfies number;
f.int().with({ ifEmpty: 1 }).toValue('') satisfies number;
f
  .pipe(
    f.int({ notEmpty: true }),
    f.check((n) => n.toFixed() !== '1'),
  )
  .toValue('') satisfies number;
signup.with({ chainedValidators: [f.check(({ age }) => age.toFixed() !== '1')] });
signup satisfies f.Validator<{ age: number }>;

export const strict = signup.pick('age', 'news').with({ strict: true });
export const loose: f.InferInput<typeof signup> = { email: '', age: '1', plan: 'pro' };
export const json: f.InferInput<typeof strict> = { age: 1, news: true };
// @ts-expect-error Under strict, text is no number.
export const text: f.InferInput<typeof strict> = { age: '1', news: true };

// @ts-expect-error A misspelt option.
f.int({ max: 1, mni: 0 });
// @ts-expect-error A number is no date.
f.pipe(f.int(), f.dateValidator());
formHandler(signup, {}, ({ reject }) => reject({ 'pets[0].name': ['No'] }));
// @ts-expect-error A misspelt field.
formHandler(signup, {}, ({ reject }) => reject({ emial: ['No'] }));
// @ts-expect-error A misspelt field.
formRoute(signup, {}, ({ reject }) => reject({ 'pets[0].nmae': ['No'] }));
