// What "Change" offers for a result.

import { findSeries } from '../../core/catalog/index.js';
import { hasClimate } from '../../core/designation/index.js';
import { isOpenStage } from '../../core/drive/index.js';
import { METHODS, methodsInScope } from '../../core/methods/index.js';
import { elementKeys, schemeKinds } from '../../core/request/index.js';
import { type Result, scopeOf, subjectOf } from '../../core/solve/index.js';
import { designSeries } from './options.js';

const SECTIONS = ['drive', 'duty', 'regime', 'conditions', 'demands', 'unit', 'design', 'factors', 'motor'] as const;
export type Section = (typeof SECTIONS)[number];

/** The inputs of each section that has any. */
export function menuOf(result: Result): [Section, string[]][] {
  const { kind, values } = result.task;
  const subject = subjectOf(result);
  const scope = scopeOf(result.task);
  const series = designSeries({ task: result.task, replaces: subject });
  const method = subject ? METHODS[subject.method] : methodsInScope(scope)[0];
  const kinds = schemeKinds(values.scheme);
  const isDrive = kind === 'drive';
  const given = (prefix: string): string[] => Object.keys(values).filter((key) => key.startsWith(prefix));
  // A market series has one method.
  const ofMethod = findSeries(scope.series)?.market && !scope.method ? [] : ['method'];
  const sections: Record<Section, string[]> = {
    drive: isDrive
      ? [
          'scheme',
          ...kinds
            .flatMap((_, i) => Object.values(elementKeys(kinds, i)))
            .filter((key) => !key.endsWith('Range') || key in values),
          'bearings',
          ...(kinds.at(-1) === 'coupling' ? ['shaftDiameter'] : []),
        ]
      : [],
    duty: isDrive
      ? [
          'power',
          'torque',
          'speed',
          'force',
          'mass',
          ...('mass' in values ? ['reeving'] : []),
          'velocity',
          'drumDiameter',
          'teeth',
          'pitch',
          'overload',
          'loadGraph',
        ]
      : ['torque', 'outputPower', 'inputPower', 'inputSpeed', 'outputSpeed', 'ratio', 'radialInput', 'radialOutput'],
    regime: ['hoursPerDay', 'startsPerHour', 'load', 'dutyCycle', 'reversing', 'reversePause', 'life', 'critical'],
    conditions: [
      'elasticInput',
      'elasticOutput',
      'ambient',
      'outdoors',
      'cooling',
      'lubricant',
      'runIn',
      ...(isDrive && kinds.some((one) => isOpenStage({ kind: one })) ? given('radial') : []),
    ],
    demands: [
      'selfLocking',
      ...(kind === 'check' ? [] : ['layout', 'exclude']),
      'speedBound',
      'speedTolerance',
      'minServiceFactor',
      'peakTorque',
    ],
    unit:
      kind === 'check'
        ? ['designation', ...ofMethod]
        : ['type', 'series', 'stages', ...ofMethod, 'prefer', 'market', ...('replaces' in values ? ['trouble'] : [])],
    design: [
      ...Object.keys(series?.build ?? {}).filter((field) => field !== 'inputEnd' || !scope.gearmotor),
      ...(series && !hasClimate(series) ? [] : ['climate']),
    ]
      .map((field) => `design.${field}`)
      .concat(given('design.')),
    factors: (method?.factors ?? [])
      .filter(({ only }) => !only || only === series?.type)
      .map(({ key }) => `factors.${key}`)
      .concat(given('factors.')),
    motor: [
      ...(isDrive ? ['motorSpeed', 'motorSeries'] : []),
      'motor.power',
      'motor.speed',
      'motor.startRatio',
      ...(isDrive && 'motor.power' in values ? ['motorShaftDiameter'] : []),
      'engine',
    ],
  };
  return SECTIONS.map((section): [Section, string[]] => [section, [...new Set(sections[section])]]).filter(
    ([, keys]) => keys.length > 0,
  );
}
