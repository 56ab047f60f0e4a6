import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { check, decode, drive, select } from '../../src/index.js';
import { solveBatch } from '../../src/report/sheet/batch.js';
import { wordsFor } from '../../src/report/words.js';
import { makerTable, newCatalog, SIZES } from '../support/maker.js';
import { openNote } from '../support/notes.js';
import { useWorld } from '../support/world.js';

const SERIES = 'Gear&Co X';
const { folder, add } = newCatalog();
const BY_MOTOR =
  'size;n2;T2;P1;motor\n50;56;500;3;АИР100S4\n50;56;650;4;АИР100L4\n50;28;500;2,2;АИР90L4\n50;90;400;4;АИР100S2';
const imports = [
  add(SERIES),
  add('Conus-K', makerTable(), ['--type', 'bevel']),
  add('Sparse', 'size;i;n1;T2\n1;10;1400;200\n2;40;1400;600', ['--type', 'helical']),
  add('3МП', BY_MOTOR, ['--type', 'helical']),
];
for (const { stderr } of imports) expect(stderr).toBe('');
process.env.CATALOG_DIR = folder;
const world = useWorld();

const duty = { series: SERIES, torque: 700, inputSpeed: 1400, outputSpeed: 70 };
const statusOf = ({ checks }, id) => checks.find((one) => one.id === id).status;

it('selects by the general method, and has no data for what the table lacks', () => {
  const { best } = select({ ...duty, radialOutput: 8000, radialInput: 100 });
  expect(best).toMatchObject({ size: 'Gear&Co X-3/<b>', ratio: 20.3, method: 'gstu-general', efficiency: 0.95 });
  expect(['radial-output', 'radial-input', 'thermal'].map((id) => statusOf(best, id))).toEqual([
    'pass',
    'no-data',
    'no-data',
  ]);
  expect(select({ ...duty, radialOutput: 8300 }).best.size).toBe('Gear&Co X-4');
  expect(select({ ...duty, inputSpeed: 2800, outputSpeed: 140 }).reasons[0].code).toBe('too-fast');
});

it('names a larger size whose ratio is closer', () => {
  // 41 is 7.9 % from 38, and 39 is 2.6 %.
  const { best, notes } = select({ series: SERIES, torque: 150, inputSpeed: 1400, ratio: 38 });
  expect(best.ratio).toBe(41);
  expect(notes).toContainEqual({ code: 'closer-size', size: 'Gear&Co X-2', nearest: 39 });
});

it('reads every rating back, and selects the smallest size that carries the load', () => {
  for (const [size, [rated, ratios]] of Object.entries(SIZES))
    for (const ratio of ratios) {
      const at = (inputSpeed) => check({ designation: `${SERIES}-${size}-${ratio}`, torque: 1, inputSpeed }).checked;
      expect([at(1400).ratedTorque, at(900).ratedTorque]).toEqual([rated, Math.round(1.1 * rated)]);
    }
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3500 }), fc.constantFrom(10, 20, 40), (torque, ratio) => {
      const smallest = [200, 450, 820, 3000].find((rated) => rated >= torque);
      expect(select({ series: SERIES, torque, inputSpeed: 1400, ratio }).best?.ratedTorque).toBe(smallest);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('joins a search when it is named, or when its layout is asked for', () => {
  expect(select('700 Нм 1400/70').candidates.filter(({ series }) => series === SERIES)).toEqual([]);
  for (const text of ['gear&co x 700 Нм 1400/70', 'соосный 700 Нм 1400/70', 'соосный мотор-редуктор 700 Нм, 70 об/мин'])
    expect(select(text).best, text).toMatchObject({ series: SERIES, ratio: 20.3 });
  expect(select('conus-k 400 Нм 1400/70').best).toMatchObject({ size: 'Conus-K-2', method: 'gstu-general' });
  expect(decode('gear&co x-2-20,6')).toMatchObject({ series: SERIES, size: 'Gear&Co X-2', ratio: 20.6, notes: [] });
});

it('checks a unit whose table has no ratios by the worked-out ratio, or by the speed in its own name', () => {
  // 1425 / 56 = 25.4
  for (const designation of ['3МП-50-25,4', '3МП-50-56-3']) {
    const { checked } = check({ designation, torque: 400, inputSpeed: 1400 });
    expect(checked, designation).toMatchObject({ ratio: 25.4, ratedTorque: 500 });
    expect(checked.notes).toContainEqual({ code: 'ratio-estimated' });
  }
});

it('finds the row of a gearmotor that is named by its output speed, whatever its motor’s poles', () => {
  expect(check({ designation: '3МП-50-90-4', torque: 300 }).checked).toMatchObject({
    inputSpeed: 2850,
    ratedTorque: 400,
  });
  expect(check('3МП-50-90-4').status).toBe('pass');
  const { old } = select('чем заменить 3МП-50-90-4').replacement;
  expect([Math.round(old.outputSpeed), old.ratedTorque]).toEqual([90, 400]);
});

it('does not call a size the smallest made when a smaller one only lacks the ratio', () => {
  const { best, notes } = select({ series: 'Sparse', torque: 50, inputSpeed: 1400, ratio: 40 });
  expect([best.size, notes.find(({ code }) => code === 'under-loaded').smallest]).toEqual(['Sparse-2', 'passing']);
});

it('holds a gearmotor to its lowest row, and names the row with a stronger motor', () => {
  const { status, checked } = check({ designation: '3МП-50-25,4', torque: 600, inputSpeed: 1400 });
  expect(status).toBe('fail');
  expect(checked.notes).toContainEqual({ code: 'lower-bound', check: 'torque', low: 500, high: 650 });
  expect(select('чем заменить 3МП-50-56-4').replacement.notes).toContainEqual(
    expect.objectContaining({ code: 'old-over-lowest', high: 650 }),
  );
});

it('drives with a small size’s own ratio, though a large size has the nearest', () => {
  // 1 kW at 70 rpm is 136 N·m. The nearest ratio to 1400/70 is that of size 4.
  const chain = [{ kind: 'coupling' }, { kind: 'reducer' }, { kind: 'coupling' }];
  const request = { power: 1, speed: 70, motorSpeed: 1500, chain, reducer: { layout: 'coaxial' } };
  expect(drive(request).selection.best.designation).toBe('Gear&Co X-1-19,5');
  expect(drive({ ...request, chain: chain.with(1, { kind: 'reducer', ratio: 20 }) }).selection.best.ratio).toBe(19.5);
});

it('keeps names as text on a card, in its views, in a note and in a graded sheet', async () => {
  const user = world.person(1);
  const card = await user.say('соосный 700 Нм 1400/70');
  expect(card.text).toMatch(/^Gear&Co X-3\/<b>-20,3\nЦилиндрический соосный/);
  // Size 4 has no ratio of 20.3, and is still the next.
  expect(card.text).toContain('нужен другой, например Gear&Co X-4');
  for (const { text, callback_data: data } of card.reply_markup.inline_keyboard.flat())
    if (data && !text.includes('Изменить')) await user.press(data, card);
  expect((await openNote({ kind: 'select', values: duty })).text).toMatch(/Gear&Co\sX-3\/<b>-20,3/);

  const grades = [];
  const sheet = [
    'Серия;T2;n1;n2;Обозначение',
    ...['3/<b>-19,2', '2-20,6', '4-20'].map((one) => `Gear&Co X;700;1400;70;Gear&Co X-${one}`),
  ];
  const { workbook } = await solveBatch(wordsFor('ru'), Buffer.from(sheet.join('\n')), {
    onRow: (_, grade) => grades.push(grade.remarks.map(({ code }) => code)),
  });
  expect(grades).toEqual([[], ['fails'], ['smaller-size']]);
  const parts = Object.values(unzipSync(await workbook())).map((part) => Buffer.from(part).toString());
  expect(parts.join()).toContain('Gear&amp;Co X-3/&lt;b&gt;-20,3');
});

async function store(key, value) {
  const update = { id: 1, lane: 'setup', body: '{}' };
  await world.store.enqueue([update]);
  await world.store.finish(update, [{ key, value: JSON.stringify(value), lifetime: 3600, owner: '1' }]);
}

it('stores a calculation with its imported series', async () => {
  const card = await world.person(1).say('соосный 700 Нм 1400/70');
  const link = (await world.person(1).tap('Поделиться', card)).text;
  const stored = await world.store.read(`calculation:${/start=c_([\w-]+)/.exec(link)[1]}`);
  expect(JSON.parse(stored).imported).toBe(SERIES);
});

it.each([
  ['select', { series: 'Old', outputSpeed: 70 }, 'c_old'],
  ['select', { layout: 'coaxial', outputSpeed: 70 }, 'report_old'],
  ['check', { designation: 'Old-1-20' }, 'c_old'],
])('says that the series of a stored %s of %j was removed', async (kind, values, start) => {
  const task = { kind, values: { torque: 700, inputSpeed: 1400, ...values } };
  await store('calculation:old', { owner: '1', task, shown: 'Old-1-20', imported: 'Old' });
  await world.person(1).say(`/start ${start}`);
  expect(world.telegram.textsIn(1).join()).toContain('Серия Old удалена из каталога бота. Раньше здесь был Old-1-20.');
});

it('says so of a link to one candidate', async () => {
  const task = { kind: 'select', values: { torque: 700, inputSpeed: 1400, outputSpeed: 70, layout: 'coaxial' } };
  await store('calculation:old', { owner: '1', task });
  await world.person(1).say('/start s123456_old');
  expect(world.telegram.textsIn(1).join()).toContain('Серия из этой ссылки удалена');
});

it('says so of a draft, and asks for another series', async () => {
  const task = { kind: 'select', values: { series: 'Old', inputSpeed: 1400, outputSpeed: 70 } };
  await store('draft:1:0:1', { token: 'd', turn: 1, mode: 'quick', task, asking: 'torque' });
  expect((await world.person(1).say('700')).text).toContain('Серии «Old» в каталоге нет: её удалили');
});

it('answers an inline query', async () => {
  const user = world.person(1);
  await user.update({ inline_query: { id: '1', from: user.from, query: 'соосный 400 Нм 1400/70', offset: '' } });
  expect(world.telegram.callsOf('answerInlineQuery')[0].results).toMatchObject([{ title: 'Gear&Co X-2-20,6' }]);
});

it('offers an imported series’ gearmotor in place of an old gearmotor', async () => {
  const user = world.person(1);
  expect((await user.say('чем заменить 4МЦ2С-125-71-4')).text).toContain('подобран без двигателя');
  expect((await user.tap('→ Мотор-редуктор')).text).toMatch(/Дано:.*мотор-редуктор/);
});
