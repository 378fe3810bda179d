// A browser's tab with no scripts, on any function from a `Request` to a `Response`.
import { load } from 'cheerio';
import { formRoute } from '../../src/server/index.js';

const CONTROLS = 'input[name]:not([disabled]), select[name]:not([disabled]), textarea[name]';

export const wordsIn = (element) => element.text().replace(/\s+/g, ' ').trim();

const withCrLf = (value) => (typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value);

export class Tab {
  cookies = new Map();
  headers = {};
  #history = [];
  #files;

  constructor(fetch, url = 'http://localhost/') {
    Object.assign(this, { fetch, url });
  }

  async #load(request) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { accept: 'text/html', ...(cookie && { cookie }), ...this.headers };
    this.response = await this.fetch(new Request(this.url, { ...request, headers, redirect: 'manual' }));
    for (const line of this.response.headers.getSetCookie())
      this.cookies.set(...line.split(';')[0].split('='));
    this.status = this.response.status;
    this.html = await this.response.text();
    this.$ = load(this.html);
    this.$('template').remove();
    this.#files = new Map();
    return this;
  }

  #go(request) {
    this.#history.push(request);
    return this.#load(request);
  }

  open() {
    return this.#go({});
  }

  reload() {
    return this.#load(this.#history.at(-1));
  }

  /** The browser's own button. */
  goBack() {
    this.#history.pop();
    return this.reload();
  }

  /** Another tab of the same browser. */
  another() {
    return Object.assign(new Tab(this.fetch, this.url), { cookies: this.cookies });
  }

  #visible(name) {
    const found = this.$(CONTROLS).filter(
      (_, { attribs }) => attribs.name === name && attribs.type !== 'hidden',
    );
    if (!found.length) throw new Error(`No control "${name}" on the page "${this.title}"`);
    return found;
  }

  /** Takes a text, a `File`, a boolean for a checkbox, or a list for several. */
  fill(values) {
    for (const [name, value] of Object.entries(values)) {
      const control = this.#visible(name);
      const chosen = value === true ? ['1'] : [value].flat();
      const choose = (all, mark) =>
        all
          .attr(mark, null)
          .filter((_, { attribs }) => chosen.includes(attribs.value))
          .attr(mark, '');
      if (control.is('[type=file]')) this.#files.set(name, value);
      else if (control.is('[type=checkbox], [type=radio]')) choose(control, 'checked');
      else if (control.is('select')) choose(control.find('option'), 'selected');
      else if (control.is('textarea')) control.text(value);
      else control.attr('value', value);
    }
    return this;
  }

  #valuesOf(element) {
    const { type, name, value = '', checked } = element.attribs;
    const control = this.$(element);
    if (type === 'file') return [this.#files.get(name) ?? new File([], '')];
    if (type === 'checkbox' || type === 'radio') return checked === undefined ? [] : [value];
    if (element.name !== 'select') return [element.name === 'textarea' ? control.text() : value];
    const chosen = control.find('option[selected]');
    const options = chosen.length || control.is('[multiple]') ? chosen : control.find('option').first();
    return options.toArray().map(({ attribs }) => attribs.value);
  }

  #entriesOf(controls) {
    return controls
      .toArray()
      .flatMap((element) => this.#valuesOf(element).map((value) => [element.attribs.name, withCrLf(value)]));
  }

  get entries() {
    return this.#entriesOf(this.$(CONTROLS));
  }

  get hidden() {
    return this.#entriesOf(this.$('input[type=hidden]'));
  }

  /** What the controls in view would send, except files. */
  get shown() {
    return this.#entriesOf(this.$(CONTROLS).not('[type=hidden], [type=file]'));
  }

  value(name) {
    return this.entries.find(([each]) => each === name)?.[1];
  }

  post(entries) {
    const isMultipart = this.$('form').attr('enctype') === 'multipart/form-data';
    const body = isMultipart ? new FormData() : new URLSearchParams();
    for (const [name, value] of entries) body.append(name, isMultipart ? value : (value.name ?? value));
    return this.#go({ method: 'POST', body });
  }

  /** Presses the button whose words start so, or else the main one. `change` may tamper with what is sent. */
  press(words?, change = (entries) => entries) {
    const buttons = this.$('button:not([hidden])').toArray();
    const button = buttons.find((each) =>
      words ? wordsIn(this.$(each)).startsWith(words) : !each.attribs.name,
    );
    if (!button) throw new Error(`No button "${words}" on the page "${this.title}"`);
    const { name, value } = button.attribs;
    return this.post(change([...this.entries, ...(name ? [[name, value]] : [])]));
  }

  /** Fills a page, and presses its main button. */
  send(values = {}) {
    return this.fill(values).press();
  }

  /** The same, with some entries changed, added or (by `undefined`) dropped. */
  forge(changes, words?) {
    return this.press(words, (entries) => [
      ...entries.filter(([name]) => !Object.hasOwn(changes, name)),
      ...Object.entries(changes).filter(([, value]) => value !== undefined),
    ]);
  }

  texts(selector) {
    return this.$(selector)
      .toArray()
      .map((element) => wordsIn(this.$(element)));
  }

  get title() {
    return this.$('title').text();
  }

  get heading() {
    return this.texts('h1').join();
  }

  get buttons() {
    return this.texts('button:not([hidden])');
  }

  /** The items of the summary. */
  get errors() {
    return this.texts('[role=alert] li');
  }

  get attached() {
    return this.texts('[id$="--kept"] bdi');
  }

  /** The review, with a list of its own for each group and row. */
  get answers() {
    const read = (lists) =>
      lists
        .children()
        .toArray()
        .map((row) => {
          const [question, answer] = ['dt', 'dd'].map((name) => this.$(row).children(name));
          answer.find('br').replaceWith(' / ');
          return [
            wordsIn(question),
            answer.children('dl').length ? read(answer.children('dl')) : wordsIn(answer),
          ];
        });
    return read(this.$('form > dl'));
  }
}

export const thanks = () => new Response(null, { status: 303, headers: { location: '/thanks' } });

/** A route that is made anew for each request, as after a restart, and the values that it has saved. */
export function site(schema, options = {}, handler = thanks) {
  const saved = [];
  const route = (request) =>
    formRoute(schema, options, (accepted, ...rest) => {
      saved.push(accepted.value);
      return handler(accepted, ...rest);
    })(request);
  const json = (value, headers = {}) =>
    route(
      new Request('http://localhost/', {
        method: 'POST',
        body: JSON.stringify(value),
        headers: { 'content-type': 'application/json', ...headers },
      }),
    );
  return { saved, route, json, tab: new Tab(route) };
}

/** `site`, with its first page open. */
export async function visit(...args) {
  const opened = site(...args);
  await opened.tab.open();
  return opened;
}

export const upload = (name, text = name, type = 'text/plain') => new File([text], name, { type });

export const factsOf = async (file) => file && [file.name, file.type, await file.text()];

export const errorsOf = async (reply) => (await (await reply).json()).errors;
