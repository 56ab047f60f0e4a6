// The alternatives of a drive, in words.

import { motorClasses } from '../../core/catalog/index.js';
import type { SolvedDrive, Split } from '../../core/drive/index.js';
import { STATUS_MARKS } from '../checks.js';
import { valueText } from '../inputs.js';
import { bold, italic } from '../markup.js';
import type { Words } from '../words.js';

const MOST_SPLITS = 8;

/** Why this drive, and which comes next. The next one's motor is named only if it is another. */
export function driveWhyLine(w: Words, { runnerUp, why, motor, selection }: SolvedDrive): string {
  if (!runnerUp) return w.t('card-why-alone', { series: valueText(w, 'series', selection.best.series) });
  const { name = '', speed } = runnerUp.motor;
  const unit = w.t('drive-next', { size: runnerUp.size, ratio: w.exact(runnerUp.reducerRatio) });
  const other = name === (motor.name ?? '') ? unit : w.t('drive-next-motor', { unit, name, speed: w.exact(speed) });
  return w.t('card-why', { why: w.t(`why-first-${why}`), other });
}

function splitLine(w: Words, { motor, size, reducerRatio, openRatios, lost }: Split): string {
  const text = w.t('drive-split', {
    motor: motor.name ?? w.t('drive-own-motor'),
    speed: w.exact(motor.speed),
    size,
    ratio: w.exact(reducerRatio),
  });
  const ratio = openRatios.map((one) => w.num(one)).join(' × ');
  const line = ratio ? `${text}, ${w.t('drive-split-open', { ratio })}` : text;
  return lost
    ? `• ${line} ${italic(w.t('drive-split-lost', { why: w.t(`why-first-${lost}`) }))}`
    : `${STATUS_MARKS.pass} ${line}`;
}

export function splitLines(w: Words, { splits, passedOver, motor, request }: SolvedDrive): string[] {
  const lines = splits.slice(0, MOST_SPLITS).map((split) => splitLine(w, split));
  if (splits.length > MOST_SPLITS) lines.push(w.t('drive-more-splits', { count: `${splits.length - MOST_SPLITS}` }));
  for (const { motor: other, why } of passedOver)
    lines.push(`• ${w.t('drive-passed-over', { speed: `${other.synchronous}`, why: w.t(`passed-over-${why}`) })}`);
  const isPinned =
    request.motor || request.motorSpeed || request.chain?.some(({ ratio, ratioRange }) => ratio ?? ratioRange);
  if (splits.length === 1) lines.push(w.t(isPinned ? 'drive-one-split' : 'drive-only-split'));
  const alike = [...motorClasses(request.motorSeries).values()]
    .flat()
    .filter(({ name, power }) => power === motor.power && name !== motor.name);
  const list = alike.map(({ name, speed }) => `${name} (${w.withUnit(`${speed}`, 'rpm')})`).join(', ');
  return [bold(w.t('drive-splits')), ...lines, ...(list ? [w.t('drive-other-motors', { list })] : [])];
}
