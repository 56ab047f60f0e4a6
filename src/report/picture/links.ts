// What a result's scheme shows, in order from the motor.

import { isHollowEnd } from '../../core/catalog/index.js';
import type { SolvedDrive } from '../../core/drive/index.js';
import { unitOf } from '../../core/explain/index.js';
import type { ElementKind } from '../../core/request/index.js';
import { type Candidate, isGearmotor } from '../../core/selection/index.js';
import { driveOf, type Result, reducerRequestOf } from '../../core/solve/index.js';
import { valueText } from '../inputs.js';
import { roman, stepFigure, symbolParts } from '../symbols.js';
import type { Words } from '../words.js';
import type { Link } from './layout.js';
import { drum, haulingSprocket, hoist, isHoist, machine } from './machines.js';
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

/** The printed figure of a variable. A note rounds in its own way. */
export type FigureOf = (variable: string, value: number) => string;

type Quantities = Record<string, number | undefined>;

class TrainBuilder implements Train {
  readonly links: Link[] = [];
  readonly legend: string[] = [];

  constructor(
    readonly w: Words,
    readonly figure: FigureOf,
    private readonly reverses: boolean,
  ) {}

  /** A drive's shaft is number `index` in its steps, and its label prints the bare symbols. */
  shaft(title: string, quantities: Quantities, housed = false, index?: number): void {
    const { w, reverses } = this;
    const lines = Object.entries(quantities).flatMap(([name, value]): Line[] => {
      if (value === undefined) return [];
      const figure = this.figure(index === undefined ? name : `${name}_${index}`, value);
      return [{ symbol: symbolParts(w, name), text: ` = ${w.withUnit(figure, unitOf(name))}` }];
    });
    this.links.push({ kind: 'shaft', label: [{ text: title, bold: true }, ...lines], reverses, housed });
  }

  support(): void {
    this.links.push({ kind: 'support' });
  }

  part(draw: parts.Part, name: string, turns = false, hangs = false): void {
    this.links.push({ kind: 'part', draw, position: this.legend.push(name), turns, hangs });
  }

  motor(subject: Candidate, name = ''): void {
    const id = isGearmotor(subject) ? 'picture-motor.flanged' : 'picture-motor';
    this.part(parts.motor, `${this.w.t(id)} ${name}`.trim());
  }

  reducer(subject: Candidate): void {
    const { w } = this;
    const id =
      subject.type === 'bevel' ? 'picture-bevel' : isGearmotor(subject) ? 'picture-gearmotor' : 'picture-reducer';
    const name = w.t(id, {
      series: valueText(w, 'series', subject.series),
      size: subject.size,
      ratio: w.exact(subject.ratio),
    });
    const isHollow = isHollowEnd(subject.design.outputEnd);
    this.part(reducer(gearsOf(subject), isHollow), isHollow ? w.t('picture-hollow', { name }) : name, true);
  }
}

function addDrive(train: TrainBuilder, { motor, stages, shafts, request }: SolvedDrive, subject: Candidate): void {
  const { w } = train;
  const isOnlyOpen = stages.filter(({ kind }) => kind !== 'coupling').length === 2;
  train.motor(subject, motor.name);
  shafts.forEach(({ speed: n, power: P, torque: T }, i) => {
    const [before, next] = [stages[i - 1], stages[i]];
    const title = i === 0 ? w.t('picture-motor-shaft') : w.t('picture-shaft', { number: roman(i) });
    // The motor and the reducer bear their own shafts; any other needs a pair of bearings.
    const isBorne = !before || before.kind === 'reducer' || next?.kind === 'reducer';
    if (next && !isBorne) train.support();
    train.shaft(title, { n, P, T }, i === 0 && isGearmotor(subject), i);
    if (!next || !isBorne) train.support();

    if (next?.kind === 'reducer') train.reducer(subject);
    else if (next) {
      const name = w.t(`picture-${next.kind}`, { ratio: train.figure(isOnlyOpen ? 'uO' : `uO_${i + 1}`, next.ratio) });
      train.part(ELEMENTS[next.kind], name, next.kind !== 'coupling');
    }
  });
  const falls = request.reeving ?? 1;
  if (isHoist(request)) train.part(hoist(falls), w.t('picture-hoist', { falls }), false, true);
  else if (request.teeth) train.part(haulingSprocket, w.t('picture-sprocket'));
  else if (request.drumDiameter) train.part(drum, w.t('picture-drum'));
  else train.part(machine, w.t('picture-machine'));
  train.support();
}

/** A selection works out neither the input torque nor the output power, so its shafts carry only what is known. */
function addReducer(train: TrainBuilder, result: Result, subject: Candidate): void {
  const { w } = train;
  const { inputPower, outputPower: P2, radialInput, radialOutput: F2 } = reducerRequestOf(result) ?? {};
  const housed = isGearmotor(subject);
  if (housed) train.motor(subject, subject.motor?.name);
  const power = inputPower ? { P1: inputPower } : { Pmin: subject.motorPower };
  train.shaft(
    w.t('picture-input-shaft'),
    { n1: subject.inputSpeed, ...power, F1: housed ? undefined : radialInput },
    housed,
  );
  train.reducer(subject);
  const speed = subject.actualRatio === subject.ratio ? 'n2N' : 'n2A';
  train.shaft(w.t('picture-output-shaft'), { [speed]: subject.outputSpeed, P2, T2: subject.torque, F2 });
}

export function trainOf(w: Words, result: Result, subject: Candidate, figure?: FigureOf): Train {
  const usual: FigureOf = (name, value) => (unitOf(name) === 'rpm' ? w.num(value) : stepFigure(w, value));
  const { reversing, reversePause } = result.task.values;
  const train = new TrainBuilder(w, figure ?? usual, reversing === true || reversePause !== undefined);
  const drive = driveOf(result);
  if (drive) addDrive(train, drive, subject);
  else addReducer(train, result, subject);
  return train;
}
