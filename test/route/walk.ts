// A person who wanders through the steps of an application, and remembers what they have typed.
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { application, steps } from './application.js';
import { de } from './locales.js';
import { factsOf, site, upload } from './tab.js';

export const walkOptions = { steps, review: true, locales: [de] };

const REVIEW = 'Check your answers';
const TITLES = [...steps.map(({ title }) => title), REVIEW];

/** What may be typed into each control: first what is valid, and then what is not. */
const TEXTS = {
  name: [['Ada', ' "Zoë" <&> '], ['']],
  height: [['', '1.234', '1,234.5'], ['1.2.x']],
  news: [[true, false], []],
  topics: [[[], ['law'], ['art', 'sea']], []],
  story: [['', '\nOne\n\n</textarea>two '], []],
  'born.day': [
    ['1', '28'],
    ['', '3x'],
  ],
  'born.month': [['2', '12'], ['13']],
  'born.year': [['1990'], ['19']],
  at: [['Mill', 'a=b&c'], ['']],
  isPaid: [[true, false], []],
  referee: [['bo@example.com'], ['', 'bo@']],
  'pay.method': [['bank', 'cash'], []],
  'pay.iban': [['DE123', 'FR456'], ['DE']],
  terms: [[true], [false]],
};

const textsFor = (name) => TEXTS[name.replace(/^jobs\[\d\]\./, '')];
const rowControls = (jobs) =>
  Object.fromEntries(
    jobs.flatMap((job, at) => Object.entries(job).map(([key, text]) => [`jobs[${at}].${key}`, text])),
  );

const BLANK = {
  You: { name: '', height: '', news: true, topics: [], story: '' },
  Past: { 'born.day': '', 'born.month': '', 'born.year': '' },
  Referee: { referee: '' },
  Payment: { 'pay.method': '', 'pay.iban': '' },
  [REVIEW]: { terms: false },
};

/** What the controls of a page send. */
const entriesOf = (controls) =>
  Object.entries(controls).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? [[name, '1']] : [];
    return name === 'pay.method' && !value
      ? []
      : [value].flat().map((text) => [name, text.replaceAll('\n', '\r\n')]);
  });

const sorted = (entries) => entries.toSorted(([a], [b]) => a.localeCompare(b));

class Person {
  /** The page in view, and all the answers. */
  mind = {
    page: 'You',
    isChanging: false,
    seen: ['You'],
    texts: structuredClone(BLANK),
    jobs: [],
    scan: undefined,
  };
  /** The same for each page that was loaded. */
  history = [structuredClone(this.mind)];

  constructor(readonly driver) {}

  controlsOn(page) {
    const { texts, jobs } = this.mind;
    const controls = { ...texts[page], ...(page === 'Past' && rowControls(jobs)) };
    // The field of a branch may be out of view.
    if (controls['pay.method'] !== 'bank') delete controls['pay.iban'];
    return controls;
  }

  wrongOn(page) {
    const isValid = ([name, value]) => textsFor(name)[0].some((text) => String(text) === String(value));
    return Object.entries(this.controlsOn(page)).flatMap((entry) => (isValid(entry) ? [] : entry[0]));
  }

  get asked() {
    const { texts, jobs } = this.mind;
    return TITLES.filter((title) => title !== 'Referee' || (texts.You.news && jobs.length > 0));
  }

  async type(name, text) {
    const { texts, jobs, page } = this.mind;
    const [, at, key] = /^jobs\[(\d)\]\.(.*)/.exec(name) ?? [];
    if (key) jobs[at][key] = text;
    else texts[page][name] = text;
    await this.driver.fill(name, text);
  }

  /** `kind` tells the driver what is pressed, since a browser does not send the form for all. */
  async press(kind, words, page = this.mind.page) {
    const { mind } = this;
    Object.assign(mind, { page, seen: [...mind.seen, page], isChanging: mind.isChanging && page !== REVIEW });
    if (page === REVIEW && !this.asked.includes('Referee')) {
      mind.texts.Referee = { ...BLANK.Referee };
      mind.seen = mind.seen.filter((title) => title !== 'Referee');
    }
    if (!(await this.driver.press(kind, words))) return;
    mind.isScanKept = !!mind.scan;
    this.history.push(structuredClone(mind));
  }

  async look() {
    const { page, scan } = this.mind;
    const controls = this.controlsOn(page);
    const { heading, shown, attached } = await this.driver.look();
    const inView = shown.filter(([name]) => name !== 'pay.iban' || name in controls);
    expect({ heading, shown: sorted(inView), attached }).toEqual({
      heading: page,
      shown: sorted(entriesOf(controls)),
      attached: page === 'Payment' && scan ? [scan] : [],
    });
  }

  // What a person does. `n` picks among the ways to do it.

  async write(n) {
    const names = Object.keys(this.controlsOn(this.mind.page));
    const name = names[n % names.length];
    const texts = textsFor(name).flat();
    await this.type(name, texts[Math.floor(n / names.length) % texts.length]);
  }

  async continue() {
    const { page, isChanging, seen } = this.mind;
    if (this.wrongOn(page).length) return this.press('refused');
    const needsVisit = (title) =>
      !isChanging || title === REVIEW || !seen.includes(title) || this.wrongOn(title).length;
    const next = this.asked.slice(this.asked.indexOf(page) + 1).find(needsVisit);
    if (next) await this.press('move', undefined, next);
  }

  async correct(n) {
    for (let name; (name = this.wrongOn(this.mind.page)[0]);) {
      const [valid] = textsFor(name);
      await this.type(name, valid[n % valid.length]);
    }
  }

  async proceed(n) {
    await this.correct(n);
    await this.continue();
  }

  async back() {
    const earlier = this.asked[this.asked.indexOf(this.mind.page) - 1];
    if (!earlier) return;
    this.mind.isChanging = false;
    await this.press('move', 'Back', earlier);
  }

  async change(n) {
    if (this.mind.page !== REVIEW) return;
    const title = this.asked[n % (this.asked.length - 1)];
    this.mind.isChanging = true;
    await this.press('move', `Change (${title})`, title);
  }

  async add(n) {
    const { mind } = this;
    if (mind.page === 'Payment') await this.driver.fill('scan', upload((mind.scan = `scan ${n}.txt`)));
    if (mind.page !== 'Past' || mind.jobs.length === 3) return;
    mind.jobs.push({ at: '', isPaid: false });
    await this.press('edit', 'Add');
  }

  async remove(n) {
    const { mind } = this;
    if (mind.page === 'Payment' && mind.isScanKept) {
      Object.assign(mind, { scan: undefined, isScanKept: false });
      await this.press('edit', 'Remove file');
    }
    if (mind.page !== 'Past' || !mind.jobs.length) return;
    const at = n % mind.jobs.length;
    mind.jobs.splice(at, 1);
    await this.press('edit', `Remove item ${at + 1}`);
  }

  async reload() {
    this.mind = structuredClone(this.history.at(-1));
    await this.driver.reload();
  }

  async goBack() {
    if (this.history.length < 2 || !this.driver.goBack) return;
    this.history.pop();
    this.mind = structuredClone(this.history.at(-1));
    await this.driver.goBack();
  }

  async switchLanguage(n) {
    this.driver.speak?.(n % 2 ? 'de' : 'en');
  }
}

const WEIGHTS = {
  write: 6,
  proceed: 6,
  continue: 2,
  back: 2,
  change: 3,
  add: 4,
  remove: 2,
  reload: 1,
  goBack: 1,
  switchLanguage: 1,
};

export const moves = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name))),
    fc.noBias(fc.nat(999)),
  ),
  { maxLength: 60, size: 'max' },
);

const comparable = async ({ scan, ...others }) => ({ ...others, scan: await factsOf(scan) });

/** What the same answers give on one page. */
async function valueOnOnePage(person) {
  const { tab, saved } = site(application);
  await tab.open();
  for (let row = 0; row < person.mind.jobs.length; row++) await tab.press('Add');
  for (const title of person.asked) tab.fill(person.controlsOn(title));
  if (person.mind.scan) tab.fill({ scan: upload(person.mind.scan) });
  // A route without `when` cannot know that the referee is not asked.
  await tab.forge(person.asked.includes('Referee') ? {} : { referee: undefined });
  return comparable(saved[0]);
}

/** Makes some moves on an open form, and then finishes it. `saved` is what its handler has got. */
export async function walk(driver, saved, list) {
  const person = new Person(driver);
  for (const [move, n] of list) {
    await person[move](n);
    await person.look();
  }
  while (person.mind.page !== REVIEW) {
    await person.proceed(0);
    await person.look();
  }
  await person.correct(0);
  expect(saved).toEqual([]);
  await driver.press('move');
  expect(await Promise.all(saved.map(comparable))).toEqual([await valueOnOnePage(person)]);
}
