// The buttons of each question.

import { findSeries, motorClassOf, type Series } from '../../core/catalog/index.js';
import { codesOf } from '../../core/designation/index.js';
import { isOpenStage } from '../../core/drive/index.js';
import { methodsOfType, nominalRatios, seriesInScope, typeOf } from '../../core/methods/index.js';
import { gearmotorSpeeds, marketSeriesOf } from '../../core/rating/index.js';
import {
  INPUTS,
  OPEN_STAGES,
  schemeKinds,
  type Task,
  TYPES,
  type Value,
  type Values,
} from '../../core/request/index.js';
import { NO_MOTOR, scopeOf } from '../../core/solve/index.js';
import { is, readComplaint, readText, toWords } from '../../core/text/index.js';
import { codeMeaning } from '../../report/codes.js';
import { echo, valueWithUnit } from '../../report/inputs.js';
import { capitalize, type Words } from '../../report/words.js';
import type { Draft } from '../storage/formats.js';
import { isUnratedCheck } from './plan.js';
import { replacementOptions } from './replacing.js';

export type Option = { label: string } & (
  | { set: Partial<Values> }
  /** Opens another question in this one's place. */
  | { ask: string }
  | { skip: true }
  /** Turns to another task. */
  | { task: Task }
);

/** Other ways to give the same thing. */
const INSTEAD: Record<string, string[]> = {
  torque: ['inputPower', 'outputPower'],
  inputPower: ['torque', 'outputPower'],
  outputPower: ['torque', 'inputPower'],
  outputSpeed: ['ratio'],
  ratio: ['outputSpeed'],
  power: ['force'],
  force: ['power'],
  speed: ['velocity'],
  drumDiameter: ['teeth'],
  teeth: ['drumDiameter'],
};
/** Questions that may be passed over, with the button that does so. */
const OPTIONAL: Record<string, string> = {
  type: 'any-type',
  motorSpeed: 'auto',
  openRadialLoad: 'unknown',
  openDiameter: 'unknown',
};
const REQUIRED = [
  'torque',
  'inputPower',
  'outputPower',
  'inputSpeed',
  'outputSpeed',
  'power',
  'speed',
  'force',
  'velocity',
  'scheme',
  'designation',
  'prefer',
];
/** More codes than this are shown without their meanings. */
const MOST_EXPLAINED = 12;

const valueOption = (w: Words, key: string, value: Value): Option => ({
  label: capitalize(valueWithUnit(w, key, value)),
  set: { [key]: value },
});

/** The series whose codes a design question offers. */
export function designSeries({
  task,
  replaces,
}: Pick<Draft, 'task'> & { replaces?: { series?: string } }): Series | undefined {
  return findSeries(replaces?.series) ?? seriesInScope(scopeOf(task))[0];
}

function designOptions(w: Words, draft: Draft, key: string): Option[] {
  const series = designSeries(draft);
  const field = key.slice('design.'.length);
  if (!series) return [];
  // With two worm stages, one digit sets the output stage; both can be typed.
  const codes =
    field === 'position'
      ? (series.build.position?.codes ?? [])
      : codesOf(series, field, scopeOf(draft.task).gearmotor ?? false);
  return codes.map((code) => {
    const isSelfEvident =
      codes.length > MOST_EXPLAINED ||
      ['torqueArm', 'orientation', 'inputShafts'].includes(field) ||
      (field === 'assembly' && series.type === 'bevel-helical');
    const meaning = isSelfEvident ? undefined : codeMeaning(w, series, field, code);
    return {
      label: field === 'jet' ? capitalize(meaning ?? '') : meaning ? `${code} — ${meaning}` : `${code}`,
      set: { [key]: code },
    };
  });
}

/** `scheme:` asks what is before the reducer; `scheme:<what is before>,reducer` asks what is after it. */
function schemeOptions(w: Words, asking: string): Option[] {
  const sofar = asking.slice('scheme:'.length);
  const hasOpenStage = schemeKinds(sofar).some((kind) => isOpenStage({ kind }));
  // Buttons are stored by index, so a second open stage comes last.
  return (hasOpenStage ? ['coupling', '', ...OPEN_STAGES] : ['coupling', ...OPEN_STAGES, '']).map((kind) => {
    const label = kind ? capitalize(w.t(`element-${kind}`)) : w.t('option-nothing');
    return sofar
      ? { label, set: { scheme: kind ? `${sofar},${kind}` : sofar } }
      : { label, ask: `scheme:${kind ? `${kind},` : ''}reducer` };
  });
}

function usualAnswers(w: Words, draft: Draft, key: string): Option[] {
  const { kind, values } = draft.task;
  const scope = scopeOf(draft.task);
  const type = typeOf(scope);
  if (key.startsWith('scheme:')) return schemeOptions(w, key);
  if (key.startsWith('design.')) return designOptions(w, draft, key);
  if (key === 'couplings') {
    return ['both', 'input', 'output', 'none'].map((shafts) => ({
      label: w.t('option-couplings', { shafts }),
      set: {
        elasticInput: shafts === 'both' || shafts === 'input',
        elasticOutput: shafts === 'both' || shafts === 'output',
      },
    }));
  }
  if (key === 'type') {
    const plain = TYPES.map(
      (one): Option => ({
        ...valueOption(w, key, one),
        set: { type: one, ...(values.gearmotor && { gearmotor: undefined }) },
      }),
    );
    const fitsScheme = kind !== 'drive' || schemeKinds(values.scheme)[0] === 'reducer';
    return fitsScheme
      ? [...plain, { ...valueOption(w, 'gearmotor', true), set: { type: 'worm', gearmotor: true } }]
      : plain;
  }
  let buttons = INPUTS.get(key)?.buttons ?? [];
  // A gearmotor's motor is part of it, so nothing stands before it.
  if (key === 'scheme' && values.gearmotor)
    buttons = [...new Set(buttons.map((one) => `${one}`.replace(/^.*(?=reducer)/, '')))];
  if (key === 'inputSpeed' && marketSeriesOf(scope).length > 0) buttons = gearmotorSpeeds(scope);
  if (key === 'method' && type) buttons = methodsOfType(type);
  if (key === 'series') buttons = seriesInScope({ type, market: true }).map(({ id }) => id);
  if (key === 'ratio' && type) {
    buttons = nominalRatios(scope).slice(0, 15);
  }
  return buttons.map((value) => valueOption(w, key, value));
}

/** Every button of the open question, but for Back and Cancel. */
export function optionsOf(w: Words, draft: Draft): Option[] {
  const [doubt] = draft.doubts;
  if (doubt) {
    const readings = doubt.options.map(
      ({ key, value }): Option => ({ label: capitalize(echo(w, key, value)), set: { [key]: value } }),
    );
    return doubt.text ? [...readings, { label: w.t('option-ignore'), skip: true }] : readings;
  }
  const { kind, values } = draft.task;
  const asking = draft.asking ?? '';
  const key = asking === 'load:machines' ? 'load' : asking;
  const isDriveRatio = kind === 'drive' && key === 'ratio';
  const options = usualAnswers(w, draft, key);
  const instead = isDriveRatio || (kind === 'drive' && key === 'torque') ? [] : (INSTEAD[key] ?? []);
  options.push(...instead.map((ask) => ({ label: w.t(`option-${ask}`), ask })));
  if (asking === 'load') options.push({ label: w.t('option-machines'), ask: 'load:machines' });
  if (key === 'scheme')
    options.push({ label: w.t('option-build'), ask: values.gearmotor ? 'scheme:reducer' : 'scheme:' });
  const optional = isDriveRatio ? 'auto' : OPTIONAL[key];
  if (optional && draft.mode === 'guided') options.push({ label: w.t(`option-${optional}`), skip: true });
  const isRequired = REQUIRED.includes(key) || (key === 'ratio' && kind === 'select');
  if ((key in values && !isRequired) || (draft.again.includes(key) && !isRequired)) {
    options.push({ label: w.t(key in values ? 'button-clear' : 'option-ignore'), set: { [key]: undefined } });
  }
  const { inputSpeed, outputSpeed } = values;
  if (key === 'outputSpeed' && Number(outputSpeed) > Number(inputSpeed))
    options.push({ label: w.t('option-swap'), set: { inputSpeed: outputSpeed, outputSpeed: inputSpeed } });
  return [...options, ...motorOptions(w, draft), ...replacementOptions(w, draft)];
}

/** The class of motors that a speed belongs to, or else the nearest one. */
function nearestClass(speed: number): number | undefined {
  const classes = INPUTS.get('motorSpeed')?.choices?.map(Number) ?? [];
  return motorClassOf(speed) ?? classes.toSorted((a, b) => Math.abs(a - speed) - Math.abs(b - speed))[0];
}

/** A motor of which only a speed or a starting torque is known can be left to the bot. */
function motorOptions(w: Words, { asking, task: { kind, values } }: Draft): Option[] {
  const speed = Number(values['motor.speed']);
  const isOwn = kind === 'drive' && speed > 0;
  const isPartial = !('motor.power' in values) && ('motor.speed' in values || 'motor.startRatio' in values);
  if (asking !== 'motor.power' || !(isOwn || isPartial)) return [];
  return [
    { label: w.t('fix-drop-motor-power'), set: { ...NO_MOTOR, ...(isOwn && { motorSpeed: nearestClass(speed) }) } },
  ];
}

/** The button that a typed answer stands for: the start of its label, or «не знаю» for a question that can be passed over. */
export function typedOption(w: Words, draft: Draft, text: string): Option | undefined {
  const typed = text.trim().toLowerCase();
  if (/\d/.test(typed) || typed.length < 2) return undefined;
  const { intent, values } = readText(text);
  const [only, another] = optionsOf(w, draft).filter(({ label }) => label.toLowerCase().startsWith(typed));
  if (only && !another && typed.length > 3 && Object.keys(values).length === 0) return only;
  if (isUnratedCheck(draft) && (readComplaint(text) || is(toWords(typed)[0], 'yes')))
    return replacementOptions(w, draft)[0];
  const [noMotor] = motorOptions(w, draft);
  if (noMotor && intent === 'unknown') return noMotor;
  const isOptional = draft.mode === 'guided' && !REQUIRED.includes(draft.asking ?? '') && draft.again.length === 0;
  return intent === 'unknown' && Object.keys(values).length === 0 && (isOptional || draft.doubts[0]?.text)
    ? { label: text, skip: true }
    : undefined;
}
