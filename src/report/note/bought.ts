// The table of what is bought for a drive.
import type { SolvedDrive, StagePart } from '../../core/drive/index.js';
import { type Candidate, isGearmotor } from '../../core/selection/index.js';
import { capitalize, type Words } from '../words.js';
import { unitNamed } from './closing.js';
import type { Writer } from './writer.js';

/** An element's position in the scheme, where the motor is 1. */
export const positionOf = (index: number): string => `${index + 2}`;

/** How many, and what else an order or a drawing needs. */
function orderOf(w: Words, part: StagePart): [count: number, remark: string] {
  const pair = ([first, second]: [number, number]): Record<string, string> => ({
    first: w.exact(first),
    second: w.exact(second),
  });
  if (part.kind === 'chain') return [1, w.t('note-bought.chain', { links: `${part.links}`, ...pair(part.teeth) })];
  if (part.kind === 'v-belt') return [part.count, w.t('note-bought.belt', pair(part.diameters))];
  return [1, w.t('note-bought.coupling', pair(part.bores))];
}

export function writeBought(out: Writer, { motor, stages, keys }: SolvedDrive, subject: Candidate): void {
  const { w } = out;
  const rating = w.t('note-bought.motor', { power: w.exact(motor.power), speed: w.exact(motor.speed) });
  const motorRow = [
    '1',
    capitalize(`${w.t('picture-motor')} ${motor.name ?? ''}`.trim()),
    '1',
    isGearmotor(subject) ? w.t('note-bought.built-in', { rating }) : rating,
  ];
  const rows = stages.flatMap(({ kind, part, refusal }, i) => {
    const mass = subject.mass ? w.withUnit(w.exact(subject.mass), 'kg') : '–';
    if (kind === 'reducer') return [[positionOf(i), capitalize(unitNamed(w, subject)), '1', mass]];
    if (refusal) return [[positionOf(i), capitalize(w.t(`element-${kind}`)), '–', w.t('note-bought.refused')]];
    if (!part) return [];
    const [count, details] = orderOf(w, part);
    return [[positionOf(i), part.designation, `${count}`, details]];
  });
  const keyRows = keys.flatMap(({ shaft, status, part }) =>
    part ? [['–', part.designation, '1', w.t('note-bought.key', { shaft, status })]] : [],
  );
  out.heading('note-bought');
  out.paragraph(w.t('note-bought.lead', { table: out.next('Table') }));
  out.table(
    w.t('note-bought'),
    [
      { title: w.t('note-column-position'), share: 8, centred: true },
      { title: w.t('note-column-item'), share: 54 },
      { title: w.t('note-column-count'), share: 8, centred: true },
      { title: w.t('note-column-remark'), share: 30 },
    ],
    [motorRow, ...rows, ...keyRows],
  );
  if ([...stages, ...keys].some(({ part }) => part)) out.paragraph(w.t('note-bought.second-hand'));
}
