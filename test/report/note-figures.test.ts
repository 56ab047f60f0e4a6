// Random notes, read as an instructor with a calculator would.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../../src/core/catalog/examples.js';
import { flatten } from '../../src/core/request/task.js';
import { solve } from '../../src/core/solve/solve.js';
import { subjectOf } from '../../src/core/solve/subject.js';
import { Worked, writeChapters } from '../../src/report/note/chapters.js';
import { Rounding } from '../../src/report/note/rounding.js';
import { authorWords } from '../../src/report/note/voice.js';
import { dutiesFor, SERIES_AND_METHODS, seeded, usualDrives } from '../support/duties.js';

const drives = usualDrives.map(({ chain, reducer, ...rest }) => ({
  kind: 'drive',
  values: { ...rest, ...flatten(reducer), scheme: chain.map(({ kind }) => kind).join() },
}));
/** What the usual drives lack: two open stages, hoists, load graphs, gearmotors, and parts that cannot be had. */
const rareDrives = fc
  .tuple(
    fc.oneof(
      fc.record({ power: fc.constantFrom(0.4, 1.7, 5.3, 22, 70), speed: fc.integer({ min: 6, max: 90 }) }),
      fc.record({
        mass: fc.integer({ min: 200, max: 5000 }),
        reeving: fc.constantFrom(1, 2, 3, 4),
        velocity: fc.constantFrom(0.1, 0.25),
        drumDiameter: fc.constant(320),
      }),
      fc.record({
        force: fc.integer({ min: 1500, max: 9000 }),
        velocity: fc.constantFrom(0.35, 0.9),
        teeth: fc.constant(9),
        pitch: fc.constant(100),
      }),
    ),
    fc.constantFrom(
      ...[
        'v-belt,reducer,chain',
        'v-belt,reducer,open-spur,coupling',
        'coupling,reducer,chain,chain',
        'coupling,reducer,coupling',
        'chain,reducer',
      ].map((scheme) => ({ scheme })),
      { scheme: 'reducer,chain', gearmotor: true },
      { scheme: 'v-belt,reducer,coupling', openRatio: 2, couplingStyle: 'star' },
      { scheme: 'coupling,reducer,chain', openDiameter: 150, inputCouplingDiameter: 120 },
      { scheme: 'coupling,reducer,chain', 'motor.power': 7.5, 'motor.speed': 1440, 'design.outputEnd': 'П' },
    ),
    fc.constantFrom(
      {},
      { overload: 2.6 },
      { loadGraph: '1.5:0.003,1:0.2,0.8:0.3,0.5:0.5' },
      { loadGraph: '1.2:0.3,1:0.3,0:0.4' },
    ),
  )
  .map((parts) => ({ kind: 'drive', values: Object.assign({ prefer: 'practical' }, ...parts) }));
const tasks = [
  ...fc.sample(rareDrives, seeded(100)),
  ...examples().map(({ task }) => task),
  ...fc.sample(drives, seeded(60)),
  ...SERIES_AND_METHODS.flatMap(([series, method]) =>
    fc.sample(dutiesFor(series, method), seeded(7)).map((request) => ({ kind: 'select', values: flatten(request) })),
  ),
];

const picture = { png: Buffer.alloc(0), width: 600, height: 600 };
const notes = tasks.flatMap((task) => {
  const result = solve(task);
  const subject = subjectOf(result);
  if (!subject) return [];
  const worked = new Worked(result, subject);
  const graph = worked.drive?.request.loadGraph && picture;
  const blocks = writeChapters(authorWords('ru', result), worked, {}, { scheme: picture, load: picture, graph });
  return [{ ...worked, blocks }];
});

/** An equation's XML as it would be typed into a calculator. */
function typed(node) {
  if (typeof node === 'string') return node;
  if (Array.isArray(node)) return node.map(typed).join('');
  const [[name, inside]] = Object.entries(node);
  const child = (key) => typed(inside.find((one) => key in one)[key]);
  if (name === '_attr' || name.endsWith('Pr')) return '';
  if (name === 'm:f') return `((${child('m:num')})/(${child('m:den')}))`;
  if (name === 'm:rad') return `sqrt(${child('m:e')})`;
  if (name === 'm:sSup') return `(${child('m:e')})**${child('m:sup')}`;
  if (name === 'm:d') return `${JSON.stringify(inside[0]).includes('|') ? 'abs' : ''}(${child('m:e')})`;
  return typed(inside);
}
const lineOf = (formula) => typed(formula.map(({ node }) => node.prepForXml({ stack: [] })));
const plain = (text) =>
  text.replace(/[\s°]/g, '').replace(/,/g, '.').replace(/;/g, ',').replace(/⋅/g, '*').replace(/−/g, '-');
const calculate = (text) =>
  new Function('π', 'abs', 'min', 'max', 'sqrt', 'sin', `return ${plain(text)}`)(
    Math.PI,
    Math.abs,
    Math.min,
    Math.max,
    Math.sqrt,
    (degrees) => Math.sin((degrees * Math.PI) / 180),
  );
const prose = (blocks) =>
  blocks
    .flatMap((block) => [
      block.runs,
      block.title,
      block.verdict,
      ...(block.legend ?? []),
      ...(block.rows?.flat() ?? []),
    ])
    .map((runs) => runs?.map(({ text }) => text).join('') ?? '')
    .join('\n');

test('every line gives its printed result from its printed figures', () => {
  let lines = 0;
  for (const { blocks } of notes) {
    for (const { formula, lines: more } of blocks.filter(({ kind }) => kind === 'equation')) {
      const line = (more.length > 0 ? more : [formula])
        .map(lineOf)
        .join('')
        .replace(/\s?==\s?/g, '=');
      const sides = line.split('=');
      // An inequality, or one symbol set equal to another.
      if (sides.length < (more.length > 0 ? 3 : 4)) continue;
      const [result, places = ''] = /^-?\d+(?:\.(\d+))?/.exec(plain(sides.at(-1)));
      const worked = calculate(sides.at(-2));
      // Zeros at the end are not printed, so a short result must be right to three digits too.
      const allowed = Math.min(0.5 * 10 ** -places.length, 0.005 * Math.abs(worked));
      expect(Math.abs(worked - Number(result)), line).toBeLessThanOrEqual(allowed + 1e-9);
      lines++;
    }
  }
  expect(notes.length).toBeGreaterThan(250);
  expect(lines).toBeGreaterThan(4000);
});

test('rounding as it goes keeps a note within half a per cent of the exact figures', () => {
  for (const { workings, rounding } of notes) {
    for (const step of workings.flatMap(({ steps }) => steps)) {
      // A deviation is a small difference of large figures, and is held to a tenth of a point.
      const allowed = step.unit === '%' ? 0.1 + 0.005 * Math.abs(step.value) : 0.005 * Math.abs(step.value);
      expect(Math.abs(rounding.step(step).value - step.value), step.symbol).toBeLessThanOrEqual(allowed);
    }
  }
});

test('a condition reads as it was decided', () => {
  const verdicts = notes.flatMap(({ blocks }) => [
    ...prose(blocks).matchAll(/\) (не )?выполнено: ([\d,\s]+)([≤≥<>])([\d,\s]+)/g),
  ]);
  expect(verdicts.length).toBeGreaterThan(800);
  for (const [line, not, left, sign, right] of verdicts) {
    expect('≤≥'.includes(sign), line).toBe(!not);
    expect(calculate(left + sign.replace('≤', '<=').replace('≥', '>=') + right), line).toBe(true);
  }
});

test('no condition compares a ratio with itself, and one figure is called the motor’s required power', () => {
  for (const { blocks, drive } of notes) {
    const lines = blocks
      .filter(({ kind }) => kind === 'equation')
      .flatMap(({ formula, lines }) => [formula, ...lines].map(lineOf));
    expect(lines.filter((line) => /abs\(([\d,]+)−\1\)/.test(line) && /uN/.test(line))).toEqual([]);
    const isFree = drive?.steps.some(({ symbol, formula }) => symbol.startsWith('uO') && formula);
    if (isFree) expect(lines.filter((line) => line.includes('abs(uN'))).toEqual([]);
    if (drive) expect(prose(blocks).match(/^(Требуемая|Наименьшая) мощность двигателя/gm)).toHaveLength(1);
  }
});

test('takes more digits when four would turn a verdict', () => {
  // 1000 / 3 = 333.33 exceeds 333.3, which four digits do not show.
  const steps = [{ symbol: 'T2', value: 1000 / 3, unit: 'N·m', formula: 'T / 3', inputs: { T: 1000 } }];
  const digits = (limit) =>
    Rounding.of([{ steps, checks: [{ demand: 1000 / 3, limit, symbols: ['T2', 'Tn'] }] }]).digits;
  expect([400, 333.3].map(digits)).toEqual([4, 5]);
});

test('no note addresses its reader, or speaks of the bot', () => {
  const chatty =
    /(?<!\p{L})((?!защите)\p{L}+(айте|ите|ьте|уйте)(сь)?|я(?!\.)|вы|вами|ваш\p{L}*|мо(их|и|й)|бот|книгах|по примечани\p{L}+|undefined|NaN)(?!\p{L})|[{}_→?]/iu;
  const lines = new Set(notes.flatMap(({ blocks }) => prose(blocks).split('\n')));
  expect([...lines].filter((line) => chatty.test(line))).toEqual([]);
});

test('the wanted speed and the power on a shaft are printed alike wherever they stand', () => {
  let compared = 0;
  for (const { blocks, drive, ofSpeed, rounding } of notes.filter(({ drive }) => drive)) {
    const printed = (symbol, steps = drive.steps) => rounding.step(steps.find((step) => step.symbol === symbol));
    const shafts = blocks.find(({ title }) => title?.[0].text === 'Параметры валов привода').rows.slice(1);
    const powers = shafts.map((row) => Number(plain(row[3][0].text)));
    expect(powers[0]).toBe(printed('Preq').value);
    for (const [i, { part }] of drive.stages.entries())
      if (part?.kind === 'v-belt') expect(printed('zbc', part.steps).inputs.Pdrv).toBe(powers[i]);
    if (ofSpeed.length === 0) continue;
    expect(printed('dn', ofSpeed).inputs.n).toBe(printed('uT').inputs.n);
    compared++;
  }
  expect(compared).toBeGreaterThan(50);
});

test('an alternative is described by its own fault', () => {
  expect(notes.filter(({ blocks }) => prose(blocks).includes('принятый лучше'))).toHaveLength(0);
});
