// What a result's scheme shows, in order from the motor.

import type { SolvedDrive } from '../../core/drive/index.js';
import { unitOf } from '../../core/explain/index.js';
import type { ElementKind } from '../../core/request/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { driveOf, type Result, reducerRequestOf } from '../../core/solve/index.js';
import { valueText } from '../inputs.js';
import { isGearmotor } from '../subject.js';
import { stepFigure, symbolParts } from '../symbols.js';
import type { Words } from '../words.js';
import type { Link } from './layout.js';
import * as parts from './parts.js';
import { gearsOf, reducer } from './reducer.js';
import type { Line } from './svg.js';

export interface Train {
  links: Link[];
  /** What each position number stands for. */
  legend: string[];
}

const ELEMENTS: Record<Exclude<ElementKind, 'reducer'>, parts.Part> = {
  coupling: parts.coupling,
  'v-belt': parts.vBelt,
  'flat-belt': parts.flatBelt,
  chain: parts.chain,
  'open-spur': parts.spurPair,
  'open-bevel': parts.bevelPair,
};

function quantity(w: Words, variable: string, value: number | undefined): Line[] {
  if (value === undefined) return [];
  return [
    {
      symbol: symbolParts(w, variable),
      text: ` = ${w.withUnit(unitOf(variable) === 'rpm' ? w.num(value) : stepFigure(w, value), unitOf(variable))}`,
    },
  ];
}

const shaft = (title: string, ...figures: Line[][]): Link => ({
  kind: 'shaft',
  label: [{ text: title, bold: true }, ...figures.flat()],
});

function addPart({ links, legend }: Train, draw: parts.Part, name: string, turns = false): void {
  links.push({ kind: 'part', draw, position: legend.push(name), turns });
}

function addReducer(w: Words, train: Train, subject: Candidate): void {
  const id =
    subject.type === 'bevel' ? 'picture-bevel' : isGearmotor(subject) ? 'picture-gearmotor' : 'picture-reducer';
  const name = w.t(id, {
    series: valueText(w, 'series', subject.series),
    size: subject.size,
    ratio: w.exact(subject.ratio),
  });
  addPart(train, reducer(gearsOf(subject)), name, true);
}

function addMotor(w: Words, train: Train, name = ''): void {
  addPart(train, parts.motor, `${w.t('picture-motor')} ${name}`.trim());
}

function driveTrain(w: Words, { motor, stages, shafts, request }: SolvedDrive, subject: Candidate): Train {
  const train: Train = { links: [], legend: [] };
  addMotor(w, train, motor.name);
  shafts.forEach(({ speed, power, torque }, i) => {
    const [before, next] = [stages[i - 1], stages[i]];
    const title = i === 0 ? w.t('picture-motor-shaft') : w.t('picture-shaft', { number: `${i}` });
    const label = shaft(title, quantity(w, 'n', speed), quantity(w, 'P', power), quantity(w, 'T', torque));
    // The motor and the reducer bear their own shafts; any other needs a pair of bearings.
    const isBorne = !before || before.kind === 'reducer' || next?.kind === 'reducer';
    if (!next) train.links.push(label, { kind: 'support' });
    else train.links.push(...(isBorne ? [label] : [{ kind: 'support' } as const, label, { kind: 'support' } as const]));

    if (next?.kind === 'reducer') addReducer(w, train, subject);
    else if (next) {
      const name = w.t(`picture-${next.kind}`, { ratio: stepFigure(w, next.ratio) });
      addPart(train, ELEMENTS[next.kind], name, next.kind !== 'coupling');
    }
  });
  if (request.teeth) addPart(train, parts.haulingSprocket, w.t('picture-sprocket'));
  else if (request.drumDiameter) addPart(train, parts.drum, w.t('picture-drum'));
  else addPart(train, parts.machine, w.t('picture-machine'));
  train.links.push({ kind: 'support' });
  return train;
}

/** A selection works out neither the input torque nor the output power, so its shafts carry only what is known. */
function reducerTrain(w: Words, result: Result, subject: Candidate): Train {
  const { gearmotor, inputPower, outputPower, radialInput, radialOutput } = reducerRequestOf(result) ?? {};
  const train: Train = { links: [], legend: [] };
  if (gearmotor) addMotor(w, train, subject.motor?.name);
  train.links.push(
    shaft(
      w.t('picture-input-shaft'),
      quantity(w, 'n1', subject.inputSpeed),
      inputPower ? quantity(w, 'P1', inputPower) : quantity(w, 'Pmin', subject.motorPower),
      quantity(w, 'F1', gearmotor ? undefined : radialInput),
    ),
  );
  addReducer(w, train, subject);
  train.links.push(
    shaft(
      w.t('picture-output-shaft'),
      quantity(w, subject.actualRatio === subject.ratio ? 'n2N' : 'n2A', subject.outputSpeed),
      quantity(w, 'P2', outputPower),
      quantity(w, 'T2', subject.torque),
      quantity(w, 'F2', radialOutput),
    ),
  );
  return train;
}

export function trainOf(w: Words, result: Result, subject: Candidate): Train {
  const drive = driveOf(result);
  return drive ? driveTrain(w, drive, subject) : reducerTrain(w, result, subject);
}
