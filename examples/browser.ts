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

  // Rows are added and removed in place. `enhance` notices by itself.
  const rows = form.querySelector('ol')!;
  form.addEventListener('click', (event) => {
    const button = (event.target as Element).closest('button');
    if (button?.name === 'add') {
      event.preventDefault();
      rows.append(form.querySelector('template')!.content.cloneNode(true));
      rows.lastElementChild!.querySelector('select')!.focus();
    } else if (button?.name === 'remove') {
      event.preventDefault();
      button.closest('li')!.remove();
      form.querySelector<HTMLElement>('[name=add]')!.focus();
    }
  });
}
