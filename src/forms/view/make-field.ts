import { ChoiceField } from './choice-field.js';
import { FileField } from './file-field.js';
import { GroupField, UnionField, type MakeField } from './groups.js';
import { CheckboxField, DateField, HiddenField, TextField } from './inputs.js';
import { ListField } from './list-field.js';

export const makeField: MakeField = (plan, spot, page) => {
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
