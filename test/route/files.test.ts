import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { writeKeptUpload } from '../../src/validators/file/kept-upload.js';
import { factsOf, upload, visit } from './tab.js';

const sized = (name, size) => upload(name, 'x'.repeat(size));

describe.each([
  ['file', f.file, ''],
  ['fileUploadKeeper', f.fileUploadKeeper, '.upload'],
])('%s', (_, file, suffix) => {
  const input = `scan${suffix}`;
  const schemaOf = (options?) => f.schema({ scan: file(options), name: f.string({ min: 1 }) });
  const steps = [
    { title: 'Scan', fields: ['scan'] },
    { title: 'Name', fields: ['name'] },
  ];

  test('is kept through errors, byte for byte', async () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, at) => at);
    const { tab, saved } = await visit(schemaOf({ notEmpty: true }));
    await (await tab.send({ [input]: upload('<ü>: 1.bin', bytes, 'image/png') })).send();
    expect([tab.attached, tab.errors.length]).toEqual([['<ü>: 1.bin'], 1]);
    await tab.send({ name: 'Ada' });
    const [{ scan }] = saved;
    expect([scan.name, scan.type, ...new Uint8Array(await scan.arrayBuffer())]).toEqual([
      '<ü>: 1.bin',
      'image/png',
      ...bytes,
    ]);
  });

  test('can be replaced and removed', async () => {
    const { tab, saved } = await visit(schemaOf());
    await (await tab.send({ [input]: upload('a.txt') })).send({ [input]: upload('b.txt') });
    expect(tab.attached).toEqual(['b.txt']);
    await tab.fill({ name: 'Ada' }).press('Remove file');
    expect([tab.status, tab.attached, saved]).toEqual([200, [], []]);
    await tab.send();
    expect(saved).toEqual([{ scan: null, name: 'Ada' }]);
  });

  test.each([
    ['too large', sized('b.txt', 101)],
    ['of another type', upload('b.png', 'x', 'image/png')],
  ])('that is %s is told once, and leaves the earlier one', async (_, refused) => {
    const { tab, saved } = await visit(schemaOf({ maxSize: 100, accept: ['text/plain'] }));
    await (await tab.send({ [input]: upload('a.txt') })).send({ [input]: refused, name: 'Ada' });
    expect([tab.errors.length, tab.attached, saved]).toEqual([1, ['a.txt'], []]);
  });

  test('that is refused on the way back does not go unseen', async () => {
    const { tab } = await visit(schemaOf({ maxSize: 100 }), { steps: steps.toReversed() });
    await (await tab.send({ name: 'Ada' })).fill({ [input]: sized('b.txt', 101) }).press('Back');
    expect([tab.heading, tab.errors]).toEqual(['Name', [expect.stringMatching(/^Scan: /)]]);
  });

  test('that gives way to ifInvalid is not kept', async () => {
    const { tab } = await visit(schemaOf({ maxSize: 100, ifInvalid: null }));
    await tab.send({ [input]: sized('b.txt', 101) });
    expect([tab.status, tab.attached]).toEqual([422, []]);
  });

  test('of a stored record is saved untouched, also in steps', async () => {
    for (const options of [{}, { steps }, { steps: steps.toReversed(), review: true }]) {
      const { tab, saved } = await visit(schemaOf(), {
        ...options,
        value: { scan: upload('old.txt'), name: 'Ada' },
      });
      while (tab.status === 200) await tab.send();
      expect(await factsOf(saved[0].scan)).toEqual(['old.txt', 'text/plain', 'old.txt']);
    }
  });

  test('stays with its row', async () => {
    const schema = f.schema({ rows: f.forEach(f.schema({ scan: file() })), scans: f.forEach(file()) });
    const { tab, saved } = await visit(schema);
    for (const at of [0, 1, 2]) {
      (await tab.press('Add an item (Rows)')).fill({ [`rows[${at}].${input}`]: upload(`row${at}`) });
      (await tab.press('Add an item (Scans)')).fill({ [`scans[${at}]${suffix}`]: upload(`scan${at}`) });
    }
    await (await (await tab.press('Remove item 1 (Rows)')).press('Remove item 2 (Scans)')).send();
    const [{ rows, scans }] = saved;
    expect([...rows.map(({ scan }) => scan.name), ...scans.map(({ name }) => name)]).toEqual([
      'row1',
      'row2',
      'scan0',
      'scan2',
    ]);
  });

  test('that two branches share is judged by the chosen one', async () => {
    const proof = f.taggedUnion('kind', {
      note: f.schema({ scan: file({ maxSize: 10 }) }),
      book: f.schema({ scan: file({ maxSize: 1000 }) }),
    });
    const { tab } = await visit(f.schema({ proof, name: f.string({ min: 1 }) }));
    await tab.send({ 'proof.kind': 'book', [`proof.${input}`]: sized('book.txt', 500) });
    expect([tab.attached, tab.errors.length]).toEqual([['book.txt'], 1]);
  });

  test('counts as a file for the limits, each time that it comes back', async () => {
    const { tab, saved } = await visit(schemaOf(), { steps, limits: { body: 2000, bodyWithFiles: 50_000 } });
    await (await tab.send({ [input]: sized('a.txt', 45_000) })).press('Back');
    await (await tab.send({ [input]: sized('b.txt', 45_000) })).send({ name: 'Ada' });
    expect(saved).toMatchObject([{ scan: { name: 'b.txt', size: 45_000 } }]);
    await tab.open();
    expect((await tab.forge({ 'scan.static': await writeKeptUpload(sized('c.txt', 60_000)) })).status).toBe(
      413,
    );
  });

  test.each([
    ['too large', () => writeKeptUpload(sized('big.txt', 5000))],
    ['of another type', () => writeKeptUpload(upload('a.exe', 'x', 'application/x-msdownload'))],
    ['cut short', async () => (await writeKeptUpload(sized('a.txt', 50))).slice(0, -8)],
    ['no file', () => 'hello'],
  ])('whose hidden input is made %s opens its step', async (_, textOf) => {
    const { tab, saved } = await visit(schemaOf({ maxSize: 100, accept: ['text/plain'] }), { steps });
    await (
      await tab.send({ [input]: upload('a.txt') })
    ).forge({ name: 'Ada', 'scan.static': await textOf() });
    expect([tab.status, tab.heading, tab.errors.length, saved]).toEqual([422, 'Scan', 1, []]);
  });

  test('whose hidden input is broken is not sent back', async () => {
    const { tab } = await visit(schemaOf());
    await tab.forge({ 'scan.static': `v1:a.txt:text:3:${'"'.repeat(200_000)}` });
    expect([tab.status, tab.attached, tab.value('scan.static')]).toEqual([422, [], '']);
  });

  test('is an error, and not left out, where the form was not sent as multipart', async () => {
    const { tab, saved } = await visit(schemaOf(), { attributes: { enctype: false } });
    await tab.send({ [input]: upload('a.txt'), name: 'Ada' });
    expect([tab.errors.length, saved]).toEqual([1, []]);
  });
});
