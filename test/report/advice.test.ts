// The catalogue's advice and the further dimensions, as the chat and the note give them.
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { examples } from '../../src/core/catalog/examples.js';
import { flatten } from '../../src/core/request/task.js';
import { guidanceFor } from '../../src/core/selection/guidance.js';
import { solve } from '../../src/core/solve/solve.js';
import { subjectOf } from '../../src/core/solve/subject.js';
import { decode } from '../../src/index.js';
import { renderDecoded } from '../../src/report/chat/decoded.js';
import { renderDimensions } from '../../src/report/chat/dimensions.js';
import { conditionsOf } from '../../src/report/installation.js';
import { toPlain } from '../../src/report/markup.js';
import { renderNote } from '../../src/report/note/index.js';
import { noticeText } from '../../src/report/notices.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';

const ru = wordsFor('ru');
const checked = (designation, duty = {}) =>
  solve({ kind: 'check', values: flatten({ designation, torque: 100, inputSpeed: 1500, ...duty }) });
const selected = (duty) => solve({ kind: 'select', values: flatten({ inputSpeed: 1500, ...duty }) });
const tips = (result) =>
  guidanceFor(subjectOf(result), conditionsOf(result)).flatMap((topic) => topic.tips.map(({ code }) => code));
const spaced = (text) => text.replace(/\u00a0/g, ' ');
const view = (result) => spaced(toPlain(renderDimensions(ru, result)));
const note = async (result) =>
  spaced(strFromU8(unzipSync(await renderNote(ru, result))['word/document.xml']).replace(/<[^>]*>/g, ''));

describe('advice applies', () => {
  it.each([
    ['shipped-filled', ['Ч-80М-20'], ['Ч-100М-20']],
    ['shipped-dry', ['Ч-100М-20'], ['Ч-80М-20']],
    ['oil-changes', ['Ч-100М-20'], ['Ч-100М-20', { lubricant: 'semi-fluid' }]],
    ['grease', ['Ч-100М-20', { lubricant: 'semi-fluid' }], ['Ч-100М-20']],
    ['gearmotor', ['Ч-100М-20'], ['МЧ-100М-20']],
    ['gearmotor', ['Ч-100М-20', { inputSpeed: 950 }], ['Ч-100М-20', { inputSpeed: 400 }]],
    ['flange-or-arm', ['Ч-100М-20-51-1-2'], ['ЧФ-100М-20-51-1-6']],
    ['protection', ['Ч-100М-20', { load: 'heavy' }], ['Ч-100М-20']],
    ['geared-worm', ['Ч-100М-16'], ['Ч-100М-10']],
    ['lower-ratio', ['Ч-100М-31,5'], ['Ч-100М-25']],
    ['output-coupling', ['Ч-100М-20', { elasticOutput: false }], ['Ч-100М-20']],
    ['large-unit', ['Ч-200М-20'], ['Ч-160М-20']],
    ['order-motor', ['МЧ-100М-20'], ['Ч-100М-20']],
    ['breather', ['Ч-100М-20'], ['1Ц2У-160-20']],
  ])('%s to %j, and not to %j', (code, yes, no) => {
    expect(tips(checked(...yes))).toContain(code);
    expect(tips(checked(...no))).not.toContain(code);
    for (const language of LANGUAGES) expect(renderDimensions(wordsFor(language), checked(...yes))).not.toContain('{');
  });

  it('to a size that the service factor alone raised', () => {
    const duty = { series: 'Ч', method: 'ntc', ratio: 31.5, torque: 400 };
    expect(tips(selected({ ...duty, load: 'heavy', hoursPerDay: 24 }))).toContain('lower-factor');
    expect(tips(selected({ ...duty, torque: 450 }))).not.toContain('lower-factor');
  });

  it('to the reducer of a drive, under its own conditions', () => {
    const drives = examples().filter(({ task }) => task.kind === 'drive');
    const worm = drives.map(({ task }) => solve(task)).find((result) => subjectOf(result)?.type === 'worm');
    expect(conditionsOf(worm)).toHaveProperty('elasticOutput');
    expect(view(worm)).toContain('Сапун');
  });
});

describe.each([
  ['the dimensions view', view],
  ['the note', note],
])('%s', (_, render) => {
  it('tells how to service and order a gearmotor', async () => {
    const text = await render(checked('МЧ-125М-31,5'));
    for (const words of ['без смазки', 'через 500 ч', 'каждые 1000 ч', '95 °C', 'Сапун', 'K04R0508', 'степень защиты'])
      expect(text).toContain(words);
  });

  it('gives the motor, and the mass in aluminium', async () => {
    const text = await render(checked('1Ц2У-160-20', { torque: 350 }));
    for (const words of ['АИР100S4', '246,5', 'IM3081 – с большим фланцем', '57 кг']) expect(text).toContain(words);
  });

  it('says that a hollow shaft is not dimensioned', async () => {
    const text = await render(checked('1Ц2У-250-20-12П-У1'));
    expect(text).toMatch(/Полый вал: размеры в (книгах|использованных источниках) не приведены/);
    expect(text).not.toContain('M64');
  });

  it('gives a fan only to a unit that has one', async () => {
    const duty = { method: 'gstu-general', torque: 5000 };
    expect(await render(checked('5КЦ2-225ES-40', { ...duty, cooling: 'fan' }))).toMatch(/Вентилятор.*851/s);
    expect(await render(checked('5КЦ2-225ES-40', duty))).not.toContain('851');
  });
});

it('a decoded hollow 1Ц2У says the same', () => {
  expect(renderDecoded(ru, decode('1Ц2У-250-20-12П-У1'))).toContain('Полый вал: размеры в книгах не приведены');
});

it.each(LANGUAGES)('a warning on the lubricant fits a phone in %s', (language) => {
  for (const code of ['oil-preheat', 'oil-cold', 'grease-cold', 'grease-fast'])
    expect(noticeText(wordsFor(language), { code, ambient: -45, limit: -40, velocity: 1.57 }).length).toBeLessThan(110);
});
