import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions, Unchanged } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { commonMessages } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import type { Class, Confirmed } from './confirm-type-types.js';

export interface ConfirmTypeOptions extends FieldOptions {
  /** The value is an instance of one of these, or of a class derived from one. */
  readonly subclass?: Class | readonly Class[] | undefined;
  /** The value's own class is one of these. */
  readonly type?: Class | readonly Class[] | undefined;
}

const JSON_TYPES: Record<string, string> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Array: 'array',
};

/** Each realm has its own `Date` and `Array`, but they all have the same source text. */
const isClassOf = (prototype: object, wanted: Class): boolean =>
  prototype === wanted.prototype ||
  (Reflect.get(globalThis, wanted.name) === wanted &&
    typeof prototype.constructor === 'function' &&
    String(prototype.constructor) === String(wanted));

function isInstance(value: unknown, classes: Class[], derived?: boolean): boolean {
  const prototype: object | null = value == null ? null : Object.getPrototypeOf(value);
  return (
    !!prototype &&
    (classes.some((wanted) => isClassOf(prototype, wanted)) ||
      (!!derived && isInstance(prototype, classes, true)))
  );
}

function confirmTypeBlueprint({ subclass = [], type = [] }: ConfirmTypeOptions): Blueprint {
  const [bases, exact] = [[subclass].flat(), [type].flat()];
  assertOption(
    [...bases, ...exact].every((given) => typeof given === 'function'),
    'confirmType',
    'expected classes, such as Number or Date',
  );
  const jsonTypes = (exact.length ? exact : bases).map(({ name }) => JSON_TYPES[name]);
  const refuse = (classes: Class[], one: string, several: string): unknown =>
    fail(classes.length > 1 ? several : one, { types: classes.map(({ name }) => name) });
  const { invalid } = commonMessages;
  return {
    name: 'confirmType',
    optionNames: ['subclass', 'type'],
    messages: { subclass: invalid, inSubclass: invalid, type: invalid, inType: invalid },
    pure: true,
    textual: true,
    handlesEmpty: true,
    jsonSchema: jsonTypes.length && jsonTypes.every(Boolean) ? { type: jsonTypes } : {},
    validateValue(value) {
      if (bases.length && !isInstance(value, bases, true)) return refuse(bases, 'subclass', 'inSubclass');
      return exact.length && !isInstance(value, exact) ? refuse(exact, 'type', 'inType') : undefined;
    },
  };
}

/**
 * Checks the class of a value, of an empty one too. `Number` and `String` stand for the primitives.
 * @example confirmType({ subclass: [Number, Date] }).toValue(1) // 1
 */
export const confirmType = <const O extends ConfirmTypeOptions = None>(
  options?: ExactOptions<O, ConfirmTypeOptions>,
): ValidatorOf<
  Converter<Unchanged<Confirmed<O>>, Confirmed<O>, FieldOptions, never, Confirmed<O>>,
  TypedOptions<O>
> => build(confirmTypeBlueprint, options);
