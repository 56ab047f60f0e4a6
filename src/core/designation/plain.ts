// Plain designations: a size's name as its table has it, then the ratio.

import { once } from '../basics/index.js';
import { allMotors, allSeries, motorClasses } from '../catalog/index.js';
import type { Head } from './head.js';
import { foldCode, withComma } from './letters.js';

/** A name as a pattern for folded text: with or without spaces, hyphens and leading zeros. */
function patternOf(name: string): string {
  const parts = foldCode(name).match(/\p{L}+|\d+|[^\s\p{L}\d-]/gu) ?? [];
  return parts
    .map((part, i) => {
      const isFigure = /\d/.test(part);
      const gap = i === 0 ? '' : isFigure && /\d/.test(parts[i - 1] ?? '') ? '[ -]+' : ' ?-? ?';
      if (isFigure) return `${gap}0*${Number(part)}`;
      return gap + (/[.,]/.test(part) ? '[.,]' : part.replace(/[$()*+/?[\\\]^{|}]/, '\\$&'));
    })
    .join('');
}

const plainSeries = once(() =>
  allSeries()
    .filter(({ pattern }) => pattern === 'plain')
    .sort((a, b) => b.id.length - a.id.length)
    .map((series) => ({
      series,
      start: patternOf(series.id),
      /** The longest names first, as one may start with another. */
      sizes: once(() =>
        series
          .sizes()
          .toSorted((a, b) => b.name.length - a.name.length)
          .map((size) => ({ size, pattern: new RegExp(`^${patternOf(size.name)}(?![\\d\\p{L}]|[,.]\\d)`, 'u') })),
      ),
    }))
    .map((entry) => ({ ...entry, pattern: new RegExp(`^${entry.start}(?: ?-? ?(\\d+))?`, 'u') })),
);

/** Patterns of the names of the series with plain designations, for folded text. */
export const plainStarts = (): string[] => plainSeries().map(({ start }) => start);

/** The unit of such a series that folded text starts with; or the series, if it has no such size. */
export function plainHead(folded: string): Head | undefined {
  let unsized: Head | undefined;
  for (const { series, pattern, sizes } of plainSeries()) {
    const [text, gauge] = pattern.exec(folded) ?? [];
    if (!text) continue;
    for (const { size, pattern: ofSize } of sizes()) {
      const name = ofSize.exec(folded)?.[0];
      if (name) return { length: name.length, series, size };
    }
    if (gauge) unsized ??= { length: text.length, series, gauge: Number(gauge) };
  }
  return unsized;
}

const PLAIN_FIGURE = String.raw`[ /-]*(?:[IU] ?=? ?)?(\d+(?:[,.]\d+)?)(?![\d,.]*\p{L}\d)`;
const PLAIN_FIGURES = new RegExp(`^(?:${PLAIN_FIGURE})?(?:${PLAIN_FIGURE})?(?:${PLAIN_FIGURE})?(?: ?(?:КВТ|КW))?`, 'u');
/** A printed output speed may imply a motor this share slower than the slowest, or faster than the fastest. */
const SPEED_SLACK = 0.2;

export interface PlainFields {
  ratio?: number;
  outputSpeed?: number;
  motorPower?: number;
  unread: string[];
}

/** The ratio; then, for a gearmotor, its output speed and its motor's power, either of which may be left out. */
export function plainFields(rest: string): PlainFields {
  const [read = '', ...figures] = PLAIN_FIGURES.exec(rest) ?? [];
  const [ratio, ...others] = figures.flatMap((figure) => (figure ? [Number(figure.replace(',', '.'))] : []));
  const classes = [...motorClasses().keys()];
  const motorSpeed = (ratio ?? 0) * (others[0] ?? 0);
  const isSpeed =
    motorSpeed >= Math.min(...classes) * (1 - SPEED_SLACK) && motorSpeed <= Math.max(...classes) * (1 + SPEED_SLACK);
  const outputSpeed = isSpeed ? others.shift() : undefined;
  const motorPower = allMotors().some(({ power }) => power === others[0]) ? others.shift() : undefined;
  const tail = rest.slice(read.length).replace(/^[ .,;/-]+/, '');
  return { ratio, outputSpeed, motorPower, unread: [...others.map(withComma), ...(tail ? [tail] : [])] };
}
