// The `formfill` block of each engine.
import { assertOption } from '../core/option-checks.js';
import { render, type FillDefaults, type FillErrors, type FillOptions } from '../htmlfill/index.js';

/** `defaults`, `errors` and htmlfill's options may be given by position or by name. */
export function formfill(html: string, positional: readonly unknown[], named: object = {}): string {
  const { defaults = positional[0], errors = positional[1], ...options } = named as Record<string, unknown>;
  return render(html, (defaults ?? undefined) as FillDefaults, (errors ?? undefined) as FillErrors, {
    ...(positional[2] as FillOptions),
    ...options,
  });
}

/** `formfill(defaults, errors?, options?, () => { … })` in EJS and Eta. `swap` exchanges the engine's output so far. */
export function formfillBlock(swap: (output: string) => string, args: unknown[]): Promise<void> | void {
  const body = args.pop();
  assertOption(
    typeof body === 'function',
    'formfill',
    'the last argument must be a function that writes the form',
  );
  const before = swap('');
  const finish = (): void => void swap(before + formfill(swap(''), args));
  const running = body() as Promise<void> | undefined;
  return running?.then ? running.then(finish) : finish();
}
