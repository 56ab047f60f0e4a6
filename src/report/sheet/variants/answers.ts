// The instructor's key to a set of variants.

import type { SolvedDrive } from '../../../core/drive/index.js';
import { driveOf } from '../../../core/solve/index.js';
import type { Variant } from '../../../core/variants/index.js';
import { echoAll, unitName } from '../../inputs.js';
import type { Words } from '../../words.js';
import { writeXlsx } from '../workbook.js';
import {
  columnOf,
  commonAssumptions,
  inputColumn,
  inputsIn,
  numberColumn,
  type PrintedColumn,
  toSheet,
} from './columns.js';
import { rounded, shaftLegend, stepColumns } from './steps.js';

/** Of one line each, and still legible. */
const ROWS_ON_A_PAGE = 35;

function driveColumns(w: Words, variants: Variant[]): PrintedColumn[] {
  const column = (id: string, cell: (drive: SolvedDrive) => string | number): PrintedColumn =>
    columnOf(w, id, variants, ({ result }) => {
      const drive = driveOf(result);
      return drive ? cell(drive) : '';
    });
  return [
    column('efficiency', ({ efficiency }) => Number(efficiency.toFixed(3))),
    column('power', ({ requiredPower }) => Number(requiredPower.toFixed(2))),
    column('motor', ({ motor }) =>
      [motor.name, w.withUnit(w.exact(motor.power), 'kW'), w.withUnit(w.exact(motor.speed), 'rpm')]
        .filter(Boolean)
        .join('\n'),
    ),
    column('split', ({ stages }) =>
      stages
        .filter(({ kind }) => kind !== 'coupling')
        .map(({ kind, ratio }) => `${w.t(`element-${kind}`)} ${w.num(ratio)}`)
        .join('\n'),
    ),
    column('parts', ({ stages }) => stages.flatMap(({ part }) => part?.designation ?? []).join('\n')),
  ].filter(({ cells }) => cells.some((cell) => cell !== ''));
}

/** Each variant's own figures and its answers. What all share stands under the table. */
export function writeKey(w: Words, variants: Variant[], seed: number): Promise<Buffer> {
  const [first] = variants.map(({ result }) => result);
  const varied = inputsIn(variants).filter((key) =>
    variants.some(({ result }) => result.task.values[key] !== first?.task.values[key]),
  );
  const shared = Object.fromEntries(Object.entries(first?.task.values ?? {}).filter(([key]) => !varied.includes(key)));
  const title = w.t('variants-key-title', { seed: `${seed}` });
  const sheet = toSheet(title, [
    numberColumn(w, variants),
    ...varied.map((key) => inputColumn(w, key, variants)),
    ...driveColumns(w, variants),
    columnOf(w, 'factor', variants, ({ unit }) => rounded(unit.serviceFactor)),
    columnOf(w, 'torque', variants, ({ unit }) => rounded(unit.designTorque)),
    columnOf(w, 'unit', variants, ({ unit }) => unitName(w, unit)),
  ]);
  const below = [
    w.t('variants-fixed', { list: echoAll(w, shared).join(', ') }),
    `${w.t('variants-assumed')} ${commonAssumptions(w, variants).join(', ')}.`,
    w.t('variants-other-answers'),
  ];
  const isOnePage = first?.kind === 'select' && variants.length <= ROWS_ON_A_PAGE;
  const steps = toSheet(w.t('variants-steps', { seed: `${seed}` }), [
    numberColumn(w, variants),
    ...stepColumns(w, variants).map((column) => ({ ...column, room: 0 })),
  ]);
  return writeXlsx([
    { ...sheet, above: [title], below, isOnePage },
    ...(first?.kind === 'drive' ? [{ ...steps, below: shaftLegend(w, variants) }] : []),
  ]);
}
