import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { cli, scratch } from '../support/system.js';

const LINE = 'Ч 400 Нм 1500/47';

it('answers a line of JSON for each, in order, and goes on after a bad one', () => {
  const input = [
    JSON.stringify({ series: 'Ч', torque: 400, inputSpeed: 1500, outputSpeed: 47 }),
    '{oops',
    JSON.stringify(LINE),
    '{"torque":400}',
    '7',
  ].join('\r\n');
  const run = cli(['select', '--json', '--lang', 'en'], { input });
  const answers = run.lines();
  expect([run.status, answers.map(({ status }) => status)]).toEqual([
    0,
    ['selected', 'invalid', 'selected', 'incomplete', 'invalid'],
  ]);
  expect(answers[2].best).toEqual(answers[0].best);
  expect(answers[1].errors).toEqual([{ code: 'bad-json', message: 'The line is not valid JSON.' }]);
});

it.each([
  [['select', LINE], 0, 'Ч-125М-31,5-51-1-2-Ц-Ц-У3'],
  [['select', 'worm', '400', 'Nm', '1500/47', '-10', '°C'], 0, '−10 °C'],
  [['select', '3 кВт 1500/47'], 1, 'Неясно'],
  [['check', 'Ч-80М-31,5 400 Нм 1500/47'], 1, 'Не подходит'],
  [['drive', '2,6 кВт 91 об/мин, ремень, редуктор, муфта'], 0, 'Общее передаточное число'],
  [['decode', 'КЦ2-500-45-41'], 0, 'трёхступенчатый'],
  [['decode', 'XYZ 063', '--json'], 0, '"status":"unknown"'],
  [['--help'], 0, 'reduktor batch'],
  [['selcet'], 2, 'Нет команды'],
  [['select', '--jsno'], 2, '--jsno'],
  [['report', LINE], 2, '--out'],
  [['batch', 'missing.csv'], 1, 'missing.csv'],
])('%j exits with %i', (args, status, text) => {
  const run = cli(args);
  expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringContaining(text)]);
});

it('writes a note', () => {
  const { cwd } = cli(['report', LINE, '--out', 'note.docx']);
  expect(strFromU8(unzipSync(readFileSync(join(cwd, 'note.docx')))['word/document.xml'])).toContain('<m:oMath');
});

it('binds a note as its options say', () => {
  const { cwd } = cli(['report', LINE, '--out', 'note.docx', '--contents', '--student', 'Фамилия И. О.']);
  const xml = strFromU8(unzipSync(readFileSync(join(cwd, 'note.docx')))['word/document.xml']);
  expect(xml).toMatch(/ПОЯСНИТЕЛЬНАЯ ЗАПИСКА.*Фамилия И\. О\..*Содержание/);
  expect(cli(['report', LINE, '--out', 'note.docx', '--student', '--frame']).status).toBe(2);
});

it('solves a sheet to a key, or to JSON', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'class.csv'), 'Серия;Момент;n1;n2;Ответ\nЧ;400;1500;47;Ч-160-31,5\nЧ;x;1500;47;');
  expect(cli(['batch', 'class.csv', '--json'], { cwd }).lines()).toMatchObject([
    { best: { size: 'Ч-125М' }, grade: { verdict: 'oversized' } },
    { status: 'invalid' },
  ]);
  expect([cli(['batch', 'class.csv'], { cwd }).status, existsSync(join(cwd, 'class-ответы.xlsx'))]).toEqual([0, true]);
});

it('without a token is a chat, where a number is never a button, and a draft outlives the process', () => {
  const cwd = scratch();
  const first = cli([], { cwd, input: '#1\n#1\n2\n#99\n' }).stdout;
  expect(first).toMatch(/@BotFather.*Есть: червячный, 2 Н·м.*Такой кнопки нет/s);
  expect(cli([], { cwd, input: '1500\n', env: { LANG: 'en_US.UTF-8' } }).stdout).toContain('4 of 8');
});

it('takes a typed \\n in the chat for a line break, so that a table can be sent', () => {
  const input = 'Вариант;T2, Н·м;n1;n2\\n1;200;1500;50\\n2;300;1500;60\n';
  expect(cli([], { cwd: scratch(), input }).stdout).toContain('Строк: 2. Решено: 2.');
});

it('reads settings from .env', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, '.env'), 'LOG_LEVEL=loud\n');
  expect(cli([], { cwd }).stderr).toContain('LOG_LEVEL');
});

it('explains on standard error why each figure went where it did', () => {
  const run = cli(['select', '--explain', '--json', 'input 1450 rpm, 400 Nm, output 50, angle 30 deg']);
  expect(run.lines()[0].request).toMatchObject({ inputSpeed: 1450, outputSpeed: 50 });
  expect(run.stderr).toMatch(/✓ .* outputSpeed = 50: \+3.0 “output”/);
  expect(run.stderr).toMatch(/30 deg\n {2}✓ .* leave out: .*“angle” is no input/);
});
