import {
  type Bounds,
  dataSheet,
  findSeries,
  findSize,
  type Gearing,
  originNotices,
  type RadialLimits,
  type Rating,
  type Series,
  type Size,
  sizeDimensions,
  specialUnits,
} from '../../core/catalog/index.js';
import type { Decoded } from '../../core/designation/index.js';
import { usualGearmotorSpeed } from '../../core/rating/index.js';
import { designationFields } from '../codes.js';
import { bold, italic, mono, paragraphs } from '../markup.js';
import { noticeLine, noticeText } from '../notices.js';
import { correctionText, sourceText } from '../symbols.js';
import type { Words } from '../words.js';
import { renderFamily } from './decoded-family.js';
import { renderMotor } from './decoded-motor.js';
import { dimensionLines, massLine, unprintedLines } from './dimensions.js';

const bounded = (w: Words, bounds: Bounds | undefined): string => {
  if (!bounds) return '—';
  return bounds.low < bounds.high ? w.t('decode-at-least', { value: w.exact(bounds.low) }) : w.exact(bounds.low);
};

function ratingLine(
  w: Words,
  rating: Pick<Rating, 'speed' | 'torque' | 'contact' | 'bending'> & { power?: number; efficiency?: number },
): string {
  const { speed, torque, power, efficiency, contact, bending = 0 } = rating;
  if (contact)
    return w.t('decode-bevel-rating', { speed: `${speed}`, contact: w.exact(contact), bending: w.exact(bending) });
  return [
    w.t('decode-rating', { speed: w.exact(speed), torque: bounded(w, torque) }),
    power && w.t('decode-power', { power: w.num(power) }),
    efficiency && w.t('decode-efficiency', { efficiency: w.fixed(efficiency, 2) }),
  ]
    .filter(Boolean)
    .join(', ');
}

const radialLine = (w: Words, { input, output }: RadialLimits): string =>
  w.t('decode-radial', { input: bounded(w, input), output: bounded(w, output) });

function gearingLines(w: Words, { ratio, ratings, radial }: Gearing): (string | undefined)[] {
  const source = ratings[0] && italic(`(${sourceText(w, ratings[0].source)})`);
  const corrections = [...ratings, ...(radial ? [radial] : [])]
    .flatMap((row) => row.corrections)
    .filter(({ column }) => column !== '-');
  return [
    `${bold(w.t('decode-ratings', { ratio: w.exact(ratio) }))} ${source}`,
    ...ratings
      .toReversed()
      .flatMap((rating) => [ratingLine(w, rating), rating.radial && `   ${radialLine(w, rating.radial)}`]),
    radial && !ratings.at(-1)?.radial ? radialLine(w, radial) : undefined,
    ...new Set(corrections.map((correction) => `✏️ ${correctionText(w, correction)}`)),
  ];
}

/** Without a ratio: each one that the size has, at its fastest rated speed; or, in a market series, at the usual one. */
function overview(w: Words, { id, market }: Series, size: Size): string[] {
  const gearings = [...size.gearings.values()];
  const usual = usualGearmotorSpeed({ series: id });
  const isUsual = market && gearings.every(({ ratings }) => ratings.some(({ speed }) => speed === usual));
  const list = gearings.flatMap(({ ratio, ratings }) => {
    const rating = isUsual ? ratings.find(({ speed }) => speed === usual) : ratings.at(-1);
    return rating ? [`${w.exact(ratio)}\u00a0—\u00a0${w.num(rating.torque.low)}`] : [];
  });
  return [bold(w.t(isUsual ? 'decode-ratios-at' : 'decode-ratios', { speed: `${usual}` })), list.join('; ')];
}

function specialLines(w: Words, name: string | undefined): (string | undefined)[][] {
  const rows = specialUnits().filter((unit) => unit.name === name);
  const [first] = rows;
  if (!first) return [];
  const figure = (value: number | undefined): string => (value ? w.exact(value) : '—');
  return [
    rows.map(
      (row) => `u = ${w.exact(row.ratio)}, ${ratingLine(w, { ...row, torque: { low: row.torque, high: row.torque } })}`,
    ),
    [
      first.radialOutput
        ? w.t('decode-radial', { input: figure(first.radialInput), output: figure(first.radialOutput) })
        : undefined,
      first.mass ? w.t('view-mass', { mass: figure(first.mass) }) : undefined,
    ],
    ...sizeDimensions('special', first.name).map((part) => dimensionLines(w, part)),
  ];
}

/** Each field of a designation in plain words, with the unit's ratings and dimensions. */
export function renderDecoded(w: Words, unit: Decoded): string {
  if (unit.status === 'unknown') return unit.notes.map((note) => noticeText(w, note)).join('\n');
  const series = findSeries(unit.series);
  const size = series && findSize(series, unit.size);
  const notes = unit.notes.map((note) => noticeLine(w, note));
  if (unit.motor) return renderMotor(w, unit.motor, notes);
  if (unit.family && !size) return renderFamily(w, unit.family, unit.notes);
  if (!series || !size) return paragraphs(notes, ...specialLines(w, unit.size));
  const gearing = size.gearings.get(unit.ratio ?? 0);
  const hasFan = unit.notes.some(({ code }) => code === 'has-fan');
  const { parts, unprinted } = dataSheet(series, size, unit.design, unit.ratio, hasFan);
  return paragraphs(
    [bold(unit.size ?? ''), ...designationFields(w, unit).map(([code, meaning]) => `${mono(code)} — ${meaning}`)],
    [...notes, ...originNotices(series, size).map((note) => noticeLine(w, note))],
    [...(gearing ? gearingLines(w, gearing) : overview(w, series, size)), massLine(w, size)],
    ...parts.map((part) => dimensionLines(w, part)),
    unprintedLines(w, unprinted),
  );
}
