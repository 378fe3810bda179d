/** What translators are told of each placeholder. A message with a new one needs a line here. */
const NOTES: Record<string, string> = {
  accept: 'a list of file types, read as ".pdf or image/*"',
  count: 'a number of digits',
  date: 'a date, read as "March 5, 2025", at times with a time of day',
  days: 'the number of days in the month',
  domain: 'what was typed as the host name',
  example: 'a sample of valid input',
  false: 'the word that the field takes for no',
  file: "a file's name",
  items: 'a list of the allowed values, read as "a, b or c"',
  label: 'a field\'s label, given by the application and not inflected, such as "Expense" or "Expense 2"',
  match: 'the value that was expected',
  max: 'the highest number allowed',
  min: 'the lowest number allowed',
  name: 'the name of a field, as it was sent',
  number: 'the place of a row or step, from 1',
  places: 'a number of digits after the decimal point',
  size: 'a file size with its unit, such as "2 MB"',
  time: 'a time of day, such as 9:00',
  total: 'the number of steps',
  true: 'the word that the field takes for yes',
  year: 'a year, such as 1800',
};

export const placeholdersOf = (text: string): string[] => [...new Set(text.match(/(?<=\{)\w+(?=\})/g))];

export function noteOn(name: string): string {
  if (!Object.hasOwn(NOTES, name)) throw new Error(`Describe {${name}} in scripts/messages/placeholders.ts`);
  return `{${name}}: ${NOTES[name]}`;
}
