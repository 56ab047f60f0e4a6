export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
export const median = (values: number[]): number => percentile(values, 0.5);

/** Every request is different, so that no cache could help. */
export const torqueOf = (i: number): number => 50 + ((i * 37) % 2500) + (i % 1000) / 1000;
const speedOf = (i: number): number => 20 + ((i * 7) % 60);

export const line = (i: number): string =>
  `червячный ${torqueOf(i).toFixed(2)} Нм 1500/${speedOf(i)} об/мин ${1 + (i % 24)} ч ${i % 60} пусков равномерная 30°C`;

const csv = (header: string, rows: number, row: (i: number) => (string | number)[]): string =>
  [header, ...Array.from({ length: rows }, (_, i) => [i + 1, ...row(i)].join(';'))].join('\n');

const TYPES = ['червячный', 'цилиндрический', 'коническо-цилиндрический'];
const SCHEMES = ['муфта, редуктор, цепь', 'ремень, редуктор, муфта', 'ремень, редуктор, цепь'];

/** Three types in turn. */
export const selectionSheet = (rows: number): string =>
  csv('Вариант;Тип;Момент, Н·м;n1;n2;Часов в сутки;Нагрузка', rows, (i) => [
    TYPES[i % 3] ?? '',
    torqueOf(i).toFixed(2),
    1500,
    speedOf(i),
    1 + (i % 24),
    'средние толчки',
  ]);

/** Three schemes in turn, with the type, the motor and the split all left open. */
export const driveSheet = (rows: number): string =>
  csv('Вариант;Схема;Мощность на приводном валу, кВт;Частота приводного вала;Часов в сутки', rows, (i) => [
    SCHEMES[i % 3] ?? '',
    (0.5 * 1.06 ** (i % 61)).toFixed(2),
    12 + ((i * 37) % 100),
    8 * (1 + ((i >> 2) % 3)),
  ]);

export const report = (figure: string, measured: string): void => console.log(`${figure}: ${measured}`);
