import type { Notice } from '../explain/index.js';
import { DEFAULTS, type Incomplete, type Invalid, invalid, type SelectRequest } from '../request/index.js';
import { usualGearmotorSpeed } from './speed.js';

type Defaulted = { [Key in Exclude<keyof typeof DEFAULTS, 'reversing'>]: NonNullable<SelectRequest[Key]> };

/** A request with its speeds worked out and its defaults filled in. */
export interface Duty extends Defaulted {
  request: SelectRequest;
  gearmotor: boolean;
  inputSpeed: number;
  outputSpeed: number;
  ratio: number;
  /** Undefined without reversing. */
  reversePause: number | undefined;
}

/** All of a duty that a factor may depend on. */
export const REGIME_KEYS = [
  'hoursPerDay',
  'startsPerHour',
  'dutyCycle',
  'ambient',
  'life',
  'load',
  'elasticInput',
  'elasticOutput',
  'reversePause',
  'lubricant',
  'runIn',
  'engine',
] as const satisfies (keyof Duty)[];
export type Regime = Pick<Duty, (typeof REGIME_KEYS)[number]>;

/** Reversing with no pause named is taken at its harshest: under 2 s. */
const ASSUMED_PAUSE = 1;
/** A ratio given beside both speeds may be the nominal one, so it need agree with them only this closely. */
const RATIO_AGREEMENT = 0.05;

const LOAD_KEYS = ['torque', 'outputPower', 'inputPower'] as const;

function inputSpeedOf(request: SelectRequest): number | undefined {
  const { inputSpeed, outputSpeed, ratio, gearmotor, motor } = request;
  if (inputSpeed !== undefined) return inputSpeed;
  if (gearmotor && motor?.speed) return motor.speed;
  if (outputSpeed !== undefined && ratio !== undefined) return outputSpeed * ratio;
  return gearmotor ? usualGearmotorSpeed(request) : undefined;
}

/** Inputs that contradict each other, whether or not the request is complete. */
function contradictions(request: SelectRequest): Notice[] {
  const errors: Notice[] = [];
  const loads = LOAD_KEYS.filter((key) => request[key] !== undefined);
  if (loads.length > 1) errors.push({ code: 'two-loads', fields: loads });
  const { inputSpeed, outputSpeed, ratio } = request;
  if (inputSpeed && outputSpeed) {
    const implied = inputSpeed / outputSpeed;
    if (implied < 1) errors.push({ code: 'speeds-reversed', inputSpeed, outputSpeed });
    else if (ratio && Math.abs(ratio - implied) > RATIO_AGREEMENT * implied) {
      errors.push({ code: 'ratio-conflict', inputSpeed, outputSpeed, ratio, implied });
    }
  }
  if (request.reversing === false && request.reversePause !== undefined) errors.push({ code: 'reversing-conflict' });
  return errors;
}

/** The required inputs that a request lacks. `torque` stands for any load, `outputSpeed` for it or the ratio. */
export function missingInputs(request: SelectRequest): string[] {
  const missing: string[] = [];
  if (LOAD_KEYS.every((key) => request[key] === undefined)) missing.push('torque');
  if (inputSpeedOf(request) === undefined) missing.push('inputSpeed');
  if (request.outputSpeed === undefined && request.ratio === undefined) missing.push('outputSpeed');
  if (request.motor && request.motor.power === undefined) missing.push('motor.power');
  return missing;
}

export function resolveDuty(request: SelectRequest): Duty | Incomplete | Invalid {
  const errors = contradictions(request);
  if (errors.length > 0) return invalid(...errors);
  const missing = missingInputs(request);
  const inputSpeed = inputSpeedOf(request);
  if (inputSpeed === undefined || missing.length > 0) return { status: 'incomplete', missing };
  const outputSpeed = request.outputSpeed ?? inputSpeed / (request.ratio ?? 1);
  const gearmotor = request.gearmotor ?? false;
  return {
    request,
    gearmotor,
    inputSpeed,
    outputSpeed,
    ratio: request.outputSpeed === undefined && request.ratio ? request.ratio : inputSpeed / outputSpeed,
    hoursPerDay: request.hoursPerDay ?? DEFAULTS.hoursPerDay,
    startsPerHour: request.startsPerHour ?? DEFAULTS.startsPerHour,
    dutyCycle: request.dutyCycle ?? DEFAULTS.dutyCycle,
    ambient: request.ambient ?? DEFAULTS.ambient,
    life: request.life ?? DEFAULTS.life,
    load: request.load ?? DEFAULTS.load,
    elasticInput: !gearmotor && (request.elasticInput ?? DEFAULTS.elasticInput),
    elasticOutput: request.elasticOutput ?? DEFAULTS.elasticOutput,
    critical: request.critical ?? DEFAULTS.critical,
    reversePause: request.reversePause ?? (request.reversing ? ASSUMED_PAUSE : undefined),
    lubricant: request.lubricant ?? DEFAULTS.lubricant,
    runIn: request.runIn ?? DEFAULTS.runIn,
    engine: request.engine ?? DEFAULTS.engine,
    cooling: request.cooling ?? DEFAULTS.cooling,
    outdoors: request.outdoors ?? DEFAULTS.outdoors,
    prefer: request.prefer ?? DEFAULTS.prefer,
  };
}

const LONGEST_INTERMITTENT_RUN_MINUTES = 30;

/** Under 100 % with runs of half an hour or less, as the 2009 guide's series notes define it. */
export function isIntermittent({ dutyCycle, startsPerHour }: Duty): boolean {
  return dutyCycle < 100 && (60 * dutyCycle) / 100 / startsPerHour <= LONGEST_INTERMITTENT_RUN_MINUTES;
}
