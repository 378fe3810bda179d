// The view of a file input, with the file that it keeps.
import { assertOption } from '../../core/option-checks.js';
import { BUTTONS, KEPT_PART } from '../../html/generated-form.js';
import { describeKeptUpload } from '../../validators/file/kept-upload.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import { partOf, textOf, type Draft } from '../draft/draft.js';
import { optionalEntries, type Entry } from '../draft/entries.js';
import { nameIn } from '../draft/walk.js';
import type { FilePlan } from '../plan/plan-types.js';
import type { ViewAttributes } from '../types.js';
import { withState } from './control-state.js';
import { Field } from './field.js';
import { inputHtml, mark, type Page } from './page.js';
import type { Spot } from './spot.js';

/** The name of the file that a draft holds, or `''`. */
export const fileNameOf = (draft: Draft | undefined): string =>
  draft?.stored?.name ?? describeKeptUpload(textOf(partOf(draft, KEPT_PART))).name;

export class FileField extends Field<FilePlan> {
  readonly control = 'file';
  readonly #isKept = this.plan.isKeeper || !!this.page.settings.keepsFiles;
  readonly #keptText = this.#isKept ? textOf(partOf(this.spot.draft, KEPT_PART)) : '';

  constructor(plan: FilePlan, spot: Spot, page: Page) {
    super(plan, spot, page);
    assertOption(
      !(this.#isKept && spot.draft?.stored) || spot.isReadOnly,
      'formView',
      `reading the file "${spot.name}" takes an await, and saving the form without it would lose it: use formRoute, ` +
        'or give "input: await keepUploads(schema, schema.fromValue(value))" in place of "value"',
    );
  }

  override get value(): string {
    return this.#isKept ? fileNameOf(this.spot.draft) : '';
  }

  override get attributes(): ViewAttributes {
    const { plan, id } = this;
    const own = { ...plan.attributes };
    if (this.#keptText) delete own.required;
    const name = plan.isKeeper ? nameIn(this.name, 'upload') : this.name;
    return withState(this, { type: 'file', id, name, ...own });
  }

  protected override get hiddenEntries(): readonly Entry[] {
    const optional = optionalEntries(this.plan, this.name);
    return this.#isKept ? [[nameIn(this.name, KEPT_PART), this.#keptText], ...optional] : optional;
  }

  #keptHtml(): string {
    const { page, name, value } = this;
    if (!this.#keptText && !value) return '';
    const words = `<span>${page.say('keptFile', { file: `<bdi>${escapeText(value)}</bdi>` })}</span>`;
    const button = page.button(
      'link',
      { name: BUTTONS.removeFile, value: name },
      page.say('removeFileButton') + this.contextHtml(),
    );
    return page.element(
      'p',
      'keptFile',
      this.spot.isReadOnly ? words : `${words} ${button}`,
      ` id="${this.id}--kept"${this.plan.attributes.required ? mark('required') : ''}`,
    );
  }

  controlHtml(): string {
    return this.#keptHtml() + inputHtml(this.attributes);
  }
}
