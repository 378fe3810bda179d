import { useForm } from '@tanstack/react-form';
import * as f from 'formtrip';
import { signup } from './signup.js';

const defaultValues: f.InferInput<typeof signup> = { email: '', age: '', plan: '', pets: [] };
const form = useForm({ defaultValues, validators: { onChange: signup } });

form.setFieldValue('age', 18);
form.setFieldValue('pets[0].name', 'Rex');
// @ts-expect-error There is no such plan.
form.setFieldValue('plan', 'gold');

// Where the defaults have the input's type already, they need no annotation.
const login = f.schema({ email: f.email({ notEmpty: true }), password: f.string({ min: 1 }) });
useForm({ defaultValues: { email: '', password: '' }, validators: { onSubmit: login } });
// @ts-expect-error An address is no number.
useForm({ defaultValues: { email: 0, password: '' }, validators: { onSubmit: login } });
