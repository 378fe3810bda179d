export { tryUpdateModel } from './bind.js';
export type { Provider, UpdateOptions } from './bind-types.js';
export { length, range } from './bounds.js';
export { checker, type Checker } from './checker.js';
export { adapter, and, ignore, iterator, or } from './compose.js';
export { compare, must, oneOf, predicate } from './conditions.js';
export { fromRules } from './from-rules.js';
export { modelValidator } from './model-validator.js';
export { missing, notNull, required } from './presence.js';
export { relativeDate, relativeDateTime, relativeTimestamp } from './relative.js';
export type {
  BuiltInRule,
  ModelValidator,
  Nullable,
  Rule,
  RuleContext,
  RuleFunction,
  ValidateOptions,
} from './rule-types.js';
export { base64, email, regex, scientific, slug, urlSafeBase64 } from './text.js';
export { ValidationContext } from './validation-context.js';
