// The fields of a designation in plain words.
import { findSeries, findSize, type Series } from '../core/catalog/index.js';
import type { Decoded } from '../core/designation/index.js';
import { designSchema, flatten, type Value } from '../core/request/index.js';
import { inputName, seriesTitle } from './inputs.js';
import { uncapitalize, type Words } from './words.js';

const LATIN: Record<string, string> = {
  Ц: 'C',
  К: 'K',
  П: 'P',
  М: 'M',
  Н: 'N',
  Р: 'R',
  З: 'Z',
  У: 'U',
  Х: 'H',
  Л: 'L',
  Т: 'T',
  О: 'O',
  у: 'u',
  ш: 'sh',
  л: 'l',
  п: 'p',
};
/** Message ids are ASCII. */
const transliterate = (code: string): string => code.replace(/[А-я]/g, (letter) => LATIN[letter] ?? '');

function assemblyMeaning(w: Words, series: Series, code: number): string {
  if (series.type === 'bevel-helical' && code % 10 !== 3) return w.t('code-assembly-drawing');
  const output = code % 10 >= 6 ? 'hollow' : code % 10 === 3 ? 'double' : 'single';
  return [
    w.t(`code-assembly-${output}`),
    ...(series.twoEndedInput.includes(code) ? [w.t('code-assembly-two-inputs')] : []),
  ].join(', ');
}

/** What a code means in a series, if the books say. */
export function codeMeaning(w: Words, series: Series, field: string, code: Value): string | undefined {
  if (field === 'assembly') return assemblyMeaning(w, series, Number(code));
  if (field === 'inputEnd' || field === 'outputEnd') return w.find(`code-end-${transliterate(`${code}`)}`);
  if (field === 'torqueArm') return w.t('code-torqueArm');
  if (field === 'jet') return w.t(`value-design-jet-${code}`);
  if (field === 'climate') {
    const parts = [
      w.find(`code-climate-${transliterate(`${code}`.slice(0, -1))}`),
      w.find(`code-placement-${`${code}`.at(-1)}`),
    ];
    return parts.filter(Boolean).join(', ');
  }
  if (field === 'position' && Number(code) > 9) {
    const [first, last] = [...`${code}`].map((digit) => w.find(`code-position-${digit}`));
    return first && last && w.t('code-position-pair', { first, last });
  }
  if (field === 'orientation' || field === 'inputShafts') return w.t('code-assembly-drawing');
  return w.find(`code-${field === 'mounting' && series.pattern === 'es' ? 'es-' : ''}${field}-${code}`);
}

const FIELD_ORDER = [
  'assembly',
  'orientation',
  'position',
  'mounting',
  'torqueArm',
  'surface',
  'inputShafts',
  'inputEnd',
  'outputEnd',
  'jet',
  'climate',
];

/** Each part of a designation, in its order, with what it means. */
export function designationFields(
  w: Words,
  unit: Omit<Decoded, 'status' | 'notes'>,
): [code: string, meaning: string][] {
  const series = findSeries(unit.series);
  const size = series && findSize(series, unit.size);
  if (!series || !size) return [];
  const [, letters = '', gauge = '', suffix = ''] = /^(.+)[- ](\d+(?:ES)?\/\d+|\d+)(\D*)$/.exec(unit.size ?? '') ?? [];
  const isFlanged = series.pattern === 'worm' && [6, 7].includes(unit.design.mounting ?? 0);
  const gaugeId =
    series.type === 'bevel'
      ? 'cone'
      : gauge.includes('/')
        ? 'centres'
        : Number(gauge) === size.centre
          ? 'centre'
          : 'total-centre';
  const title = uncapitalize(seriesTitle(w, series.id, unit.gearmotor));
  const isPlain = series.pattern === 'plain';
  const own = size.name.slice(series.id.length).replace(/^[ -]+/, '');
  const fields: [string, string][] = isPlain
    ? [
        [series.id, title],
        [own, w.t(Number(own) === size.centre ? 'decode-centre' : 'decode-size')],
      ]
    : [
        [letters + (isFlanged ? 'Ф' : ''), title],
        [gauge, w.t(`decode-${gaugeId}`, { centre: `${size.centre}` })],
      ];
  if (suffix && !isPlain) fields.push([suffix, w.t('decode-suffix', { suffix: transliterate(suffix) })]);
  if (unit.ratio) fields.push([w.exact(unit.ratio), w.t('decode-ratio')]);
  if (unit.outputSpeed) fields.push([w.exact(unit.outputSpeed), w.t('decode-speed')]);
  if (unit.motorPower) fields.push([w.exact(unit.motorPower), w.t('decode-motor-kilowatts')]);
  const design = flatten(designSchema.parse(unit.design));
  for (const field of FIELD_ORDER) {
    const code = design[field];
    if (code === undefined || code === false) continue;
    const meaning = codeMeaning(w, series, field, code);
    const name = uncapitalize(inputName(w, `design.${field}`));
    fields.push([
      field === 'torqueArm' ? `Ш${code}` : field === 'jet' ? 'С' : `${code}`,
      meaning ? `${name}: ${meaning}` : name,
    ]);
  }
  return fields;
}
