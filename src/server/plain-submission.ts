import type { StandardSchemaV1 } from '@standard-schema/spec';
import { addError } from '../core/issues.js';
import { assertOption } from '../core/option-checks.js';
import { FORM_ERROR, formatName } from '../core/paths.js';
import { isFormData, isObject, isRecord } from '../core/type-guards.js';
import type { Errors, Limits } from '../core/types.js';
import { findField } from '../names/find-field.js';
import { isActionField } from './given-form.js';
import { resolveLimits } from './limits.js';
import { planOf, type Plan } from './plan.js';
import { isNamedLikeToken } from './refill.js';
import type { InvalidSubmission } from './submission-types.js';
import { withheldKind } from './withheld-fields.js';

/** A submission as strings, lists and plain objects, which any serialiser takes. */
export interface PlainSubmission {
  /** What was typed, by the name of its control. A list, and a name that was sent twice, has an array. */
  readonly input: Record<string, string | string[]>;
  readonly errors: Errors;
}

/** SvelteKit's serialiser throws on this key. */
const REFUSED_KEY = '__proto__';

/** A key of JSON is repeated in each name beneath it. */
const LONGEST_NAME = 1000;

/** The entries of a form with the same content, as far as a form could hold them. */
function entriesOfJson(json: Record<string, unknown>, limits: Limits): [string, unknown][] {
  const entries: [string, unknown][] = [];
  let visits = 0;
  function visit(name: string, value: unknown, depth: number): void {
    if (depth > limits.depth || name.length > LONGEST_NAME || ++visits > limits.fields) return;
    if (Array.isArray(value))
      value.forEach((item, index) => visit(isObject(item) ? `${name}[${index}]` : name, item, depth + 1));
    else if (isRecord(value))
      for (const key of Object.keys(value))
        visit(key.includes('.') ? `${name}[${key}]` : `${name}.${key}`, value[key], depth + 1);
    else entries.push([name, isObject(value) ? value : String(value ?? '')]);
  }
  for (const key of Object.keys(json)) visit(key, json[key], 1);
  return entries;
}

/** The texts of each name. Files have none. */
function textsOf(input: InvalidSubmission['input'], { node }: Plan): Map<string, string[]> {
  const entries = isFormData(input) ? input : entriesOfJson(input, resolveLimits({}, node.options.limits));
  const texts = new Map<string, string[]>();
  for (const [name, value] of entries) {
    if (typeof value !== 'string') continue;
    if (!texts.has(name)) texts.set(name, []);
    texts.get(name)!.push(value);
  }
  return texts;
}

function isOwnField(plan: Plan, name: string): boolean {
  if (name === REFUSED_KEY || plan.refuses(name)) return false;
  return plan.knows(name) ?? !(isNamedLikeToken(name) || isActionField(name));
}

/** One ticked box of several is an array too, so that `includes` never searches a text. */
const isList = ({ node }: Plan, name: string): boolean =>
  name.includes('[]') || !!findField(node, name).field?.child(0);

/** Valibot and ArkType quote the input in their messages. */
function withoutQuoted(message: string, passwords: readonly string[]): string {
  return passwords.reduce(
    (text, password) => text.replaceAll(`"${password}"`, '"…"').replaceAll(JSON.stringify(password), '"…"'),
    message,
  );
}

/**
 * The errors and what was typed, for an action to return. It has only the schema's fields, and no password or
 * file. `errors` replaces those of the submission, for what only the action finds out.
 * @example if (!submission.ok) return plainSubmission(signup, submission);
 */
export function plainSubmission(
  schema: StandardSchemaV1,
  submission: Pick<InvalidSubmission, 'input'> & { readonly errors?: Errors },
  errors: Errors = submission?.errors ?? {},
): PlainSubmission {
  assertOption(
    schema?.['~standard'] && isObject(submission?.input),
    'plainSubmission',
    'expected a schema, and what readSubmission gave for it',
  );
  const plan = planOf(schema);
  const plain: PlainSubmission = { input: {}, errors: {} };
  const passwords = new Map<string, string[]>();
  for (const [name, texts] of textsOf(submission.input, plan)) {
    if (!isOwnField(plan, name)) continue;
    const withheld = withheldKind(plan.node, name);
    if (withheld === 'password')
      passwords.set(formatName(findField(plan.node, name).path), texts.filter(Boolean));
    if (!withheld) plain.input[name] = texts.length > 1 || isList(plan, name) ? texts : texts[0]!;
  }
  for (const [name, messages] of Object.entries(errors)) {
    const field = name === REFUSED_KEY ? FORM_ERROR : name;
    for (const message of messages)
      addError(plain.errors, field, withoutQuoted(message, passwords.get(name) ?? []));
  }
  return plain;
}
