import { dataSheet } from '../../core/catalog/data-sheet.js';
import type { Dimensions } from '../../core/catalog/dimensions.js';
import { wormOil } from '../../core/catalog/oils.js';
import { findSeries, findSize } from '../../core/catalog/series.js';
import { DEFAULTS } from '../../core/request/schemas.js';
import type { Result } from '../../core/solve.js';
import { bold, italic, paragraphs } from '../markup.js';
import { subjectOf } from '../subject.js';
import { correctionText, sourceText } from '../symbols.js';
import type { Words } from '../words.js';

export function dimensionLines(w: Words, { part, source, values, omitted, corrections }: Dimensions): string[] {
  return [
    `${bold(w.t(`part-${part}`))} ${italic(`(${sourceText(w, source)})`)}`,
    values.map(([letter, value]) => `${letter}\u00a0=\u00a0${w.decimals(value)}`).join('; '),
    ...(omitted.length > 0 ? [w.t('view-omitted', { letters: omitted.join(', ') })] : []),
    ...corrections.filter(({ used }) => used !== '?').map((correction) => `✏️ ${correctionText(w, correction)}`),
  ];
}

/** The volume, viscosity and brands of a worm unit's oil. */
function oilLines(w: Words, result: Result): string[] {
  const subject = subjectOf(result);
  if (subject?.type !== 'worm') return [];
  const { lubricant = DEFAULTS.lubricant, ambient = DEFAULTS.ambient } = result.task.values;
  const { volume, viscosity, brands } = wormOil(subject.centre, `${lubricant}`, Number(ambient), subject.inputSpeed);
  return [
    ...(volume ? [w.t('view-oil-volume', { least: w.exact(volume.least), most: w.exact(volume.most) })] : []),
    ...(viscosity ? [w.t('view-oil-viscosity', { viscosity: `${viscosity}` })] : []),
    brands.join(', ') || w.t('view-oil-ask'),
  ];
}

export function renderDimensions(w: Words, result: Result): string {
  const subject = subjectOf(result);
  const series = findSeries(subject?.series);
  const size = series && findSize(series, subject?.size);
  if (!subject || !series || !size) return w.t('card-none');
  const { parts, missingEnds } = dataSheet(series, size, subject.design, subject.ratio);
  const motor = result.kind === 'drive' && result.answer.status === 'selected' ? result.answer.motor : subject.motor;
  const oil = oilLines(w, result);
  return paragraphs(
    [
      bold(w.t('view-dimensions', { size: subject.size })),
      size.mass !== undefined && w.t('view-mass', { mass: w.exact(size.mass) }),
    ],
    ...parts.map((part) => dimensionLines(w, part)),
    missingEnds.map((missing) => `⚠️ ${w.t('view-no-end', missing)}`),
    oil.length > 0 && [
      `${bold(w.t('view-oil'))} ${italic(`(${sourceText(w, { book: 'ntc', table: '1.28–1.32' })})`)}`,
      ...oil,
    ],
    motor?.name &&
      motor.shaft !== undefined &&
      w.t('view-motor-shaft', { name: motor.name, shaft: `${motor.shaft}`, mass: w.exact(motor.mass ?? 0) }),
    italic(w.t('view-letters')),
  );
}
