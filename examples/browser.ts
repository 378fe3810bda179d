// Every page works without this script. It brings the errors sooner, and changes rows and branches in place.
import { enhance } from 'formtrip/browser';
import { createLocale } from 'formtrip/i18n';
import { claim, errorStyle, greeting, order, signup } from './schemas.js';

const { language = 'en', formats = 'en' } = document.body.dataset;
const base = language === 'en' ? undefined : (await import(`/scripts/${language}.js`)).default;
const locale = createLocale(formats, { base });

const form = document.querySelector('form');
if (form?.id === 'signup') enhance(form, signup, { locale, ...errorStyle(language) });
if (form?.id === 'greeting') enhance(form, greeting, { locale, widgets: true });
if (form?.id === 'order') enhance(form, order, { locale, fetch: true });
if (form?.id === 'claim') enhance(form, claim, { locale });
