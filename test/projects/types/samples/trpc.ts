import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import * as f from 'formtrip';
import { compile } from 'formtrip/compile';
import { signup } from './signup.js';

const t = initTRPC.create();
const payload = f.withJsonSchema(compile(signup.with({ strict: true })));
const anyInput: f.Validator<f.Infer<typeof signup>> = signup;

export const router = t.router({
  loose: t.procedure.input(signup).mutation(({ input }) => input.age satisfies number),
  strict: t.procedure.input(payload).mutation(({ input }) => input.age satisfies number),
  form: t.procedure.input(anyInput).mutation(({ input }) => input.age satisfies number),
  list: t.procedure.input(f.optional(f.schema({ page: f.int({ ifMissing: 1 }) }))).query(() => []),
});

const client = createTRPCClient<typeof router>({ links: [] });
const sent = { email: 'ada@example.com', age: 36, plan: 'pro' } as const;

client.loose.mutate({ ...sent, age: '36' });
client.strict.mutate({ ...sent, news: true, pets: [{ name: 'Rex' }] });
client.form.mutate(new FormData());
client.list.query();
client.list.query({});

// @ts-expect-error The address is missing.
client.loose.mutate({ age: 36, plan: 'pro' });
// @ts-expect-error An address is no number.
client.loose.mutate({ ...sent, email: 5 });
// @ts-expect-error Under strict, text is no number.
client.strict.mutate({ ...sent, age: '36', news: true, pets: [] });
// @ts-expect-error Under strict, a box and a list must be sent.
client.strict.mutate(sent);
