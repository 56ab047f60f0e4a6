import type { Notice, NoticeValue } from '../core/explain/index.js';
import { CHECK_IDS, motorWithin } from '../core/rating/index.js';
import type { Value } from '../core/request/index.js';
import { checkName, comparison } from './checks.js';
import { echo, inputName, inputUnit, valueText } from './inputs.js';
import { unmarked } from './markup.js';
import { bookName, symbolText } from './symbols.js';
import { uncapitalize, type Words } from './words.js';

/** Details that hold an id of one of these inputs' choices. */
const CHOICES: Record<string, string> = {
  type: 'type',
  types: 'type',
  method: 'method',
  methods: 'method',
  series: 'series',
  seriesList: 'series',
  load: 'load',
};
/** Details that the user or a table gave, and that must not be rounded. */
const EXACT = [
  'value',
  'first',
  'second',
  'min',
  'max',
  'nearest',
  'given',
  'force',
  'torque',
  'power',
  'ambient',
  'stress',
];

function detailText(w: Words, notice: Notice, name: string, value: Value): string {
  const choice = name === 'choices' && notice.field === 'series' ? 'series' : CHOICES[name];
  if (choice) return valueText(w, choice, value);
  if (name === 'field' && notice.of === 'part') return w.t(`part-input-${value}`);
  if (name === 'field')
    return ['no-code', 'reset'].includes(notice.code)
      ? uncapitalize(inputName(w, `${value}`))
      : inputName(w, `${value}`);
  if (name === 'value' && ['breaks-condition', 'condition-unmet'].includes(notice.code))
    return echo(w, `${notice.field}`, value);
  if (name === 'fields') return uncapitalize(inputName(w, `${value}`));
  if (name === 'check') return checkName(w, `${value}`);
  if (name === 'kind') return w.t(`element-${value}`);
  if (name === 'keys' || (name === 'key' && notice.code === 'unknown-factor')) return symbolText(w, `${value}`);
  if (name === 'first' || name === 'second') return valueText(w, `${notice.field}`, value);
  if (typeof value !== 'number') return name === 'velocity' ? w.decimals(`${value}`) : unmarked(`${value}`);
  if (name === 'efficiency') return w.fixed(value, 2);
  return EXACT.includes(name) && notice.code !== 'faster-than-asked'
    ? w.given(value)
    : w.num(value, name === 'percent' ? 2 : 3);
}

/** Lists of which any one would do. */
const ALTERNATIVES = ['types', 'seriesList', 'speeds'];

const isList = (value: NoticeValue): value is readonly Value[] => Array.isArray(value);

export function noticeText(w: Words, notice: Notice): string {
  const args: Record<string, string> = {};
  for (const [name, value] of Object.entries(notice)) {
    const parts = isList(value) ? value : value === undefined ? [] : [value];
    const texts = parts.map((part) => detailText(w, notice, name, part));
    const last = texts.length > 1 && ALTERNATIVES.includes(name) ? ` ${w.t('card-or')} ${texts.pop()}` : '';
    args[name] = texts.join(', ') + last || '—';
  }
  if (notice.code === 'out-of-range') args.max = w.withUnit(args.max ?? '', inputUnit(`${notice.field}`));
  if (notice.code === 'too-fast') args.motor = w.num(motorWithin(Number(notice.limit)));
  if (notice.falls === 1) args.falls = 'single';
  if (notice.code === 'maker-figures') args.origin = bookName(w, `series:${notice.series}`);
  const id = CHECK_IDS.find((one) => one === notice.check);
  if (id) {
    args.comparison = comparison(w, { id, demand: Number(notice.demand ?? 0), limit: Number(notice.limit ?? 0) });
    args.shaft = id.replace('radial-', '');
  }
  if (notice.code === 'ratio-off' && notice.bound) return w.t('notice-within-bound', args);
  if (notice.code === 'too-small' && notice.ratio) return w.t('notice-too-small-at-ratio', args);
  if (notice.code === 'bad-choice' && notice.field === 'series') return w.t('notice-no-series', args);
  if (notice.code === 'no-code' && args.codes === '—') return w.t('notice-no-option', args);
  return w.t(`notice-${notice.code}`, args);
}

/** Advice and facts, as against warnings. */
const CALM: readonly Notice['code'][] = [
  'unused-input',
  'near-table-speed',
  'maker-figures',
  'nrv-input',
  'same-gears',
  'nmrv-flange',
  'nearer-ratio',
  'better-next-size',
  'most-radial',
  'smaller-may-pass',
  'lower-bound',
  'capped',
  'smaller-motor-overloaded',
  'radial-unknown',
  'ratio-snapped',
  'rated-as-modernised',
  'not-rated',
  'old-loaded',
  'new-heat',
  'old-heat-unknown',
  'reserve-added',
  'reserve-blind',
  'motor-apart',
  'motor-on-flange',
  'motor-by-maker',
  'cone-unspecified',
  'has-fan',
  'figures-estimated',
  'closer-size',
  'load-from-machine',
  'hoist-reverses',
  'machine-reverses',
  'speed-from-ratio',
  'load-from-word',
  'larger-motor',
  'faster-than-asked',
  'slower-than-asked',
  'hoist',
  'equivalent-power',
  'motor-for-start',
  'motor-start-unknown',
  'motor-not-listed',
  'own-coupling',
  'motor-shaft-assumed',
  'reducer-for-pull',
  'key-unchecked',
  'life-from-years',
  'hours-from-shifts',
  'per-second',
  'bound-as-value',
  'scheme-assumed',
  'starts-from-day',
  'hours-from-year',
  'power-from-torque',
  'rope-force',
  'rope-velocity',
  'hook-force',
  'power-agrees',
  'twin-tackle',
  'motor-class',
  'typo',
  'try-speed',
  'special-unit',
  'screw-unit',
  'es-not-rated',
  'part-enlarged',
  'coupling-bored',
];

export const isWarning = ({ code, bound }: Notice): boolean => !CALM.includes(code) && !(code === 'ratio-off' && bound);

export const noticeLine = (w: Words, notice: Notice): string =>
  `${isWarning(notice) ? '⚠️' : 'ℹ️'} ${noticeText(w, notice)}`;
