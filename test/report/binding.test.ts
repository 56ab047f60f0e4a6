import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { note } from '../../src/report/note/api.js';
import { surnameOf } from '../../src/report/note/binding.js';
import { paginate } from '../../src/report/note/word/pages.js';
import { example, openNote, part, textOf } from '../support/notes.js';

const HOSTILE = '{headings-0}<w:t>&{ $x }a_b\u0001\ue002Table1\ue002';
const footersOf = (files) =>
  Object.keys(files)
    .flatMap((name) => /^word\/(footer\d)\.xml/.exec(name)?.[1] ?? [])
    .map((name) => part(files, name));

describe('a bound note', async () => {
  const binding = {
    titlePage: true,
    contents: true,
    frame: true,
    student: 'Фамилия И. О.',
    group: 'ТМ-21',
    code: 'ДМ 12.00.000 ПЗ',
    department: 'Механика',
    topic: HOSTILE,
  };
  const { files, xml, text } = await openNote(example('drive-worm'), 'ru', {}, binding);

  test('opens with a title page, on which names stay text', () => {
    const [cover] = text.split('Содержание');
    expect(cover).toContain(
      'Кафедра «Механика»\nПОЯСНИТЕЛЬНАЯ ЗАПИСКА\n{headings-0}<w:t>&{ $x }a_b  Table1 \nДМ 12.00.000 ПЗ',
    );
    expect(cover).toMatch(/группа ТМ-21\n_+ Фамилия И\. О\.\nРуководитель\n_+ _+\n\d{4}\n/);
    expect(xml + footersOf(files).join('')).not.toMatch(/[\p{Cc}\p{Co}]/u);
  });

  test('has form 2 on its first sheet of text and form 2а on the rest, each 185 mm wide', () => {
    const [later, first] = footersOf(files).sort((a, b) => a.length - b.length);
    const millimetres = (footer, pattern) =>
      Math.round(([...footer.matchAll(pattern)].reduce((sum, [, twips]) => sum + Number(twips), 0) * 25.4) / 1440);
    expect([first, later].map((footer) => millimetres(footer, /gridCol w:w="(\d+)"/g))).toEqual([185, 185]);
    expect([first, later].map((footer) => millimetres(footer, /trHeight w:val="(\d+)"/g))).toEqual([40, 15]);
    expect(first.match(/(?<=<w:instrText>)\w+/g)).toEqual(['PAGE', 'NUMPAGES']);
    expect(later.match(/(?<=<w:instrText>)\w+/g)).toEqual(['PAGE']);
    expect(textOf(first)).toContain('Разраб. | Фамилия |');
    expect(textOf(later)).toContain('ДМ 12.00.000 ПЗ');
    expect(xml).toContain('<w:titlePg/>');
  });

  test('lists every heading in its contents, with a page and a link to it', () => {
    const links = [...xml.matchAll(/PAGEREF (\w+).*?<w:t [^>]*>(\d+)</g)];
    const headings = [...xml.matchAll(/"Heading[12]"\/>.*?w:name="(\w+)"/g)];
    expect(links.map(([, name]) => name)).toEqual(headings.map(([, name]) => name));
    const pages = links.map(([, , page]) => Number(page));
    expect(pages).toEqual(pages.toSorted((a, b) => a - b));
    // After the title page and the contents.
    expect(text).toContain('Содержание\n1 Исходные данные 3\n');
    expect(xml.match(/"begin"/g).length).toBe(xml.match(/"end"/g).length);
  });
});

test('a note is unbound unless asked', async () => {
  const { files, text } = await openNote(example('worm-2010'));
  expect(text).toMatch(/^Расчёт и выбор редуктора\nИсходные данные\n/);
  expect(Object.keys(files).filter((name) => name.includes('header'))).toEqual([]);
});

test('the contents count a heading on the page of its text', () => {
  const heading = (level) => ({ kind: 'heading', level, runs: [{ text: 'Заголовок' }] });
  const line = { kind: 'paragraph', style: 'BodyText', runs: [{ text: 'Строка.' }], leads: false };
  const [chapter, section, next] = [heading(1), heading(2), heading(1)];
  // 380 + 160 + 3 · 380 = 1680 twips, then 240 + 380 for the section's heading and 160 + 380 for its line: 2840.
  const pages = (room) => [
    ...paginate([], [], [chapter, line, line, line, section, line, next, line], () => room, 0).of.values(),
  ];
  expect(pages(2840)).toEqual([1, 1, 2]);
  expect(pages(2839)).toEqual([1, 2, 3]);
});

test.each([
  ['Фамилия И. О.', 'Фамилия'],
  ['доц., к.т.н. И.О.Фамилия', 'Фамилия'],
  ['Доцент Двойная-Фамилия И. О.', 'Двойная-Фамилия'],
  ['Фамилия Имя Отчествович', 'Фамилия'],
  ['Имя Отчествовна Фамилия', 'Фамилия'],
  ['Имя Фамилия', 'Имя Фамилия'],
])('the stamp shortens %s to %s', (person, surname) => {
  expect(surnameOf(person)).toBe(surname);
});

test('the library writes a note with options, and says why when it cannot', async () => {
  const text = textOf(
    part(unzipSync(await note('400 Нм 1500/47', { student: 'Surname', language: 'en' })), 'document'),
  );
  expect(text).toMatch(/EXPLANATORY NOTE.*Surname/s);
  await expect(note('400 Нм')).rejects.toMatchObject({ answer: { status: 'incomplete' } });
  await expect(note('400 Нм 1500/47', { stamp: true })).rejects.toThrow(/stamp/);
});
