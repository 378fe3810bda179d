export type { CodeListOptions } from './code-list.js';
export { country, countryChoices, type CountryOptions } from './country.js';
export { language, languageChoices, type LanguageOptions } from './language.js';
export { phoneNumber, type PhoneNumberOptions } from './phone-number.js';
export { postalCode, postalCodeInCountry } from './postal-code.js';
export { usState, usStateChoices, type UsStateOptions } from './us-state.js';
