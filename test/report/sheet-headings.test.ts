import { describe, expect, it } from 'vitest';
import { readLabel } from '../../src/core/text/index.js';
import { lines, read } from '../support/tables.js';

const WORM = 'Червячный редуктор, n1 = 1500 об/мин';
const HEADER = 'Вариант;T2, Н·м;n2, об/мин';
const CHAIN = 'Привод конвейера: муфта, червячный редуктор, цепная передача';
const sheet = (...rows) => read(lines(...rows));
const keysOf = (heading) => [...new Set(['select', 'drive'].flatMap((kind) => readLabel(heading, kind).keys))];

describe('a quotient of symbols', () => {
  it.each(['Tпуск/T', 'Тп/Т', 'Мпуск/М', 'Mmax/Mн', 'Fmax/F', 'Кратность пускового момента Tп/T'])('«%s» is an overload', async (heading) => {
    const { rows } = await sheet(WORM, `${HEADER};${heading}`, '1;300;47;1,4');
    expect(rows[0]).toMatchObject({ torque: 300, peakTorque: 420 });
  });

  it.each(['T/Tmax', 'B/D', 'ω1/ω2', 'z2/z1', 'P2/P1', 'F/v', 'tр/tц'])('«%s» is neither of them', (heading) => {
    expect(keysOf(heading)).toEqual([]);
  });

  it('may spell out a ratio', () => {
    expect(keysOf('Передаточное число u = n1/n2')).toContain('ratio');
  });
});
