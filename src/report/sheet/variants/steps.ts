// A column for each step that grading judges, holding the key's answers. A handout has the same columns, empty.

import type { SolvedDrive, Stage, StagePart } from '../../../core/drive/index.js';
import { driveOf } from '../../../core/solve/index.js';
import type { Variant } from '../../../core/variants/index.js';
import { unitName } from '../../inputs.js';
import type { Words } from '../../words.js';
import type { PrintedColumn } from './columns.js';

type Cell = string | number | undefined;

/** The characters that a student needs for a figure, and for a name. */
const ROOM = { figure: 5, motor: 10, part: 14, designation: 24 };
const OF_SHAFT = ['speed', 'power', 'torque'] as const;

export const rounded = (value: number): number => Number(value.toPrecision(4));

const isOpen = ({ kind }: Stage): boolean => kind !== 'coupling' && kind !== 'reducer';

/** The end of its heading's id, and what it holds for a drive. */
type Step = [id: string, cell: (drive: SolvedDrive) => Cell, room?: number];

/** An open stage is named by its kind, or else by its place. */
function ratioSteps({ stages }: SolvedDrive): Step[] {
  const family = ({ kind }: Stage): string => kind.replace(/.*-/, '');
  return stages.flatMap((stage, i): Step[] => {
    if (!isOpen(stage)) return [];
    const earlier = stages.slice(0, i).filter(isOpen);
    const isNamed = /chain|belt/.test(stage.kind) && earlier.every((other) => family(other) !== family(stage));
    const name = isNamed ? family(stage) : earlier.length === 0 ? 'open' : 'open2';
    return [[`${name}-ratio`, (drive) => drive.stages[i]?.ratio]];
  });
}

const partName = (w: Words, part: StagePart): Cell =>
  part.kind === 'coupling'
    ? w.t('variants-coupling', { style: part.style, torque: w.exact(part.ratedTorque) })
    : part.designation.split(' ')[1];

/** Of two chains or two belts, grading judges the first. */
function partSteps(w: Words, { stages }: SolvedDrive): Step[] {
  const reducer = stages.findIndex(({ kind }) => kind === 'reducer');
  return stages.flatMap(({ kind }, i): Step[] => {
    const step = (id: string, cell: (part: StagePart) => Cell, room?: number): Step => [
      id,
      ({ stages: { [i]: stage } }) => stage?.part && cell(stage.part),
      room,
    ];
    const named = (id: string): Step => step(id, (part) => partName(w, part), ROOM.part);
    const same = stages.flatMap((stage, at) => (stage.kind === kind ? at : []));
    if (kind === 'coupling')
      return [named(same.length === 1 ? 'coupling' : i < reducer ? 'input-coupling' : 'output-coupling')];
    if (same[0] !== i) return [];
    if (kind === 'chain')
      return [named('chain'), step('teeth', (part) => ('teeth' in part ? part.teeth[0] : undefined))];
    if (kind !== 'v-belt') return [];
    return [
      named('belt'),
      step('pulley', (part) => ('diameters' in part ? part.diameters[0] : undefined)),
      step('belts', (part) => ('count' in part ? part.count : undefined)),
    ];
  });
}

/** The variants of a set share their scheme. */
export function stepColumns(w: Words, variants: Variant[]): PrintedColumn[] {
  const column = (heading: string, cell: (variant: Variant) => Cell, room = ROOM.figure): PrintedColumn => ({
    heading,
    room,
    cells: variants.map(cell).map((value) => (typeof value === 'number' ? rounded(value) : (value ?? ''))),
  });
  const heading = (id: string, shaft = 0): string => w.t(`variants-column-${id}`, { shaft });
  const ofDrive = ([id, cell, room]: Step, shaft?: number): PrintedColumn =>
    column(
      heading(id, shaft),
      ({ result }) => {
        const drive = driveOf(result);
        return drive && cell(drive);
      },
      room,
    );
  const ofReducer = [
    column(heading('factor'), ({ unit }) => unit.serviceFactor),
    column(heading('torque'), ({ unit }) => unit.designTorque),
    column(heading('designation'), ({ unit }) => unitName(w, unit), ROOM.designation),
  ];
  const first = variants[0] && driveOf(variants[0].result);
  if (!first) return ofReducer;
  const opening: Step[] = [
    ['efficiency', ({ efficiency }) => efficiency],
    ['power', ({ requiredPower }) => requiredPower],
    ['motor', ({ motor }) => motor.name, ROOM.motor],
    ['total-ratio', ({ totalRatio }) => totalRatio],
    ['ratio', ({ selection }) => selection.best.ratio],
  ];
  return [
    ...[...opening, ...ratioSteps(first)].map((step) => ofDrive(step)),
    ...first.shafts.flatMap((_, i) =>
      OF_SHAFT.map((figure) => ofDrive([`shaft-${figure}`, ({ shafts }) => shafts[i]?.[figure]], i)),
    ),
    ...ofReducer,
    ...partSteps(w, first).map((step) => ofDrive(step)),
  ];
}

/** How a drive's shafts are numbered. */
export function shaftLegend(w: Words, [first]: Variant[]): string[] {
  const stages = (first && driveOf(first.result)?.stages) ?? [];
  const chain = stages.map(
    ({ kind }, i) => ` → ${w.t(`element-${kind}`)} → ${w.t('variants-shaft', { shaft: i + 1 })}`,
  );
  return stages.length > 0 ? [w.t('variants-shafts', { chain: chain.join('') })] : [];
}
