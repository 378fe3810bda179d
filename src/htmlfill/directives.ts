import { getOwn } from '../core/own-properties.js';
import type { ErrorPlacer } from './error-placer.js';
import { FORMATTERS } from './formatters.js';
import type { Settings } from './options.js';
import type { Directive } from './page/parts.js';
import { templateError } from './page/position.js';

/** Splits the name of a `<form:iferror>` into its `not `, if any, and the field. */
export function splitCondition(name: string): [negation: string, field: string] {
  const negation = /^not\s+/.exec(name)?.[0] ?? '';
  return [negation, name.slice(negation.length)];
}

/** Carries out `<form:error>` and `<form:iferror>`. */
export class Directives {
  readonly #settings: Settings;
  readonly #errors: ErrorPlacer | undefined;
  readonly #conditions: { field: string; wasHiding: boolean }[] = [];
  /** Inside a `<form:iferror>` that does not hold. */
  isHiding = false;

  constructor(settings: Settings, errors: ErrorPlacer | undefined) {
    this.#settings = settings;
    this.#errors = errors;
  }

  run(directive: Directive): void {
    const { tag, position } = directive;
    if (tag.name === 'form:error') return tag.isEnd ? undefined : this.#error(directive);
    if (tag.isEnd) return void (this.isHiding = this.#conditions.pop()?.wasHiding ?? false);
    const name = tag.get('name');
    if (name === undefined) throw templateError('<form:iferror> needs a name', position);
    if (tag.isSelfClosing) return;
    const [negation, field] = splitCondition(name);
    this.#conditions.push({ field, wasHiding: this.isHiding });
    this.isHiding ||= !!this.#errors?.has(field) === !!negation;
  }

  /** A mistake throws whether or not there is an error to show, so that it is found on the first try. */
  #error({ tag, position }: Directive): void {
    const name = tag.get('name') ?? this.#conditions.at(-1)?.field;
    if (name === undefined) throw templateError('<form:error> needs a name outside <form:iferror>', position);
    const format = tag.get('format') || 'default';
    const formatter = getOwn(this.#settings.errorFormatters, format) ?? getOwn(FORMATTERS, format);
    if (typeof formatter !== 'function') throw templateError(`unknown formatter "${format}"`, position);
    if (!this.isHiding) this.#errors?.addTag(name, formatter);
  }
}
