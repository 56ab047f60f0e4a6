import { type Dimensions, dataSheet, findSeries, findSize, type Size } from '../../core/catalog/index.js';
import { driveOf, type Result, subjectOf } from '../../core/solve/index.js';
import { STATUS_MARKS } from '../checks.js';
import { hasFan, motorSheetOf, mountingsText } from '../installation.js';
import { bold, italic, paragraphs } from '../markup.js';
import { correctionText, sourceText } from '../symbols.js';
import type { Words } from '../words.js';
import { adviceParagraphs, oilLines } from './advice.js';

export function dimensionLines(w: Words, { part, source, values, omitted, corrections }: Dimensions): string[] {
  return [
    `${bold(w.t(`part-${part}`))} ${italic(`(${sourceText(w, source)})`)}`,
    values.map(([letter, value]) => `${letter}\u00a0=\u00a0${w.decimals(value)}`).join('; '),
    ...(omitted.length > 0 ? [w.t('view-omitted', { letters: omitted.join(', ') })] : []),
    ...corrections.filter(({ used }) => used !== '?').map((correction) => `✏️ ${correctionText(w, correction)}`),
  ];
}

export function massLine(w: Words, { mass, aluminiumMass }: Size): string | undefined {
  if (mass === undefined) return undefined;
  if (aluminiumMass === undefined) return w.t('view-mass', { mass: w.exact(mass) });
  return w.t('view-masses', { mass: w.exact(mass), aluminium: w.exact(aluminiumMass) });
}

export const unprintedLines = (w: Words, parts: string[]): string[] =>
  parts.map((part) => `ℹ️ ${w.t('view-unprinted', { part: w.t(`part-${part}`) })}`);

export function renderDimensions(w: Words, result: Result): string {
  const subject = subjectOf(result);
  const series = findSeries(subject?.series);
  const size = series && findSize(series, subject?.size);
  if (!subject || !series || !size) return w.t('card-none');
  const { parts, missingEnds, unprinted } = dataSheet(
    series,
    size,
    subject.design,
    subject.ratio,
    hasFan(result, subject),
  );
  const motor = driveOf(result)?.motor ?? subject.motor;
  const ofMotor = motorSheetOf(result, subject);
  return paragraphs(
    [bold(w.t('view-dimensions', { size: subject.size })), massLine(w, size)],
    ...parts.map((part) => dimensionLines(w, part)),
    series.market &&
      `${STATUS_MARKS['no-data']} ${w.t(parts.length > 0 ? 'view-no-other-dimensions' : 'view-no-dimensions')}`,
    missingEnds.map((missing) => `⚠️ ${w.t('view-no-end', missing)}`),
    unprintedLines(w, unprinted),
    motor?.name &&
      motor.shaft !== undefined &&
      w.t('view-motor-shaft', { name: motor.name, shaft: `${motor.shaft}`, mass: w.exact(motor.mass ?? 0) }),
    ...(ofMotor?.parts ?? []).map((part) => dimensionLines(w, part)),
    ofMotor && mountingsText(w, ofMotor),
    (!series.market || ofMotor !== undefined) && italic(w.t('view-letters')),
    oilLines(w, result, subject),
    ...adviceParagraphs(w, result, subject),
  );
}
