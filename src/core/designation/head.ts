// The start of a designation: which unit it names.
import { once } from '../basics/index.js';
import { allSeries, type Series, type Size, specialUnits, unratedEsUnits } from '../catalog/index.js';
import { foldCode } from './letters.js';
import { plainHead } from './plain.js';

export interface Head {
  /** How much of the text it takes. */
  length: number;
  series?: Series;
  size?: Size;
  /** The figure after the series' letters, when the series has no such size. */
  gauge?: number;
  gearmotor?: boolean;
  flange?: boolean;
  /** A worm size without its М. */
  standard?: boolean;
  /** A unit that is only listed: one of the ES series, or a special one. */
  listed?: { name: string; kind: 'es' | 'special' };
  /** A rated size that this name differs from by its leading digit. */
  similar?: string;
}

/** Other letters that the books and shops put before the same units. */
const ALIASES: Record<string, string[]> = {
  '2Ч': ['Ч'],
  '1Ч': ['Ч'],
  ЦУ: [],
  '5КЦЗ': ['5КЦ3'],
  '1Ц2У': ['1Ц2У', 'Ц2У'],
};

const gaugeOf = (name: string): string => /-(\d+(?:ЕS)?\/\d+|\d+)/.exec(foldCode(name))?.[1] ?? '';

const prefixes = once(() => {
  const ids = allSeries().flatMap((series) => (['none', 'plain'].includes(series.pattern) ? [] : [series.id]));
  return [...new Set([...ids, ...Object.keys(ALIASES)])]
    .sort((a, b) => b.length - a.length)
    .map((prefix) => ({
      prefix,
      pattern: new RegExp(
        `^(М?)${prefix}([ФШ]?) ?-? ?(\\d+(?:ЕS)?/\\d+|\\d+)(?![\\d/]|[,.]\\d)(?: ?-? ?(МР[З3])| ?(НМ|Н|М|ЕS)(?![А-Я]))?`,
      ),
      series: allSeries().filter((series) => (ALIASES[prefix] ?? [prefix]).includes(series.id)),
    }));
});

const listedUnits = once(() =>
  [
    ...unratedEsUnits().map((name) => ({ name, kind: 'es' as const })),
    ...specialUnits().map(({ name }) => ({ name, kind: 'special' as const })),
  ].map((listed) => {
    const name = foldCode(listed.name).replace('-', ' ?-? ?').replace(/М$/, ' ?М?').replace(/ЕS$/, '(?: ?ЕS)?');
    return { listed, pattern: new RegExp(`^${name}(?![\\d/])`) };
  }),
);

function bevelHead(folded: string): Head | undefined {
  const [text, cone, ratio] =
    /^RЕ ?[-=]? ?(\d+)(?: ?ММ)?(?:[ ,-]+(?:[UI] ?=? ?)?(?=(\d+(?:[,.]\d+)?)))?/.exec(folded) ?? [];
  if (!text) return undefined;
  const bevels = allSeries().filter(({ type }) => type === 'bevel');
  const sized = bevels.filter((series) => series.sizes().some(({ centre }) => centre === Number(cone)));
  const series = sized.find((one) => one.ratios().includes(Number(ratio?.replace(',', '.')))) ?? sized[0] ?? bevels[0];
  return {
    length: text.length,
    series,
    size: series?.sizes().find(({ centre }) => centre === Number(cone)),
    gauge: Number(cone),
  };
}

/** Reads the unit's name from the start of text that `foldCode` has folded. */
export function readHead(folded: string): Head | undefined {
  let unsized = plainHead(folded);
  if (unsized?.size) return unsized;
  for (const { prefix, pattern, series: options } of prefixes()) {
    const [text, motor, mount, gauge = '', plant, suffix] = pattern.exec(folded) ?? [];
    if (!text) continue;
    const head = { length: text.length, gearmotor: motor === 'М', flange: mount === 'Ф' };
    for (const series of options) {
      const size = series.sizes().find(({ name }) => gaugeOf(name) === gauge);
      // 1Ц2У-355 is the book's other name for Ц2У-355; no other size of that series takes the digit.
      const isAlias = prefix === '1Ц2У' && series.id !== prefix && gauge !== '355';
      if (!size || isAlias || (motor && series.type !== 'worm')) continue;
      return { ...head, series, size, standard: series.type === 'worm' && !suffix && !plant };
    }
    const similar = allSeries()
      .find(({ id }) => id === `1${prefix}`)
      ?.sizes()
      .find(({ name }) => gaugeOf(name) === gauge)?.name;
    // "Ч250" may be Ч2-50 or Ч-250: a reading that names a real size wins.
    unsized ??= { ...head, series: options[0], gauge: Number(/\d+$/.exec(gauge)?.[0]), similar };
  }
  if (/^[5РА]/.test(folded)) {
    for (const { listed, pattern } of listedUnits()) {
      const text = pattern.exec(folded)?.[0];
      if (text) return { length: text.length, listed };
    }
  }
  return unsized ?? bevelHead(folded);
}
