import { isOpenStage, type Shaft, type SolvedDrive, type StagePart } from '../../core/drive/index.js';
import { block } from '../markup.js';
import { roman } from '../symbols.js';
import { capitalize, type Words } from '../words.js';
import { type CardLine, lines } from './fit.js';
import { assumedList } from './part.js';

/** Under 32 characters a line, which a phone shows without wrapping. */
function shaftTable(w: Words, shafts: Shaft[]): string {
  const rows = [
    ['', 'n', 'ω', 'P', 'T'],
    [w.t('drive-shaft'), ...['rpm', 'rad/s', 'kW', 'N·m'].map((unit) => w.unit(unit))],
    ...shafts.map(({ speed, angularSpeed, power, torque }, i) => [
      i === 0 ? w.t('drive-shaft-motor') : roman(i),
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

/** What to buy, in a line. */
function partLine(w: Words, part: StagePart): string {
  if (part.kind === 'coupling') {
    const [first = '', second = ''] = part.bores.map((bore) => w.exact(bore));
    return w.t('drive-coupling', { style: part.style, torque: w.exact(part.ratedTorque), first, second });
  }
  const name = part.designation.split(' ')[1] ?? '';
  const [small = '', large = ''] = (part.kind === 'chain' ? part.teeth : part.diameters).map((size) => w.exact(size));
  return part.kind === 'chain'
    ? w.t('drive-chain', { name, links: `${part.links}`, small, large })
    : w.t('drive-belt', { name, count: `${part.count}`, small, large });
}

/** The card itself says what it assumed of these. */
const SAID_BY_CARD = ['load', 'hoursPerDay'];

/** What to buy beside the reducer, then how the drive turns. */
export function driveLines(w: Words, drive: SolvedDrive): CardLine[] {
  const { motor, leastMotorPower, efficiency, totalRatio, stages, shafts, selection, actualSpeed } = drive;
  const parts = stages.flatMap(({ part }) => part ?? []);
  const ratios = stages
    .filter(({ kind }) => kind !== 'coupling')
    .map(({ kind, ratio }) => `${w.t(`element-${kind}`)} ${w.num(ratio)}`);
  const assumed = new Set(parts.flatMap((part) => assumedList(w, part, SAID_BY_CARD)));
  const motorLine = w.t('drive-motor', {
    name: motor.name ?? w.t('drive-own-motor'),
    power: w.exact(motor.power),
    speed: w.exact(motor.speed),
  });
  const [total, needed] = [w.num(stages.reduce((product, { ratio }) => product * ratio, 1)), w.num(totalRatio)];
  const speed = w.num(actualSpeed);
  const isAsTabled = speed === w.num(shafts.at(-1)?.speed ?? 0);
  return [
    ...lines(
      'never',
      drive.request.reducer?.gearmotor ? w.t('drive-motor-built-in', { motor: motorLine }) : motorLine,
      ...stages.map(({ kind, ratio, part }) =>
        part
          ? partLine(w, part)
          : isOpenStage({ kind }) &&
            w.t('drive-unsized', { kind: capitalize(w.t(`element-${kind}`)), ratio: w.num(ratio) }),
      ),
      !isAsTabled && w.t('drive-actual-speed', { speed }),
    ),
    ...lines(
      'last',
      shaftTable(w, shafts),
      w.t(leastMotorPower > drive.requiredPower ? 'drive-needed-more' : 'drive-needed', {
        power: w.num(leastMotorPower),
        efficiency: w.num(efficiency),
      }),
      drive.equivalentPower !== undefined && w.t('drive-equivalent', { power: w.num(drive.equivalentPower) }),
      ratios.length > 1
        ? w.t(total === needed ? 'drive-ratio' : 'drive-ratio-off', { total, needed, parts: ratios.join(' × ') })
        : w.t('drive-ratio-direct', { total: needed, ratio: w.exact(selection.best.actualRatio) }),
    ),
    ...lines('always', assumed.size > 0 && w.t('drive-parts-assumed', { list: [...assumed].join(', ') })),
  ];
}
