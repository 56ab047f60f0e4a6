// Words whose clause is about something other than the duty, and conditions that must not be lost.
import { expect, it } from 'vitest';
import { readChange, readSizeNumber } from '../../src/core/text/follow-up.js';
import { readPart } from '../../src/core/text/part.js';
import { readText } from '../../src/core/text/read.js';
import { added, offered, plainly } from '../support/readings.js';

const UNIT = '800 Нм 1450/40';
const BELT = 'конвейер 5 кН 0,4 м/с барабан 400 мм';

it.each([
  ['вдоль выходного вала давит 3 кН', {}, ['вдоль выходного вала давит 3 кН']],
  ['3 kN pushing along the output shaft', {}, ['3 kN pushing along']],
  ['на выходной вал 2 кН по оси', {}, ['выходной вал 2 кН по оси']],
])('quotes a force along a shaft: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it.each([
  ['стоит возле печи, там до 50 градусов', { ambient: 50 }, ['стоит возле печи']],
  ['мешалка рядом с дробилкой', { load: 'uniform' }, ['рядом с дробилкой']],
  ['next to a furnace', {}, ['next to a furnace']],
  ['под конвейер', { load: 'uniform' }, []],
])('takes no load from a machine that is only a place: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it('takes a stated efficiency for no preference', () => {
  expect(added(BELT, 'the efficiency is 70%').values).toEqual({});
  expect(added(UNIT, 'efficiency is important').values).toEqual({ prefer: 'efficiency' });
});

it.each([
  ['Тпуск/Тном = 1.4', { overload: 1.4 }, []],
  ['двигатель 3 кВт, Тпуск/Тном = 2', { 'motor.power': 3, 'motor.startRatio': 2 }, []],
  ['у двигателя Тпуск/Тном = 2', {}, ['двигателя Тпуск/Тном = 2']],
])('gives a starting ratio to the motor only if there is one: %s', (text, values, unread) => {
  expect(added(BELT, text)).toEqual(plainly(values, unread));
});

it.each([
  [
    'муфта, быстроходная ступень, тихоходная ступень, цепная передача',
    { stages: 2, scheme: 'coupling,reducer,chain' },
    [],
  ],
])('counts the stages that are named: %s', (text, values, unread) => {
  expect(added(BELT, text)).toEqual(plainly(values, unread));
});

it('reads a factor of use whose noun is left out', () => {
  const { values, unread } = added(BELT, 'ресурс 6 лет, коэффициент годового использования 0.75, суточного 0.33');
  expect(values.life).toBeCloseTo(6 * 365 * 0.75 * 24 * 0.33, -1);
  expect(unread).toEqual([]);
});

it.each([
  ['остановки недопустимы', {}, ['остановки недопустимы']],
  ['останавливать нельзя', {}, ['останавливать нельзя']],
  ['жесткая муфта запрещена', { elasticInput: true, elasticOutput: true }, []],
])('loses no ban: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it.each([
  ['запас масла 2', {}, ['запас масла 2']],
  ['ресурс масла 5000 часов', {}, ['ресурс масла 5000 часов']],
])('quotes a figure of the oil: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it.each(['червяк уже пробовали, не понравился', 'червячный ставили, греется'])('asks about «%s»', (text) => {
  const reading = added(UNIT, text);
  expect(reading.values).toEqual({});
  expect(reading.doubts[0].options[0]).toEqual({ key: 'exclude', value: 'worm' });
});

it.each([
  ['chain drive after the gearbox', { scheme: 'coupling,reducer,chain' }, []],
  ['перед редуктором ремень', { scheme: 'v-belt,reducer,coupling' }, []],
])('builds a scheme around one placed stage: %s', (text, values, unread) => {
  expect(added(BELT, text)).toEqual(plainly(values, unread));
});

it('takes the top of a range of service factors, and says so', () => {
  expect(readText('service factor between 1.25 and 1.5')).toMatchObject({
    values: { minServiceFactor: 1.5 },
    doubts: [],
    notes: [{ code: 'range-top' }],
  });
});

it.each([
  ['часа по 4 в день', { hoursPerDay: 4 }, []],
  ['пусков будет штук 30 в час', { startsPerHour: 30 }, []],
  ['лучше 2Ч', { series: '2Ч' }, []],
  ['2Ч в сутки', { hoursPerDay: 2 }, []],
])('joins what small words or a digit part: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it.each([
  ['если гонять 16 часов', { hoursPerDay: 16 }, []],
  ['несамотормозящийся', { selfLocking: false }, []],
])('knows more words: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it('reads an ordinal as a size', () => {
  expect(['тогда возьмём 160-й', 'берём 125й', 'возьмём 160нм'].map(readSizeNumber)).toEqual([160, 125, undefined]);
});

it.each([
  ['сколько он весит?', 'dimensions'],
  ['какой диаметр выходного вала', 'dimensions'],
  ['how much does it weigh?', 'dimensions'],
  ['какой диаметр барабана?', undefined],
])('knows what «%s» asks for', (text, intent) => {
  expect(readText(text).intent).toBe(intent);
});

it.each(['одно- или двухступенчатый', 'one or two stages'])('offers both counts of «%s»', (text) => {
  expect(offered(added(UNIT, text))).toEqual([1, 2]);
});

it.each([
  ['муфта, редуктор, цепь под углом 70° к горизонту', { scheme: 'coupling,reducer,chain', chainIncline: 70 }, []],
  ['муфта, редуктор, цепная передача наклонена под 70°', { scheme: 'coupling,reducer,chain', chainIncline: 70 }, []],
])('keeps a tilted chain in the scheme: %s', (text, values, unread) => {
  expect(added(BELT, text)).toEqual(plainly(values, unread));
});

it.each([
  'двигатель с вентилятором',
  'motor has a cooling fan',
  'мотор на лапах',
  'фланцевый двигатель',
  'конические подшипники',
  'барабан цилиндрический',
  'синтетическая лента',
  'минеральные удобрения',
  'обдув сделать не получится',
  'водяное охлаждение подвести неоткуда',
  'равномерной нагрузку не назовешь',
  'снял со старой лебедки',
  'сдать надо за 3 часа',
  'smooth start',
])('sets nothing by «%s», and quotes it', (text) => {
  const { values, unread } = added(UNIT, text);
  expect(values).toEqual({});
  expect(unread).not.toEqual([]);
});

it.each([
  ['очень жарко', {}, ['жарко']],
  ['зимой мороз', {}, ['зимой мороз']],
  ['бывают рывки', {}, ['бывают рывки']],
  ['работает постоянно', {}, ['работает постоянно']],
])('quotes a hardship that has no figure: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it.each([['не знаю червячный или цилиндрический', { exclude: 'bevel-helical,bevel' }, []]])(
  'takes «не знаю» for no denial: %s',
  (text, values, unread) => {
    expect(added(UNIT, text)).toEqual(plainly(values, unread));
  },
);

it.each([
  ['зубчатоременная передача, редуктор, муфта', 'v-belt,reducer,coupling', 'зубчатоременная передача'],
  ['МУВП, редуктор, цепная муфта', 'coupling,reducer,coupling', 'цепная муфта'],
  ['муфта фланцевая, редуктор, цепь', 'coupling,reducer,chain', 'муфта фланцевая'],
  ['муфта, редуктор, цепь зубчатая', 'coupling,reducer,chain', 'цепь зубчатая'],
])('warns of the part that stands in: %s', (parts, scheme, text) => {
  const { values, notes } = readText(`${BELT}, ${parts}`);
  expect(values.scheme).toBe(scheme);
  expect(notes).toContainEqual({ code: 'part-substituted', text });
});

it('quotes the unknown epithet of a part, even in prose', () => {
  const { unread } = readText(
    `${BELT}, наш технолог вчера нарисовал эскиз. Потом идёт мембранная муфта и редуктор и цепь`,
  );
  expect(unread.join()).toContain('мембранная');
});

it('refuses a lone chain coupling', () => {
  expect(readPart('муфта цепная 400 Нм вал 45 мм')).toMatchObject({
    kind: 'coupling',
    errors: [{ code: 'part-foreign' }],
  });
});

it.each([
  'Привод мешалки: мощность на валу 3,5 кВт, 4,2 рад/с, конический редуктор и открытая зубчатая передача, двигатель 1000 об/мин',
  'редуктор Ч-125М, 4 кН 0,6 м/с барабан 300 мм',
])('takes «%s» for a drive', (text) => {
  expect(readText(text).kind).toBe('drive');
});

it.each([['редуктор Ч-125М', { series: 'Ч' }, ['редуктор Ч-125М']]])(
  'keeps the series of a unit that a drive names: %s',
  (text, values, unread) => {
    expect(added(BELT, text)).toEqual(plainly(values, unread));
  },
);

it.each([
  'самоторможение не важно',
  'компактность не важна',
  'соосный или нет все равно',
  "reversing doesn't matter",
  'нужен ли обдув?',
  'если надо поставим вентилятор',
  'do I need a cooling fan?',
  'load is not very smooth',
  'питание от дизель генератора',
])('demands nothing by «%s»', (text) => {
  const { values, unread } = added(UNIT, text);
  expect(values).toEqual({});
  expect(unread).not.toEqual([]);
});

it("takes a lone chain's ratio from its two sprockets", () => {
  expect(readPart('цепная передача 3 кВт 120 об/мин z1=19 z2=57')).toMatchObject({
    values: { teeth: 19, ratio: 3 },
    unread: [],
  });
});

it('quotes no piece of [σ]см', () => {
  expect(readPart('шпонка вал 45 мм 400 Нм [σ]см=120 МПа')).toMatchObject({
    values: { allowedStress: 120 },
    unread: [],
  });
});

const after = (base, text) => readChange(text, readText(base), true);

it.each([
  ['надо помедленнее, оборотов 45', 45, undefined],
  ['надо побыстрее, оборотов 75', 75, undefined],
  ['надо быстрее оборотов 75', 75, undefined],
  ['помедленнее 45', 45, undefined],
  ['медленнее 45 об/мин', 45, 'max'],
  ['медленнее чем 45 об/мин', 45, 'max'],
  ['не быстрее чем 45 об/мин', 45, 'max'],
  ['45 об/мин или помедленнее', 45, 'max'],
  ['в 2 раза медленнее чем сейчас', 29, undefined],
])('makes a limit only of a comparison with the figure: %s', (text, outputSpeed, speedBound) => {
  expect(after('4 кВт 1440 об/мин, на выходе 58', text).values).toEqual({ outputSpeed, speedBound });
});

it.each([
  ['клиноременная передача сечение Б, d1=140 мм, цилиндрический редуктор, муфта', 'd1=140 мм'],
  ['клиноременная передача d1=140, редуктор, муфта', 'd1=140'],
  ['ремень, редуктор, муфта, d2 = 280 мм', 'd2 = 280 мм'],
  ['V-belt, pulley d1=140 mm, gearbox, coupling', 'd1=140 mm'],
  ['ремень, a=500 мм, редуктор, муфта', '500 мм'],
  ['муфта, редуктор, цепная передача z1=19, z2=57, t=25,4 мм', 't=25,4 мм'],
])('gives the drum no size of an open stage: %s', (text, quote) => {
  const { values, unread, doubts } = readText(`Привод конвейера F=4 кН v=0,8 м/с, ${text}`);
  expect([values.drumDiameter, values.teeth, values.pitch, ...doubts].filter(Boolean)).toEqual([]);
  expect(unread.join()).toContain(quote);
});

it('keeps the drum beside a pulley', () => {
  const { values } = readText(
    'Привод конвейера F=4 кН v=0,8 м/с, ремень d1=140 мм, редуктор, муфта, барабан D1=400 мм',
  );
  expect(values.drumDiameter).toBe(400);
});

it.each([
  ['двигатель 950 об/мин, вентилятор 1900 об/мин', 950, 1900],
  ['вентилятор 1900 об/мин, двигатель 950 об/мин', 950, 1900],
  ['от двигателя 950 об/мин на вентилятор 1900 об/мин', 950, 1900],
  ['ведущий шкив 950 об/мин, насос 1900 об/мин', 950, 1900],
  ['на входе 950 об/мин, нужно 1900 об/мин', 950, 1900],
  ['950 rpm motor, 1900 rpm fan', 950, 1900],
  ['480 rpm fan, 1440 rpm motor', 1440, 480],
  ['вентилятор 480 об/мин двигатель 1440 об/мин', 1440, 480],
  ['480 об/мин, 1440 об/мин', 1440, 480],
])('keeps the driving speed of a lone belt: %s', (text, speed, outputSpeed) => {
  expect(readPart(`клиноременная передача 3 кВт, ${text}`).values).toMatchObject({ speed, outputSpeed });
});

it.each([
  ['полиспаст сдвоенный кратностью 2', true],
  ['сдвоенный полиспаст, 4 ветви каната', true],
  ['полиспаст 4/2', true],
  ['полиспаст 2', false],
  ['полиспаст 2/1', false],
])('says when the pull is that of two ropes: %s', (text, isSaid) => {
  const { values, notes } = readText(`Механизм подъёма 3,2 т, скорость подъёма 8 м/мин, ${text}, барабан 260 мм`);
  expect([values.reeving, notes.some(({ code }) => code === 'twin-tackle')]).toEqual([2, isSaid]);
});

it.each([
  ['без конических передач', { exclude: 'bevel-helical,bevel' }, []],
  ['без конической передачи', { exclude: 'bevel-helical,bevel' }, []],
  ['без конической ступени', { exclude: 'bevel-helical,bevel' }, []],
  ['без конических шестерён', { exclude: 'bevel-helical,bevel' }, []],
  ['без конической шестерни', { exclude: 'bevel-helical,bevel' }, []],
  ['конические передачи не предлагать', { exclude: 'bevel-helical,bevel' }, []],
  ['no bevel gears', { exclude: 'bevel-helical,bevel' }, []],
  ['без червячных и конических передач', { exclude: 'worm,bevel-helical,bevel' }, []],
  ['без конических и червячных передач', { exclude: 'worm,bevel-helical,bevel' }, []],
  ['не конический', { exclude: 'bevel' }, []],
  ['без зубчатых передач', {}, ['без зубчатых передач']],
  ['без цепи', {}, ['без цепи']],
])('uses or quotes a denied element: %s', (text, values, unread) => {
  expect(added(UNIT, text)).toEqual(plainly(values, unread));
});

it('quotes an element that a drive with no scheme denies', () => {
  expect(added(BELT, 'без зубчатых передач').unread).toEqual(['без зубчатых передач']);
});

it.each([
  ['auger drive, 1,5kW at 45 U/min so roughly 320Nm', 'torque', 1.5],
  ['конвейер 5 кН 0,4 м/с барабан 400 мм, мощность на барабане 2 кВт', 'force', 2],
])('says that a restated power agrees: %s', (text, by, power) => {
  expect(readText(text).notes).toContainEqual({ code: 'power-agrees', field: by, by, power });
});

it.each([
  ['a=30t', '30t'],
  ['натяжение регулируется перемещением опоры', 'натяжение регулируется перемещением опоры'],
  ['нерегулируемая', 'нерегулируемая'],
])('quotes what a lone chain has no input for: %s', (text, quote) => {
  const { values, unread } = readPart(`цепная передача 3 кВт 120 об/мин u=3, ${text}`);
  expect([values, unread]).toEqual([{ power: 3, speed: 120, ratio: 3 }, [quote]]);
});

it('quotes a figure with its sign', () => {
  expect(added(UNIT, 'на улице -35').unread).toEqual(['-35']);
});

it.each([
  ['консоль на выходе 3 кН', { radialOutput: 3000 }],
  ['нет, удары слабые', { load: 'light' }],
  ['NRV', { series: 'NMRV' }],
])('knows the words of «%s»', (text, expected) => {
  const { values, notes, unread } = after(UNIT, text);
  expect([values, notes, unread]).toEqual([expected, [], []]);
});

it.each([
  ['скорость подними до 0,7', { velocity: 0.7 }],
  ['скорость увеличь до 0,6', { velocity: 0.6 }],
  ['в цеху бывает 40 градусов', { ambient: 40, outdoors: false }],
])('reads a name across a verb: %s', (text, expected) => {
  const { values, doubts, unread } = after(BELT, text);
  expect([values, doubts, unread]).toEqual([expected, [], []]);
});

it.each([
  ['бункер конический', undefined],
  ['для конического бункера', undefined],
  ['для червячного пресса', undefined],
  ['у соседа стоит червячный', undefined],
  ['червячный для пресса', 'worm'],
  ['червячный конвейер', 'worm'],
  ['для соседа нужен червячный', 'worm'],
])('takes a type only if it is the reducer’s: %s', (text, type) => {
  const { values, unread } = added(UNIT, text);
  expect([values.type, unread.length > 0 || type !== undefined]).toEqual([type, true]);
});

it.each([
  ['вода в баке 60 градусов', {}, ['вода в баке 60 градусов']],
  ['температура раствора 70 °C', {}, ['температура раствора 70 °C']],
  ['мешалка раствора температура воздуха 40', { ambient: 40, load: 'uniform' }, ['раствора']],
  ['станку 20 лет', {}, ['станку 20 лет']],
  ['не тяжелее 35 кг', {}, ['не тяжелее 35 кг']],
])('quotes a figure of something else: %s', (text, values, unread) => {
  expect(added(`${UNIT}, 8 часов в день`, text)).toEqual(plainly(values, unread));
});
