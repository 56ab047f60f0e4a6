// A motor's name explained.

import { torqueOf } from '../../core/basics/index.js';
import { type CatalogMotor, motorSheet, motorSource } from '../../core/catalog/index.js';
import type { DecodedMotor } from '../../core/designation/index.js';
import { bold, italic, mono, paragraphs } from '../markup.js';
import { sourceText } from '../symbols.js';
import type { Words } from '../words.js';
import { dimensionLines } from './dimensions.js';

function fieldLines(w: Words, { series, frame, length, poles, synchronous, climate }: DecodedMotor): string[] {
  const family = /^(АИР|4А)/.exec(series)?.[0];
  const [, body, core] = /^([SМL])?([АВС])?/.exec(length) ?? [];
  const fields: [string | undefined, string][] = [
    [family ?? series, w.t('motor-field-series', { family: family === 'АИР' ? 'air' : family ? 'four' : 'other' })],
    [family && series.slice(family.length), w.t('motor-field-variant')],
    [`${frame}`, w.t('motor-field-frame')],
    [body, w.t('motor-field-body', { length: body === 'S' ? 'short' : body === 'L' ? 'long' : 'medium' })],
    [core, w.t('motor-field-core', { length: core === 'А' ? 'short' : 'long' })],
    [`${poles}`, w.t('motor-field-poles', { speed: w.exact(synchronous) })],
    [climate, w.t('motor-field-climate')],
  ];
  return fields.flatMap(([code, meaning]) => (code ? [`${mono(code)} — ${meaning}`] : []));
}

function ratingLines(
  w: Words,
  { name, power, speed, startRatio, peakRatio, mass, shaft }: CatalogMotor,
): (string | undefined)[] {
  return [
    `${bold(w.t('motor-ratings', { name }))} ${italic(`(${sourceText(w, motorSource(name))})`)}`,
    w.t('motor-rating', { power: w.exact(power), speed: w.exact(speed), torque: w.num(torqueOf(power, speed)) }),
    w.t('motor-torque-ratios', { start: w.exact(startRatio), peak: w.exact(peakRatio) }),
    shaft ? w.t('motor-shaft-diameter', { shaft: w.exact(shaft) }) : undefined,
    mass ? w.t('view-mass', { mass: w.exact(mass) }) : undefined,
  ];
}

export function renderMotor(w: Words, motor: DecodedMotor, notes: string[]): string {
  const { name, rated } = motor;
  return paragraphs(
    [bold(name), ...fieldLines(w, motor)],
    notes,
    rated && ratingLines(w, rated),
    ...(motorSheet(rated?.name)?.parts ?? []).map((part) => dimensionLines(w, part)),
  );
}
