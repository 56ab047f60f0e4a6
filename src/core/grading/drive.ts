// A drive, step by step, each from the student's own earlier ones.

import { findSeries, type Series } from '../catalog/index.js';
import { decodeDesignation, withComma } from '../designation/index.js';
import { type Demand, likelyMotor, resolveDemand, type SolvedDrive } from '../drive/index.js';
import { nominalRatios } from '../methods/index.js';
import type { Task } from '../request/index.js';
import { hasCloseRatio } from '../selection/index.js';
import { choicesFor, classesFor, dutyOf, numberIn, type OwnDrive, ownDrive } from './choices.js';
import { brokenKind } from './conditions.js';
import { efficienciesOf, markPower } from './efficiency.js';
import { markFactors } from './factors.js';
import { markKeys } from './keys.js';
import { markLoad } from './load.js';
import { kindest, Marker } from './marker.js';
import { markMotor, motorOf } from './motor.js';
import { markParts } from './parts.js';
import type { Marked } from './selection.js';
import { markShafts, numberingsOf, type ShaftCase } from './shafts.js';
import { either, known, over } from './spans.js';
import { leavesEnough, markOpenRatios, workingRatios } from './split.js';
import type { Remark, Work } from './types.js';
import { byOwnTorque, type JudgedUnit, judgeUnit, type UnitCase } from './unit.js';

/** Motors of one class, a size or two apart, differ in speed by about this share. */
const MOTOR_SPREAD = 0.02;

interface DriveCase {
  demand: Demand;
  key: SolvedDrive;
  work: Work;
  own: OwnDrive;
  /** The student's series, if the variant allows it, and their ratio, if they wrote one. */
  series?: Series;
  ratio?: number;
  /** The ratios that would have worked. */
  working: () => Pick<Remark, 'range' | 'choices'>;
}

/** The student's unit under their own drive's load. A ratio that does not fit is an error of the split. */
function judgeReducer({ demand, work, own, ratio, working }: DriveCase): {
  unitCase?: UnitCase;
  judged: JudgedUnit;
  split?: Remark;
} {
  const { solved, layout } = own;
  const written = work.designation?.toString();
  const unit = written === undefined ? undefined : decodeDesignation(written);
  const designation = unit?.size && ratio && !unit.ratio ? `${unit.size}-${withComma(ratio)}` : written;
  const isTight = solved?.stages.some(({ part }) => part?.notes.some(({ code }) => code === 'part-enlarged'));
  const variant = demand.request.reducer ?? {};
  const smallest = solved?.selection.best;
  const unitCase =
    unit && designation !== undefined
      ? { variant, duty: dutyOf(demand, own, unit), designation, isTight, smallest }
      : undefined;
  const judged = unitCase ? judgeUnit(unitCase) : { remarks: [] };
  const [gravest] = judged.remarks;
  if (!ratio || gravest?.code === 'other-type' || gravest?.code === 'unreadable') return { unitCase, judged };

  const taken = judged.own ?? solved?.selection.best;
  const isMade = taken && hasCloseRatio(taken) && [taken.ratio, taken.actualRatio].includes(ratio);
  const isOpen = demand.free.length > 0 && !demand.chain[demand.reducerIndex]?.ratio;
  const fits =
    (!isOpen || leavesEnough(demand, layout.motor.speed, taken?.actualRatio ?? ratio)) && (unitCase ?? isMade);
  if (fits && gravest?.code !== 'other-ratio') return { unitCase, judged };
  const figure = unitCase ? 'designation' : 'reducerRatio';
  const reasons = gravest?.code === 'other-ratio' ? gravest.reasons : undefined;
  return {
    // Under a split that cannot be built, the unit's load means nothing.
    judged: { ...judged, remarks: judged.remarks.filter(({ code }) => code === 'other-build') },
    split: { step: 'split', code: 'other-ratio', figure, given: work[figure], actual: ratio, reasons, ...working() },
  };
}

function markSteps(
  drive: DriveCase,
  reducer: ReturnType<typeof judgeReducer>,
  table: Pick<ShaftCase, 'first' | 'rated'>,
): Marked {
  const { demand, key, work, own, series, ratio } = drive;
  const { layout, solved } = own;
  const { unitCase, judged, split } = reducer;
  const unit = judged.own ?? (solved ?? key).selection.best;
  const marker = new Marker(work);
  marker.take('designation');

  const efficiencies = efficienciesOf(demand, layout, series?.type ?? unit.type);
  const load = markLoad(marker, demand);
  const powers = markPower(marker, demand, layout, efficiencies, load.power);
  const { motor: given, motorSpeed: synchronous, motorSeries } = demand.request;
  // A reducer's method, or starting, may ask for more than the power required.
  const most = solved && solved.leastMotorPower > solved.requiredPower ? solved.leastMotorPower : undefined;
  if (!given) markMotor(marker, { power: powers.required, most, synchronous, series: motorSeries });

  const { speed } = layout.motor;
  const exact = given ? speed : motorOf(work).rated?.speed;
  const rated = exact ? known(exact) : known(speed, speed * (1 - MOTOR_SPREAD), speed * (1 + MOTOR_SPREAD));
  const motorSpeed = marker.compare('motor', `n_${table.first}`, rated);
  const how = { symbol: 'uT', formula: 'nm / n' };
  const total = marker.compare('split', 'totalRatio', over(motorSpeed, load.speed), how);
  const nominal = ratio ?? unit.ratio;
  const ofUnit = nominal === unit.ratio ? known(unit.actualRatio, nominal) : known(nominal);
  // Whoever writes the nominal ratio may still work with the actual one.
  const written = marker.compare('split', 'reducerRatio', ofUnit, 'designation' in work ? { designated: ratio } : {});
  const ofReducer = marker.remarks.at(-1)?.figure === 'reducerRatio' ? written : either(written, ofUnit);
  const isMisled =
    marker.remarks.some(({ step, figure }) => step === 'split' || /^(n_|drivenSpeed|drivenAngular)/.test(figure)) &&
    !split?.reasons;
  marker.add(split && { ...split, ...(isMisled && { follows: true }) });
  const ratios = markOpenRatios(marker, demand, layout, total, ofReducer);

  const shafts = markShafts(marker, { ...powers, ...table, motorSpeed, ratios });
  const tabled = shafts[demand.reducerIndex + 1]?.torque ?? known(unit.torque);
  const isOwn = marker.remarks.length > 0 || Object.keys(work).some((figure) => /^[PT]_/.test(figure));
  const torque = isOwn ? tabled : either(known(own.duty.torque ?? unit.torque), tabled);
  const design = markFactors(marker, unit, torque, own.duty.minServiceFactor);
  marker.add(...(unitCase ? byOwnTorque(marker, unitCase, judged, design, true) : judged.remarks));
  markParts(marker, demand, shafts, ratios, solved?.stages.map(({ part }) => part) ?? []);
  markKeys(marker, demand, layout, split ? undefined : judged.own);
  return { marker, best: split ? undefined : judged.best };
}

export function markDrive(task: Task, key: SolvedDrive, work: Work): Marked {
  const demand = resolveDemand(key.request);
  if ('status' in demand) throw new Error('A solved drive has its demand');
  const variant = key.request.reducer ?? {};
  const unit = 'designation' in work ? decodeDesignation(`${work.designation}`) : undefined;
  const series = unit && !brokenKind(variant, unit) ? findSeries(unit.series) : undefined;
  const ratio = unit?.ratio ?? numberIn(work, 'reducerRatio');
  const classes = classesFor(demand, key, work);
  const { rated, power: rating } = motorOf(work);
  const working: DriveCase['working'] = () => {
    const speeds = classes.map((one) => (one ? (rated ?? likelyMotor(demand, one)) : key.motor).speed);
    return workingRatios(demand, speeds, series?.ratios() ?? nominalRatios(variant));
  };
  const [first, ...others] = numberingsOf(work, demand.chain.length).flatMap((number) =>
    [undefined, ...(rating ? [rating] : [])].map((power) => ({ first: number, rated: power })),
  );
  return kindest(choicesFor(classes, key, ratio), (choice) => {
    const drive = { demand, key, work, series, ratio, working, own: ownDrive(task, demand, key, choice, series?.id) };
    const reducer = judgeReducer(drive);
    return kindest([first ?? { first: 0 }, ...others], (table) => markSteps(drive, reducer, table));
  });
}
