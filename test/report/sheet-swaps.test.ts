import { expect, it } from 'vitest';
import { lines, read } from '../support/tables.js';

const BELT = 'клиноременная передача, червячный редуктор, муфта';
const BOTH = 'клиноременная передача, цилиндрический редуктор, цепная передача';
const COUPLED = 'муфта, червячный редуктор, муфта';
const TABLE = ['Вариант;F, кН;v, м/с;D, мм', '1;3;0,25;300', '2;3,5;0,3;300'];
const sheet = (scheme, note) => read(lines(`Привод конвейера: ${scheme}`, ...TABLE, `В варианте 2 ${note}.`));

it.each([
  [BELT, 'ремённую передачу заменить цепной', 'coupling,reducer,chain'],
  [BELT, 'заменить ремень на цепь', 'coupling,reducer,chain'],
  [BELT, 'replace the belt with a chain', 'coupling,reducer,chain'],
  [BELT, 'муфту заменить цепной передачей', 'v-belt,reducer,chain'],
  [BOTH, 'цепную передачу заменить муфтой', 'v-belt,reducer,coupling'],
  [BOTH, 'ремень плоский', 'flat-belt,reducer,chain'],
  ['плоский ремень, редуктор, муфта', 'ремень клиновой', 'v-belt,reducer,coupling'],
  [COUPLED, 'муфту на выходе заменить цепью', 'coupling,reducer,chain'],
])('%s: %s', async (scheme, note, expected) => {
  const { rows, said } = await sheet(scheme, note);
  expect(rows[1].scheme).toBe(expected);
  expect(said).not.toContain('не учёл');
});

it.each([
  [BELT, 'цепь заменить открытой зубчатой', 'swap-absent'],
  [COUPLED, 'муфту заменить цепью', 'swap-twice'],
])('does not guess with %s: %s', async (scheme, note, code) => {
  const { rows } = await sheet(scheme, note);
  expect(rows).toMatchObject([{ force: 3000 }, [code]]);
});
