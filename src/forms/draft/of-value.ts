// Writes a value, or the defaults of a new form, into a draft.
import type { Node } from '../../core/blueprint.js';
import { isHalt } from '../../core/outcome.js';
import { probe } from '../../core/probe.js';
import type { Run } from '../../core/run.js';
import { sameValue } from '../../core/same-value.js';
import { layersOf, unwrapped, type UnionShape } from '../../core/shape.js';
import { isEmpty, isObject, isRecord } from '../../core/type-guards.js';
import { forJson } from '../../describe/to-json.js';
import { inTypedControl } from '../../describe/typed-control.js';
import { controlText, isTypedControl } from '../../html/control-text.js';
import { KEPT_PART } from '../../html/generated-form.js';
import { fieldOf, type FieldSet } from '../../names/field-set.js';
import { itemsOf } from '../../schema/list-items.js';
import { isFile } from '../../validators/file/file.js';
import { keptTexts } from '../../validators/file/kept-upload.js';
import { fitControl } from '../plan/fit-control.js';
import type { ChoicePlan, GroupPlan, ListPlan, Plan, TextPlan, UnionPlan } from '../plan/plan-types.js';
import { blankDraft, setPart, type Draft } from './draft.js';

/** A value that a validator cannot write is shown as it is, so that a person can correct it. */
function written({ write }: Node, value: unknown, run: Run): unknown {
  const outcome = write(value, run);
  return isHalt(outcome) ? value : outcome;
}

const gives = ({ read }: Node, input: unknown, value: unknown, run: Run): boolean => {
  const probed = probe(read, input, run, 'hopeful');
  return !!probed?.ok && sameValue(probed.value, value);
};

const mayHaveDefault = ({ options, shape }: Node): boolean => 'ifEmpty' in options || !!shape.parts;

/** What a blank gives may be no valid input itself, as 0 is not for `int({ min: 1, ifEmpty: 0 })`. */
const standsForBlank = (node: Node, text: unknown, value: unknown, run: Run): boolean =>
  mayHaveDefault(node) && gives(node, '', value, run) && !gives(node, text, value, run);

/** It gives nothing for a list or an object that its validator does not write as a text. */
function textFor(node: Node, value: unknown, run: Run): string | undefined {
  const shown = written(node, value, run);
  if (standsForBlank(node, shown, value, run)) return '';
  if (!isObject(shown) || isEmpty(shown) || controlText(shown)) return controlText(shown);
  // A date in parts is read from its ISO text too. Any text gives a constant, though an object has none.
  const isConstant = gives(node, 'on', value, run);
  return controlText(written(forJson(node), value, run)) || (isConstant ? 'on' : undefined);
}

/** A database or JSON often holds a date, a time or a boolean as text. */
const isStoredAsText = ({ shape, blueprint }: Node): boolean =>
  shape.type === 'date' || shape.type === 'time' || blueprint.jsonSchema?.type === 'boolean';

function revived(node: Node, value: unknown, run: Run): unknown {
  const read =
    typeof value === 'string' && isStoredAsText(unwrapped(node)) ? probe(node.read, value, run) : undefined;
  return read?.ok && read.value != null ? read.value : value;
}

function textDraft(plan: TextPlan, node: Node, value: unknown, run: Run): Draft {
  const { control } = plan;
  if (control === 'password') return blankDraft();
  const text = textFor(node, value, run);
  if (text === undefined) return { texts: [], isUnwritten: true };
  if (text === '' || !isTypedControl(control)) return { texts: [text] };
  const { shown, meant } = inTypedControl(node, value, text, control, run);
  if (!isTypedControl(fitControl(plan, shown).control)) return { texts: [text] };
  return { texts: [shown], note: meant === undefined ? undefined : [control, shown, meant] };
}

/** A converter before `oneOf` may write a choice in another notation than the option has. */
function sentFor(plan: ChoicePlan, node: Node, value: unknown, run: Run): string {
  const text = textFor(node, value, run) ?? String(value);
  if (node.shape.type === 'choice') return text;
  const sent = plan.choices(run.state).map(([each]) => each);
  return sent.includes(text) ? text : (sent.find((each) => gives(node, each, value, run)) ?? text);
}

function choiceDraft(plan: ChoicePlan, node: Node, value: unknown, run: Run): Draft {
  if (!plan.isMultiple) return { texts: [sentFor(plan, node, value, run)] };
  const inner = containerOf(node);
  const item = inner.shape.type === 'list' ? inner.shape.item : inner;
  return { texts: itemsOf(innerValue(node, value, run)).map((each) => sentFor(plan, item, each, run)) };
}

function fileDraft(node: Node, value: unknown, run: Run): Draft {
  const file = innerValue(node, value, run);
  const draft = blankDraft();
  if (!isFile(file)) return draft;
  if (keptTexts.has(file)) setPart(draft, KEPT_PART, { texts: [keptTexts.get(file)!] });
  else draft.stored = file;
  return draft;
}

/** What is no date stays in view, in the place of the day, so that it is refused and not dropped unseen. */
function dateDraft(node: Node, value: unknown, run: Run): Draft {
  const parts = written(node, value, run);
  const draft = blankDraft();
  for (const [key, text] of Object.entries(isRecord(parts) ? parts : { day: value }))
    setPart(draft, key, { texts: [controlText(text)] });
  return draft;
}

/** The value as the first step of each pipe gave it. */
function innerValue(node: Node, value: unknown, run: Run): unknown {
  if (!node.shape.parts) return value;
  const laterSteps = layersOf(node).flatMap(({ shape }) =>
    shape.type === 'pipe' ? shape.parts.slice(1).reverse() : [],
  );
  return laterSteps.reduce((inner, step) => written(step, inner, run), value);
}

/** The validator with the fields or rows, which for a `firstOf` is the first of them. */
export function containerOf(node: Node): Node {
  const inner = unwrapped(node);
  return inner.shape.type === 'alternatives' ? containerOf(inner.shape.parts[0]!) : inner;
}

const memberOf = (whole: unknown, key: string | number): unknown =>
  isObject(whole) ? fieldOf(whole as FieldSet, String(key)) : undefined;

function groupDraft(
  { members }: GroupPlan | UnionPlan,
  holder: Node | undefined,
  value: unknown,
  run: Run,
): Draft {
  const draft = blankDraft();
  for (const { key, plan } of members) {
    const node = holder?.child(key);
    setPart(draft, key, draftOfValue(plan, node && memberOf(value, key), run, node));
  }
  return draft;
}

function unionDraft(plan: UnionPlan, union: Node, value: unknown, run: Run): Draft {
  const name = controlText(memberOf(value, plan.tag.key));
  const draft = groupDraft(plan, (union.shape as UnionShape).branches.get(name), value, run);
  setPart(draft, plan.tag.key, { texts: [name] });
  return draft;
}

function listDraft(plan: ListPlan, node: Node, value: unknown, run: Run): Draft {
  if (plan.isSlot) return draftOfValue(plan.item, value, run, node);
  const item = containerOf(node).child(0) ?? plan.item.node;
  const draft = blankDraft();
  // A row that is empty in the value is no new row, and gets no default.
  itemsOf(innerValue(node, value, run)).forEach((row, index) =>
    setPart(draft, index, draftOfValue(plan.item, row ?? null, run, item)),
  );
  return draft;
}

/** What is `undefined` gets its default. `node` is the validator of the value, where a field has several. */
export function draftOfValue(plan: Plan, given: unknown, run: Run, node = plan.node): Draft {
  const value = given === undefined ? plan.initial : revived(node, given, run);
  if (plan.kind === 'group' || plan.kind === 'union') {
    const inner = value == null ? value : innerValue(node, value, run);
    if (plan.kind === 'union') return unionDraft(plan, containerOf(node), inner, run);
    return groupDraft(plan, containerOf(node), inner, run);
  }
  if (value == null) return blankDraft();
  switch (plan.kind) {
    case 'text':
      return textDraft(plan, node, value, run);
    case 'choice':
      return choiceDraft(plan, node, value, run);
    case 'checkbox':
      return { texts: written(node, value, run) ? ['1'] : [] };
    case 'file':
      return fileDraft(node, value, run);
    case 'date':
      return dateDraft(node, value, run);
    case 'list':
      return listDraft(plan, node, value, run);
  }
}
