import type { Shaft, SolvedDrive } from '../../core/drive/index.js';
import { block } from '../markup.js';
import type { Words } from '../words.js';
import { type CardLine, lines } from './fit.js';

/** Under 32 characters a line, which a phone shows without wrapping. */
function shaftTable(w: Words, shafts: Shaft[]): string {
  const rows = [
    ['', 'n', 'ω', 'P', 'T'],
    [w.t('drive-shaft'), ...['rpm', 'rad/s', 'kW', 'N·m'].map((unit) => w.unit(unit))],
    ...shafts.map(({ speed, angularSpeed, power, torque }, i) => [
      i === 0 ? w.t('drive-shaft-motor') : `${i}`,
      ...[speed, angularSpeed, power, torque].map((value) => w.num(value).replace(/\u00a0/g, '')),
    ]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return block(
    rows
      .map((row) => row.map((cell, i) => (i === 0 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join(' '))
      .join('\n'),
  );
}

export function driveLines(
  w: Words,
  { motor, leastMotorPower, efficiency, totalRatio, stages, shafts, selection }: SolvedDrive,
): CardLine[] {
  const parts = stages
    .filter(({ kind }) => kind !== 'coupling')
    .map(({ kind, ratio }) => `${w.t(`element-${kind}`)} ${w.num(ratio)}`);
  return lines(
    'never',
    w.t('drive-motor', {
      name: motor.name ?? w.t('drive-own-motor'),
      power: w.exact(motor.power),
      speed: w.exact(motor.speed),
    }),
    w.t('drive-needed', { power: w.num(leastMotorPower), efficiency: w.num(efficiency) }),
    parts.length > 1
      ? w.t('drive-ratio', { total: w.num(totalRatio), parts: parts.join(' × ') })
      : w.t('drive-ratio-direct', { total: w.num(totalRatio), ratio: w.exact(selection.best.actualRatio) }),
    shaftTable(w, shafts),
  );
}
