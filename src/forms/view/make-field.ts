import { assertOption } from '../../core/option-checks.js';
import { CheckboxField } from './checkbox-field.js';
import { ChoiceField } from './choice-field.js';
import { DateField } from './date-field.js';
import type { MakeField } from './field.js';
import { FileField } from './file-field.js';
import { GroupField } from './group-field.js';
import { HiddenField } from './hidden-field.js';
import { ListField } from './list-field.js';
import { TextField } from './text-field.js';
import { UnionField } from './union-field.js';

export const makeField: MakeField = (plan, spot, page) => {
  if (spot.draft?.isUnwritten)
    assertOption(
      spot.isReadOnly,
      'formView',
      `the value of "${spot.name}" has no text, and saving the form would lose it: give its validator a convertFromValue`,
    );
  if (plan.isHidden) return new HiddenField(plan, spot, page);
  switch (plan.kind) {
    case 'text':
      return new TextField(plan, spot, page);
    case 'choice':
      return new ChoiceField(plan, spot, page);
    case 'checkbox':
      return new CheckboxField(plan, spot, page);
    case 'file':
      return new FileField(plan, spot, page);
    case 'date':
      return new DateField(plan, spot, page);
    case 'group':
      return new GroupField(plan, spot, page, makeField);
    case 'union':
      return new UnionField(plan, spot, page, makeField);
    case 'list':
      return new ListField(plan, spot, page, makeField);
  }
};
