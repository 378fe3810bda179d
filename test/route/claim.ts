// An expense claim, on one page and in steps.
import * as f from '../../src/index.js';

export const claim = f.schema({
  workEmail: f.email({ notEmpty: true, hint: 'We send the receipt here' }),
  spentOn: f.dateParts({ notEmpty: true }),
  lines: f.forEach(
    f.schema({ what: f.string({ min: 1 }), amount: f.decimal({ places: 2, notEmpty: true }) }),
    { min: 1 },
  ),
  pay: f.taggedUnion('method', {
    bank: f.schema({ iban: f.string({ min: 15, label: 'IBAN' }) }),
    cash: f.schema({}),
  }),
  terms: f.accepted({ label: 'This claim is true' }),
});

export const longClaim = claim.extend({ approver: f.optional(f.email({ notEmpty: true })) });

export const inSteps = {
  steps: [
    { title: 'About you', fields: ['workEmail'] },
    { title: 'Expenses', fields: ['spentOn', 'lines'] },
    { title: 'Approval', fields: ['approver'], when: ({ lines }) => lines.length > 5 },
    { title: 'Payment', fields: ['pay'] },
  ],
  review: true,
};

export const ABOUT = { workEmail: 'ada@example.com' };
export const DAY = { 'spentOn.day': '25', 'spentOn.month': '3', 'spentOn.year': '2024' };
export const BANK = { 'pay.method': 'bank', 'pay.iban': 'DE89370400440532013000' };

export const line = (at) => ({ [`lines[${at}].what`]: `Taxi ${at}`, [`lines[${at}].amount`]: `1${at}.50` });

export const claimOf = (count, more = {}) => ({
  ...ABOUT,
  spentOn: new Date('2024-03-25'),
  lines: Array.from({ length: count }, (_, at) => ({ what: `Taxi ${at}`, amount: `1${at}.50` })),
  pay: { method: 'bank', iban: BANK['pay.iban'] },
  terms: true,
  ...more,
});

export async function fillExpenses(tab, count) {
  tab.fill({ ...DAY, ...line(0) });
  for (let at = 1; at < count; at++) (await tab.press('Add')).fill(line(at));
  return tab;
}

/** From the first step to the review. */
export async function toReview(tab, count = 1) {
  await tab.send(ABOUT);
  await (await fillExpenses(tab, count)).send();
  if (count > 5) await tab.send({ approver: 'boss@example.com' });
  return tab.send(BANK);
}
