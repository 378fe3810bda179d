// Every page works without this script. It only brings the errors sooner.
import { enhance } from 'formtrip/browser';
import { createLocale } from 'formtrip/i18n';
import { errorStyle, greeting, order, signup } from './schemas.js';

const { language = 'en', formats = 'en' } = document.body.dataset;
const base = language === 'en' ? undefined : (await import(`/scripts/${language}.js`)).default;
const locale = createLocale(formats, { base });

const form = document.querySelector('form');
if (form?.id === 'signup') enhance(form, signup, { locale, ...errorStyle(language) });
if (form?.id === 'greeting') enhance(form, greeting, { locale, widgets: true });
if (form?.id === 'order') {
  enhance(form, order, { locale, ...errorStyle(language), fetch: true });

  // Rows are added and removed in place. `enhance` notices by itself. A number is never given twice, and gaps do no harm.
  const rows = form.querySelector('ol')!;
  let nextIndex = Number(rows.dataset.next);
  form.addEventListener('click', (event) => {
    const button = (event.target as Element).closest('button');
    if (button?.name === 'add') {
      event.preventDefault();
      const row = form.querySelector('template')!.innerHTML;
      rows.insertAdjacentHTML('beforeend', row.replaceAll('[new]', `[${nextIndex++}]`));
      rows.lastElementChild!.querySelector('select')!.focus();
    } else if (button?.name === 'remove') {
      event.preventDefault();
      button.closest('li')!.remove();
      form.querySelector<HTMLElement>('[name=add]')!.focus();
    }
  });
}
