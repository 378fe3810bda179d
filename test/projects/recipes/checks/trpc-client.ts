import { createTRPCClient, httpLink } from '@trpc/client';
import type { router } from '../router';

export const clientFor = (url: string) => createTRPCClient<typeof router>({ links: [httpLink({ url })] });

export function typeChecks({ book }: ReturnType<typeof clientFor>) {
  void book.mutate({ from: '2030-05-01', nights: 2 });
  // @ts-expect-error: a strict schema takes no text for a number
  void book.mutate({ from: '2030-05-01', nights: '2' });
  // @ts-expect-error: a field is missing
  void book.mutate({ nights: 2 });
}
