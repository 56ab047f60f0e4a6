export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
export const median = (values: number[]): number => percentile(values, 0.5);

/** Every request is different, so that no cache could help. */
export const torqueOf = (i: number): number => 50 + ((i * 37) % 2500) + (i % 1000) / 1000;
const speedOf = (i: number): number => 20 + ((i * 7) % 60);

export const line = (i: number): string =>
  `червячный ${torqueOf(i).toFixed(2)} Нм 1500/${speedOf(i)} об/мин ${1 + (i % 24)} ч ${i % 60} пусков равномерная 30°C`;

/** Worm, helical and bevel-helical selections in turn, and every tenth row a drive. */
export function sheet(rows: number): string {
  const types = ['червячный', 'цилиндрический', 'коническо-цилиндрический'];
  const row = (i: number): (string | number)[] =>
    i % 10 === 9
      ? [
          i,
          types[0] ?? '',
          '',
          1500,
          '',
          8,
          'равномерная',
          'муфта, редуктор, цепь',
          1 + (i % 40) / 10,
          15 + (i % 20),
          20,
        ]
      : [
          i,
          types[i % 3] ?? '',
          torqueOf(i).toFixed(2),
          1500,
          speedOf(i),
          1 + (i % 24),
          'средние толчки',
          '',
          '',
          '',
          '',
        ];
  const header =
    'Вариант;Тип;Момент, Н·м;n1;n2;Часов в сутки;Нагрузка;Схема;Мощность на приводном валу, кВт;Частота приводного вала;u';
  return [header, ...Array.from({ length: rows }, (_, i) => row(i).join(';'))].join('\n');
}

export function report(figure: string, measured: string, target: string, isMet: boolean): void {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${figure}: ${measured} (target: ${target})`);
}
