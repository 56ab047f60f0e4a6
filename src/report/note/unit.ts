// The unit itself: its designation, ratings, dimensions, oil and the advice on it.

import { type Dimensions, dataSheet, findSeries, findSize, isHollowEnd } from '../../core/catalog/index.js';
import { decodeDesignation } from '../../core/designation/index.js';
import type { Correction } from '../../core/explain/index.js';
import { type Candidate, guidanceFor } from '../../core/selection/index.js';
import type { Result } from '../../core/solve/index.js';
import { designationFields } from '../codes.js';
import { seriesTitle, valueText } from '../inputs.js';
import { conditionsOf, hasFan, motorSheetOf, mountingsText, tipText } from '../installation.js';
import { OIL_SOURCE, oilOf } from '../subject.js';
import { capitalize, uncapitalize } from '../words.js';
import { joined, phrase, type Span, slopes, type Text } from './text.js';
import type { Writer } from './writer.js';

const MOST_ACROSS = 9;

function writeDesignation(out: Writer, { designation }: Candidate): void {
  const { w } = out;
  if (!designation) return;
  out.paragraph(w.t('note-designation.lead', { designation, table: out.next('Table') }));
  out.table(
    w.t('note-designation'),
    [
      { title: w.t('note-column-field'), share: 18, centred: true },
      { title: w.t('note-column-meaning'), share: 82 },
    ],
    designationFields(w, decodeDesignation(designation)).map(([code, meaning]) => [code, capitalize(meaning)]),
  );
}

function writeRatings(out: Writer, subject: Candidate): void {
  const { w } = out;
  const printed = (name: string, value?: number): number | undefined =>
    value && out.rounding.figure(name, value, subject.steps);
  const limit = (id: string): number | undefined => {
    const check = subject.checks.find((one) => one.id === id);
    return check && out.rounding.check(check, subject.steps).limit;
  };
  const figures = {
    stages: subject.stages,
    [subject.type === 'bevel' ? 'cone' : 'centre']: subject.centre || undefined,
    ratio: subject.ratio,
    'input-speed': printed('n1', subject.inputSpeed),
    'output-speed': printed('n2N', subject.outputSpeed),
    torque: printed('Tn', subject.ratedTorque),
    power: printed('Pn', subject.steps.find(({ symbol }) => symbol === 'Pn')?.value),
    efficiency: printed('eta', subject.efficiency),
    'radial-input': limit('radial-input'),
    'radial-output': limit('radial-output'),
    mass: subject.mass,
  };
  out.paragraph(w.t('note-ratings.lead', { table: out.next('Table') }));
  out.table(
    w.t('note-ratings', { size: subject.size }),
    [
      { title: w.t('note-column-parameter'), share: 68 },
      { title: w.t('note-column-value'), share: 32, centred: true },
    ],
    [
      [w.t('note-ratings.type'), uncapitalize(seriesTitle(w, subject.series))],
      ...Object.entries(figures).flatMap(([id, value]) =>
        value === undefined ? [] : [[w.t(`note-ratings.${id}`), w.exact(value)]],
      ),
    ],
  );
}

/** "dвых" with its index lowered. */
function letter(name: string, bold = true): Span[] {
  const [, base = '', index = ''] = /^(Ø?.[′']?)(.*)$/.exec(name) ?? [];
  return [
    { text: base, bold, italics: slopes(base) },
    { text: index, bold, subScript: true },
  ];
}

/** Letters over their figures, in as many bands as the page needs. */
function writeDimensions(out: Writer, { part, source, values, omitted }: Dimensions): void {
  const { w } = out;
  const across = Math.ceil(values.length / Math.ceil(values.length / MOST_ACROSS));
  const rows: Text[][] = [];
  const shares = Array.from({ length: across }, () => 6);
  for (let from = 0; from < values.length; from += across) {
    const band = values.slice(from, from + across);
    rows.push(
      band.map(([name]) => letter(name)),
      band.map(([, value]) => w.decimals(value)),
    );
    for (const [i, [, value]] of band.entries()) shares[i] = Math.max(shares[i] ?? 0, value.length + 3);
  }
  out.table(
    w.t('note-dimensions.table', { part: w.t(`part-${part}`), source: out.cite(source) }),
    shares.map((share) => ({ share, centred: true })),
    rows,
  );
  if (omitted.length > 0)
    out.paragraph(
      phrase(w, 'note-dimensions.omitted', {
        letters: joined(
          omitted.map((name) => letter(name, false)),
          ', ',
        ),
      }),
    );
}

function writeMotorDimensions(out: Writer, result: Result, subject: Candidate): void {
  const motor = motorSheetOf(result, subject);
  if (!motor) return;
  const { w } = out;
  const [first, last] = [out.next('Table'), out.next('Table', motor.parts.length - 1)];
  out.heading('note-motor-dimensions', 2);
  out.paragraph(`${w.t('note-motor-dimensions.lead', { name: motor.name, first, last })} ${mountingsText(w, motor)}`);
  for (const part of motor.parts) writeDimensions(out, part);
}

function writeOil(out: Writer, result: Result, subject: Candidate): void {
  const oil = oilOf(result, subject);
  if (!oil) return;
  const { w } = out;
  const { lubricant, volume, viscosity, brands } = oil;
  const source = out.cite(OIL_SOURCE);
  const sentences = [
    w.t('note-oil.lead', { source, lubricant: valueText(w, 'lubricant', lubricant) }),
    volume && w.t('note-oil.volume', { least: w.exact(volume.least), most: w.exact(volume.most) }),
    viscosity && w.t('note-oil.viscosity', { viscosity: `${viscosity}` }),
    brands.length > 0 ? w.t('note-oil.brands', { list: brands.join(', ') }) : w.t('note-oil.ask'),
  ];
  out.heading('note-oil', 2);
  out.paragraph(sentences.filter(Boolean).join(' '));
}

function writeAdvice(out: Writer, result: Result, subject: Candidate): void {
  const { w } = out;
  const topics = guidanceFor(subject, conditionsOf(result));
  if (topics.length > 0) out.heading('note-advice', 2);
  for (const { topic, source, tips } of topics) {
    const lead = w.t(`note-advice.${topic}`, { source: out.cite(source) });
    out.paragraph([lead, ...tips.map((tip) => tipText(w, tip))].join(' '));
  }
}

/** Returns the corrections made to the dimensions that it printed. */
export function writeUnit(out: Writer, result: Result, subject: Candidate): Correction[] {
  const { w } = out;
  out.heading(motorSheetOf(result, subject) ? 'note-unit.motor' : 'note-unit');
  out.heading('note-data', 2);
  writeDesignation(out, subject);
  writeRatings(out, subject);

  const series = findSeries(subject.series);
  const size = series && findSize(series, subject.size);
  if (!series || !size) return [];
  if (size.aluminiumMass) out.paragraph(w.t('note-aluminium', { mass: w.exact(size.aluminiumMass) }));
  const sheet = dataSheet(series, size, subject.design, subject.ratio, hasFan(result, subject));
  const isHousing = ({ part }: Dimensions): number => Number(part === 'foot' || part === 'flange');
  const parts = sheet.parts.filter(({ values }) => values.length > 0).sort((a, b) => isHousing(b) - isHousing(a));
  if (parts.length > 0) {
    out.heading('note-dimensions', 2);
    const [first, last] = [out.next('Table'), out.next('Table', parts.length - 1)];
    out.paragraph(
      w.t(series.market ? 'note-market-dimensions' : 'note-dimensions.lead', { count: parts.length, first, last }),
    );
    for (const part of parts) writeDimensions(out, part);
    const hasSolid = parts.some(({ values }) => values.some(([name]) => name === 'dвых'));
    if (hasSolid && isHollowEnd(subject.design.outputEnd) && parts.some(({ part }) => part === 'output-end'))
      out.paragraph(w.t('note-dimensions.hollow'));
  }
  for (const missing of sheet.missingEnds) out.paragraph(w.t('view-no-end', missing));
  for (const part of sheet.unprinted) out.paragraph(w.t('view-unprinted', { part: w.t(`part-${part}`) }));
  writeOil(out, result, subject);
  writeAdvice(out, result, subject);
  writeMotorDimensions(out, result, subject);
  // A figure that cannot be restored is left out, and its table says so.
  return parts.flatMap(({ corrections }) => corrections.filter(({ used }) => used !== '?'));
}
