import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { writeXlsx } from '../../src/report/sheet/workbook.js';

const sheet = (name, rows, more = {}) => ({ name, header: ['A', 'B', 'C'], widths: [9, 9, 9], rows, ...more });
const many = (row) => Array.from({ length: 1200 }, (_, i) => row(i));
const written = async (...sheets) => (await readWorkbook(await writeXlsx(sheets))).map(({ data }) => data);

describe('a sheet too long to print', () => {
  it('keeps its title, figures, gaps and texts, beside a short one', async () => {
    const rows = many((i) => [i / 8, null, `=Ч-${i} <b> & &amp; "😀"`]);
    const [short, long] = await written(sheet('short', [[1, 2, 3]]), sheet('long', rows, { above: ['Title'] }));
    expect(short.at(-1)).toEqual([1, 2, 3]);
    expect(long).toEqual([['Title', null, null], ['A', 'B', 'C'], ...rows]);
  });

  it('drops the characters that XML cannot hold', async () => {
    const rows = many(() => ['a\u0000b\u009f\uffff', 'c\nd', 1]);
    expect((await written(sheet('long', rows)))[0].at(-1)).toEqual(['ab', 'c\nd', 1]);
  });

  it('keeps columns past Z in their places', async () => {
    const rows = many(() => Array.from({ length: 30 }, (_, column) => column));
    expect((await written(sheet('wide', rows)))[0].at(-1)).toEqual(rows[0]);
  });

  it('keeps dates and coloured cells', async () => {
    const day = new Date(Date.UTC(2024, 0, 15));
    const rows = many(() => [day, { text: 'ok', fill: '#00FF00' }, true]);
    expect((await written(sheet('long', rows)))[0].at(-1)).toEqual([day, 'ok', true]);
  });
});
