// The instructor's key to a set of variants.

import type { SolvedDrive } from '../../../core/drive/index.js';
import { driveOf } from '../../../core/solve/index.js';
import type { Variant } from '../../../core/variants/index.js';
import { echoAll, unitName } from '../../inputs.js';
import type { Words } from '../../words.js';
import { assumedLine, columnOf, inputColumn, inputsIn, numberColumn, type PrintedColumn } from './columns.js';
import { writePrinted } from './printed.js';

const rounded = (value: number): number => Number(value.toPrecision(4));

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
  return writePrinted(
    w.t('variants-key-title', { seed: `${seed}` }),
    [
      numberColumn(w, variants),
      ...varied.map((key) => inputColumn(w, key, variants)),
      ...driveColumns(w, variants),
      columnOf(w, 'factor', variants, ({ unit }) => rounded(unit.serviceFactor)),
      columnOf(w, 'torque', variants, ({ unit }) => rounded(unit.designTorque)),
      columnOf(w, 'unit', variants, ({ unit }) => unitName(w, unit)),
    ],
    {
      remarks: [
        w.t('variants-fixed', { list: echoAll(w, shared).join(', ') }),
        assumedLine(w, variants),
        w.t('variants-other-answers'),
      ],
    },
  );
}
