// What an instructor's text asks of a set of variants.

import type { Notice } from '../explain/index.js';
import type { Values } from '../request/index.js';
import { analyse, type Doubt, is, type Reading, readText } from '../text/index.js';

/** What one input may be: anything round from the first figure to the last, or only the figures listed. */
export interface Spread {
  key: string;
  figures: number[];
  isRange: boolean;
}

export interface Brief {
  kind: 'select' | 'drive';
  /** The same in every variant. */
  values: Values;
  spreads: Spread[];
  /** Pieces that could mean more than one input. */
  doubts: Doubt[];
  errors: Notice[];
  unread: string[];
  notes: Notice[];
}

/** With no figures a scheme may pass for a reducer's couplings, so it is a drive too if that explains more. */
function readEither(text: string): Reading {
  const guessed = readText(text);
  if (guessed.kind !== 'select') return guessed;
  const asDrive = readText(text, { kind: 'drive' });
  const left = ({ unread, doubts }: Reading): number => unread.length + doubts.length;
  const explainsMore = !namesSubject(guessed) || left(asDrive) < left(guessed);
  return namesSubject(asDrive) && explainsMore ? asDrive : guessed;
}

function namesSubject({ kind, values }: Reading): boolean {
  if (kind === 'drive') return 'scheme' in values;
  return kind === 'select' && ['type', 'series', 'gearmotor', 'method'].some((key) => key in values);
}

/** Of a load, «до 800» is half a range; of a speed or a factor it is a whole condition. */
const LOADS = ['torque', 'outputPower', 'inputPower', 'power', 'force', 'mass'];

export function readBrief(typed: string): Brief {
  const reading = readEither(typed);
  const { kind, values, errors, unread, notes } = reading;
  const { text, words, resolutions } = analyse(typed, { kind });
  const figures = resolutions.map(({ chosen }) => ({
    ...chosen,
    quote: text.slice(words[chosen.figure.first]?.start, words[chosen.figure.last]?.end).replace(/\s+/g, ' '),
  }));
  const spreads: Spread[] = [];
  const doubts: Doubt[] = [];
  // The reader asks which end of a range is meant; here both are.
  for (const doubt of reading.doubts) {
    const [{ key } = { key: '' }] = doubt.options;
    const ends = doubt.options.flatMap((one) => (one.key === key && typeof one.value === 'number' ? [one.value] : []));
    const written = figures.find(({ figure, quote }) => figure.values.length > 1 && doubt.text.includes(quote));
    const isTaken = key in values || spreads.some((other) => other.key === key);
    if (!written || ends.length < 2 || ends.length < doubt.options.length) doubts.push(doubt);
    else if (isTaken) errors.push({ code: 'variants-twice', field: key });
    else spreads.push({ key, figures: ends.sort((a, b) => a - b), isRange: written.figure.isRange === true });
  }
  for (const { slot = '', figure, quote } of figures) {
    const isAccounted = [...reading.doubts.map((doubt) => doubt.text), ...unread].some((one) => one.includes(quote));
    const isOfRatios = kind === 'drive' && (slot === 'ratio' || slot === 'stageRatio');
    const isHalf = LOADS.includes(slot) && is(words[figure.first - 1], 'to', 'from', 'bound');
    if (slot === 'ambient' && figure.coldest !== undefined && typeof values.ambient === 'number') {
      spreads.push({ key: slot, figures: [figure.coldest, values.ambient], isRange: true });
      delete values.ambient;
    } else if (slot && !isAccounted && !isOfRatios && (figure.isRange || isHalf))
      errors.push({ code: 'variants-bad-range', text: quote });
  }
  // A figure that is left over is most often the end of a range that was not read as one.
  for (const piece of unread.filter((one) => /\d/.test(one))) errors.push({ code: 'variants-stray', text: piece });
  if (!namesSubject(reading) && errors.length === 0) errors.push({ code: 'variants-no-subject' });
  const said = notes.filter(({ code }) => code !== 'cold-end');
  return {
    kind: kind === 'drive' ? kind : 'select',
    values,
    spreads,
    doubts,
    errors,
    unread: unread.filter((one) => !/\d/.test(one)),
    notes: said,
  };
}
