import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { Infer, InferInput } from 'formtrip';
import { useFieldArray, useForm } from 'react-hook-form';
import { signup } from './signup.js';

const resolver = standardSchemaResolver(signup);
const form = useForm({ resolver, defaultValues: { email: '', age: '', plan: '', news: false } });

form.register('pets.0.name');
useFieldArray({ control: form.control, name: 'pets' }).append({ name: '' });
form.handleSubmit(({ age, plan }) => [age satisfies number, plan satisfies 'free' | 'pro']);
useForm<InferInput<typeof signup>, unknown, Infer<typeof signup>>({ resolver });
useForm({ resolver: standardSchemaResolver(signup.partial()) }).register('age');

// @ts-expect-error There is no such field.
form.register('emial');
// @ts-expect-error There is no such plan.
form.setValue('plan', 'gold');
// @ts-expect-error An age is no boolean.
useForm({ resolver, defaultValues: { age: true } });
