// Stage 7: facts as the inputs of a selection, a check or a drive. A fact that gives none is left to be quoted back.

import { flatMap, powerOf, tidy } from '../basics/index.js';
import { motorClassOf } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { type ElementKind, elementKeys, INPUTS, schemeKinds, type Values } from '../request/index.js';
import { isUpper } from './bounds.js';
import type { Claim } from './claims.js';
import { claim, type Fact, type Facts, factsOf } from './facts.js';
import { bounded, readPeriods } from './periods.js';
import { agree, NEAR_LIMIT } from './resolve.js';
import { atHook } from './rope.js';
import { type Scene, SLOTS } from './slots.js';
import { GRAVITY } from './units.js';

/** Slots that are inputs as they stand. */
const AS_THEY_ARE = [
  'peakTorque',
  'life',
  'dutyCycle',
  'minServiceFactor',
  'speedTolerance',
  'radialInput',
  'radialOutput',
  'stages',
];
const OF_DRIVE = ['mass', 'reeving', 'drumDiameter', 'shaftDiameter', 'overload', 'chainIncline'];
const PLAIN = Object.keys(SLOTS).filter((slot) => slot.includes('.'));

const each = ({ all }: Facts, slot: string, key = slot): Claim[] =>
  all(slot).map((fact) => claim(key, fact.value, fact));
const weak = (one: Claim, note?: Notice): Claim => ({ ...one, isWeak: true, note });

const BOUNDS: Record<string, string> = { most: 'max', less: 'max', least: 'min', more: 'min' };
export const boundClaims = ({ bound = '', from }: Fact): Claim[] =>
  BOUNDS[bound] ? [{ key: 'speedBound', value: BOUNDS[bound], from }] : [];

/** «летом до +35, зимой −20»: it is the warmest that heats a reducer. */
const warmest = ({ all }: Facts): Claim[] =>
  all('ambient')
    .toSorted((a, b) => b.value - a.value)
    .slice(0, 1)
    .map((fact) => claim('ambient', fact.value, fact));

/** In rpm; NaN without a velocity and a diameter. */
function drumSpeed({ one, known }: Facts): number {
  const [velocity, diameter] = ['velocity', 'drumDiameter'].map((slot) => Number(one(slot)?.value ?? known[slot]));
  return (60_000 * Number(velocity)) / (Math.PI * Number(diameter));
}

/** «от 28 до 32 об/мин» is its middle, give or take the rest. */
function withSpread(key: string | undefined, fact: Fact): Claim[] {
  const [low, high] = fact.range ?? [];
  if (!low || !high) return [claim(key, fact.value, fact)];
  const tolerance = Math.floor((1000 * (high - low)) / (high + low)) / 10;
  return [claim(key, (fact.scale * (low + high)) / 2, fact), weak(claim('speedTolerance', tolerance, fact))];
}

function speeds(facts: Facts): Claim[] {
  const { one, all, kind, known } = facts;
  const isDrive = kind === 'drive';
  const [poles, hertz, synchronous, input, spread, output] = [
    one('poles'),
    one('hertz'),
    one('synchronousSpeed'),
    one('inputSpeed'),
    one('speedSpread'),
    one('outputSpeed'),
  ];
  const total = one('totalRatio');
  const mains = hertz?.value === 60 ? hertz : undefined;
  const ofClass = synchronous?.value ?? (poles && (120 * (mains?.value ?? 50)) / poles.value);
  const isOwnMotor = one('motorPower') || 'motor.power' in known;
  // A request has one output speed, so a limit beside the speed that is wanted takes its place.
  const limit = all('outputSpeed').find(({ bound }) => bound);
  // A drum and its velocity give the speed already, and a limit that they keep to only bounds it.
  const ofDrum = isDrive && limit ? drumSpeed(facts) : Number.NaN;
  const givesWay = ({ bound, value }: Fact): boolean =>
    bound
      ? isUpper(bound)
        ? ofDrum <= value
        : ofDrum >= value
      : limit !== undefined && agree(value, limit.value, NEAR_LIMIT);
  // In a drive, a motor's speed without its power names a class of motors.
  const inputs = all('inputSpeed').map((fact) => {
    const named = isOwnMotor
      ? undefined
      : (motorClassOf(fact.value) ?? INPUTS.get('motorSpeed')?.choices?.find((speed) => speed === fact.value));
    if (!isDrive) return claim('inputSpeed', fact.value, fact);
    return named === fact.value ? claim('motorSpeed', fact.value, fact) : claim('motor.speed', fact.value, fact);
  });
  return [
    ...inputs,
    ...flatMap(all('outputSpeed'), (fact) =>
      withSpread(givesWay(fact) ? undefined : isDrive ? 'speed' : 'outputSpeed', fact),
    ),
    ...(isDrive && total && input && !output && !one('velocity') && !('velocity' in known || 'speed' in known)
      ? [claim('speed', input.value / total.value, total)]
      : []),
    ...flatMap(all('outputSpeed'), (fact) =>
      givesWay(fact) && !agree(ofDrum, fact.value, NEAR_LIMIT) ? [] : boundClaims(fact),
    ),
    ...(ofClass
      ? [
          weak(
            claim(
              input ? undefined : isDrive ? 'motorSpeed' : 'inputSpeed',
              ofClass,
              synchronous,
              poles,
              input ? undefined : mains,
            ),
          ),
        ]
      : []),
    ...(spread && output ? [claim('speedTolerance', (100 * spread.value) / output.value, spread)] : []),
  ];
}

/** A torque and a power this near to each other say the same. */
const SAME_LOAD = 0.1;

/** A power as the input `key`, unless it only restates the one `worked` out from the load `by`. */
function powerClaim(key: string, fact: Fact, worked: number, by: 'torque' | 'force'): Claim {
  if (Math.abs(worked / fact.value - 1) > SAME_LOAD) return claim(key, fact.value, fact);
  return { from: fact.from, note: { code: 'power-agrees', field: by, by, power: tidy(fact.value) } };
}

function reducerLoad(facts: Facts): Claim[] {
  const { one, all, known } = facts;
  const [force, radius, inputTorque, overload] = [
    one('force') ?? one('mass'),
    one('radius'),
    one('inputTorque'),
    one('overload'),
  ];
  const newtons = force && force.value * (force.slot === 'mass' ? GRAVITY : 1);
  const byArm =
    newtons && radius && !one('torque') ? [claim('torque', (newtons * radius.value) / 1000, force, radius)] : [];
  const torques = [...each(facts, 'torque'), ...byArm];
  const torque = Number(torques[0]?.value ?? 0);
  const [outputPower, outputSpeed] = ['outputPower', 'outputSpeed'].map((slot) =>
    Number(one(slot)?.value ?? known[slot]),
  );
  const running =
    torque || Number(known.torque ?? 0) || Math.round(Number(outputPower) / powerOf(1, Number(outputSpeed)));
  const power = powerOf(torque, one('outputSpeed')?.value ?? 0);
  const outputs = all('outputPower').map((fact) => powerClaim('outputPower', fact, power, 'torque'));
  // Beside the load itself, a power on the input is the motor's own.
  const hasLoad =
    torques.length + outputs.length > 0 ||
    (['torque', 'outputPower'].some((key) => key in known) && !one('inputPower'));
  const isMotorsOwn = hasLoad || one('inputPower') !== undefined;
  const speed = one('inputSpeed')?.value ?? Number(known.inputSpeed ?? 0);
  const [motor, share] = [one('motorPower'), one('motorLoad')];
  const drawn = motor && share && !isMotorsOwn ? [claim('inputPower', (motor.value * share.value) / 100, share)] : [];
  const ofTorque =
    inputTorque && speed && !isMotorsOwn && !one('motorPower')
      ? [
          weak(claim('inputPower', powerOf(inputTorque.value, speed), inputTorque), {
            code: 'power-from-torque',
            field: 'inputPower',
            torque: inputTorque.value,
            speed,
          }),
        ]
      : [];
  return [
    ...torques,
    ...outputs,
    ...each(facts, 'inputPower', hasLoad && !one('motorPower') ? 'motor.power' : 'inputPower'),
    ...each(facts, 'motorPower', isMotorsOwn || drawn.length > 0 ? 'motor.power' : 'inputPower'),
    ...drawn,
    ...ofTorque,
    // «на валу звёздочка тянет 800 кг»: beside a load that is known, a pull with no arm bends the shaft.
    ...(force?.slot === 'force' && !radius && ['torque', 'outputPower', 'inputPower'].some((key) => key in known)
      ? [claim('radialOutput', force.value, force)]
      : []),
    ...(overload && running ? [weak(claim('peakTorque', overload.value * running, overload))] : []),
    ...each(facts, 'ratio'),
    ...each(facts, 'totalRatio', 'ratio'),
    // The greatest ratio is the least speed.
    ...flatMap(facts.kind === 'select' && !one('outputSpeed') ? all('ratio') : [], ({ bound, from }) =>
      bound ? [{ key: 'speedBound', value: isUpper(bound) ? 'min' : 'max', from }] : [],
    ),
  ];
}

const FIGURES = {
  stageRatio: 'ratio',
  stageLoad: 'radialLoad',
  partDiameter: 'diameter',
  efficiency: 'efficiency',
} as const;

/** A figure of one element of the chain, under that element's flat input. */
function elementClaims({ all, stated, known }: Facts): Claim[] {
  const scheme = schemeKinds(stated.scheme ?? known.scheme);
  return Object.entries(FIGURES).flatMap(([slot, figure]) =>
    flatMap(all(slot), (fact): Claim[] => {
      if (fact.side === 'bearings') return [claim('bearings', fact.value, fact)];
      // With no scheme yet, the element may stand anywhere.
      // A belt of no stated kind is the one that the scheme has.
      const [kind] = schemeKinds(
        fact.side === 'v-belt' && scheme.includes('flat-belt') && !scheme.includes('v-belt') ? 'flat-belt' : fact.side,
      );
      const kinds: ElementKind[] =
        scheme.length > 0 ? scheme : kind === 'coupling' ? [kind, 'reducer', kind] : schemeKinds(fact.side);
      const name = fact.range ? 'ratioRange' : figure;
      const [key, ...rivals] = new Set(
        flatMap(kinds, (one, i) => (one === kind ? (elementKeys(kinds, i)[name] ?? []) : [])),
      );
      if (!key) return [];
      return [
        {
          key,
          value: fact.range?.join('-') ?? fact.value,
          from: fact.from,
          rivals: rivals.length > 0 ? rivals : undefined,
        },
      ];
    }),
  );
}

function driveLoad(facts: Facts): Claim[] {
  const { one, all } = facts;
  const [radius, force, velocity, speed] = [
    one('radius'),
    one('force') ?? one('mass'),
    one('velocity'),
    one('outputSpeed'),
  ];
  const [torque, tight, slack] = [one('torque'), one('tightPull'), one('slackPull')];
  // Beside a drum, teeth and a pitch are the drive chain's, which are not inputs; the two together replace an earlier drum.
  const hasDrum = one('drumDiameter') || radius || ('drumDiameter' in facts.known && !(one('teeth') && one('pitch')));
  // So they are where the driven shaft's speed is given, and nothing runs at a velocity.
  const isTurned = (speed || 'speed' in facts.known) && !velocity && !('velocity' in facts.known);
  const isPulled = force && velocity && force.slot === 'force';
  const worked = isPulled ? (force.value * velocity.value) / 1000 : powerOf(torque?.value ?? 0, speed?.value ?? 0);
  return [
    ...atHook(facts, 'force'),
    ...atHook(facts, 'velocity'),
    ...flatMap(OF_DRIVE, (slot) => (slot === 'mass' && one('force') ? [] : each(facts, slot))),
    ...(tight && slack ? [claim('force', tight.value - slack.value, tight, slack)] : []),
    ...flatMap(all('velocity'), boundClaims),
    // Every other load of a drive is on its driven shaft.
    ...all('peakTorque').map(({ from }): Claim => ({ from, note: { code: 'peak-at-reducer', field: 'peakTorque' } })),
    ...all('mass').flatMap((fact) =>
      force === fact
        ? [weak({ key: 'reversing', value: true, from: [] }, { code: 'hoist-reverses', field: 'reversing' })]
        : [],
    ),
    ...each(facts, 'torque'),
    ...all('outputPower').map((fact) => powerClaim('power', fact, worked, isPulled ? 'force' : 'torque')),
    ...each(facts, 'motorPower', 'motor.power'),
    ...(radius ? [claim('drumDiameter', 2 * radius.value, radius)] : []),
    ...(hasDrum || isTurned ? [] : [...each(facts, 'teeth'), ...each(facts, 'pitch')]),
    ...all('ratio').map((fact) =>
      fact.range
        ? { key: 'ratioRange', value: fact.range.join('-'), from: fact.from }
        : claim('ratio', fact.value, fact),
    ),
    ...elementClaims(facts),
  ];
}

/** With no motor given, «Тпуск/Тном» is the load's peak. */
export function withStartOfLoad(list: Fact[], known: Values): Fact[] {
  const isStart = ({ slot, key }: Fact): boolean => slot === 'motor.startRatio' && !key;
  if (!list.some(isStart) || 'motor.power' in known || 'inputPower' in known) return list;
  if (list.some(({ slot }) => slot === 'motorPower' || slot === 'inputPower')) return list;
  return list.map((fact) => (isStart(fact) ? { ...fact, slot: 'overload' } : fact));
}

export function toInputs(list: Fact[], scene: Pick<Scene, 'kind' | 'known' | 'asking'>, stated: Values): Claim[] {
  const facts = factsOf(list, scene, stated);
  const answers = flatMap(list, (fact) => {
    const { key, value, bound, slot } = fact;
    return key
      ? [
          claim(key, bounded(key, value, bound), fact),
          ...(slot === 'outputSpeed' || slot === 'velocity' ? boundClaims(fact) : []),
        ]
      : [];
  });
  const present = new Set(list.map(({ slot }) => slot));
  return [
    ...answers,
    ...flatMap([...present], (slot) => (AS_THEY_ARE.includes(slot) || PLAIN.includes(slot) ? each(facts, slot) : [])),
    ...warmest(facts),
    ...speeds(facts),
    ...(facts.kind === 'drive' ? driveLoad(facts) : reducerLoad(facts)),
    ...readPeriods(facts),
  ];
}
