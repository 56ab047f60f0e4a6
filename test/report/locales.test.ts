import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NOTICE_CODES } from '../../src/core/explain/notices.js';
import { CORRECTION_REASONS } from '../../src/core/explain/sources.js';
import { SYMBOL_UNITS } from '../../src/core/explain/steps.js';
import { INPUTS } from '../../src/core/request/schemas.js';
import { flatten } from '../../src/core/request/task.js';
import { solve } from '../../src/core/solve/solve.js';
import { subjectOf } from '../../src/core/solve/subject.js';
import { decode } from '../../src/index.js';
import { renderCandidates, renderMethods } from '../../src/report/chat/candidates.js';
import { renderCard } from '../../src/report/chat/card.js';
import { renderDecoded } from '../../src/report/chat/decoded.js';
import { renderDerivation } from '../../src/report/chat/derivation.js';
import { renderDimensions } from '../../src/report/chat/dimensions.js';
import { comparison } from '../../src/report/checks.js';
import { echo, inputName } from '../../src/report/inputs.js';
import { bold, splitMessage, toHtml } from '../../src/report/markup.js';
import { LANGUAGES, languageOf, wordsFor } from '../../src/report/words.js';
import { dutiesFor, SERIES_AND_METHODS, seeded } from '../support/duties.js';
import { parseHtml } from '../support/telegram.js';

/** Latin letters in Russian text, but for a maker's name. */
const IDENTIFIER = /(?<!M|Mo|Mot|Moto|Motov)[a-z]{4}/;

/** Each message and attribute of a language, with the variables that it uses. */
function messagesOf(language) {
  const found = {};
  for (const file of readdirSync(`locales/${language}`).filter((name) => name.endsWith('.ftl'))) {
    let [message, id] = ['', ''];
    for (const line of readFileSync(`locales/${language}/${file}`, 'utf8')
      .split('\n')
      .filter((one) => !one.startsWith('#'))) {
      const [, attribute, name] = /^( {4}\.)?([\w-]+) =/.exec(line) ?? [];
      if (name) {
        if (!attribute) message = name;
        id = attribute ? `${message}.${name}` : name;
        expect(found[id], `${id} is defined twice`).toBeUndefined();
      }
      if (id) found[id] = [...new Set([...(found[id] ?? []), ...(line.match(/\$\w+/g) ?? [])])].sort();
    }
  }
  return found;
}

it('both languages have every message, with the same variables', () => {
  expect(messagesOf('en')).toEqual(messagesOf('ru'));
});

it.each(LANGUAGES)('%s parses whole, and words every notice, symbol, correction and input', (language) => {
  const w = wordsFor(language);
  const messages = messagesOf(language);
  for (const [id, variables] of Object.entries(messages))
    expect(w.t(id, Object.fromEntries(variables.map((name) => [name.slice(1), '1']))), id).not.toBe('');
  const needed = [
    ...NOTICE_CODES.map((code) => `notice-${code}`),
    ...Object.keys(SYMBOL_UNITS).map((symbol) => `sym-${symbol}.name`),
    ...CORRECTION_REASONS.map((reason) => `correction-${reason}`),
  ];
  expect(needed.filter((id) => !(id in messages))).toEqual([]);
  for (const { key, choices, example } of INPUTS.values()) {
    expect(inputName(w, key)).not.toBe(key);
    if (language === 'ru')
      for (const value of choices ?? [example ?? 'Ч']) expect(echo(w, key, value), key).not.toMatch(IDENTIFIER);
  }
});

it.each(SERIES_AND_METHODS)(
  'every view of %s by %s is valid HTML, and Russian has no identifiers',
  (series, method) => {
    const property = fc.property(dutiesFor(series, method), fc.constantFrom(...LANGUAGES), (request, language) => {
      const [w, result] = [wordsFor(language), solve({ kind: 'select', values: flatten(request) })];
      const views = [renderCard, renderDerivation, renderCandidates, renderMethods].map((render) => render(w, result));
      const tables = [
        renderDimensions(w, result),
        renderDecoded(w, decode(subjectOf(result)?.designation ?? 'РЧП-300')),
      ];
      for (const text of [...views, ...tables]) {
        for (const part of splitMessage(text)) expect(parseHtml(toHtml(part))).not.toMatch(/undefined|NaN|\{/);
      }
      if (language === 'ru') expect(parseHtml(toHtml(views.join()))).not.toMatch(IDENTIFIER);
    });
    fc.assert(property, seeded(12));
  },
);

it('gives Russian to be, uk, kk and unknown languages', () => {
  expect(['ru', 'be', 'uk', 'kk', undefined, 'en-GB', 'de'].map(languageOf)).toEqual([
    'ru',
    'ru',
    'ru',
    'ru',
    'ru',
    'en',
    'en',
  ]);
});

it('writes Russian plurals and figures', () => {
  const w = wordsFor('ru');
  expect([1, 3, 12, 21, 0.5].map((starts) => echo(w, 'startsPerHour', starts))).toEqual([
    '1 пуск в час',
    '3 пуска в час',
    '12 пусков в час',
    '21 пуск в час',
    '0,5 пуска в час',
  ]);
  expect([0.0004, 47.619, 14471.6].map((value) => w.num(value))).toEqual(['0,0004', '47,6', '14\u00a0472']);
  expect(comparison(w, { id: 'torque', demand: 800.04, limit: 800 })).toBe('800,04 > 800 Н·м');
});

it('cuts a long message between lines, and loses nothing', () => {
  const lines = Array.from({ length: 500 }, (_, i) => bold(`line ${i} < ${i + 1}`));
  const parts = splitMessage(lines.join('\n'));
  expect(parts.every((part) => parseHtml(toHtml(part)).length <= 4096)).toBe(true);
  expect(parts.join('\n')).toBe(lines.join('\n'));
});
