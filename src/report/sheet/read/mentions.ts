// Units that a text names with no figure: «скорость — в рад/с», «F и S даны в кН», «T2, кгс·м».
import { is, isUnit, toWords } from '../../../core/text/index.js';

export interface Mention {
  /** With its factor, if it has one: «тыс. ч». Empty for a factor that no heading could take: «в десятках». */
  unit: string;
  /** The words that say what is in that unit. */
  subject: string;
  /** Both, as written. */
  text: string;
}

const LONGEST_LINE = 4096;
const MOST_UNIT_WORDS = 4;
/** A unit follows a preposition or a sign; one that could be no other word, any word. */
const LEAD =
  /(?:(?<![\p{L}\d])(?:в|in) |[-–—,:=] |[([]|(?<=\p{L}{2}|\p{L}\d) (?=\p{L}{1,3}[·/*]\p{L}|(?:кН|кгс|кВт)(?!\p{L})))(?=[\p{L}%°]|1\/\p{L}|10[³⁴^])/giu;
const FACTOR = /^(?:тысячах |тыс\.? ?|thousands of |10[³⁴] ?|10\^[34] ?)(?=\p{L})/iu;
/** «В сутки» is how often, and «в сутках» a unit. */
const PERIOD = /^(?:сутки|час|год|смену|день|минуту|секунду|неделю|месяц|смена|смены|раза?|году)$/i;
/** Words for units that the reader knows only in another case. */
const SPELT: [RegExp, string][] = [
  [/^килоньютон-?\s?метрах$/i, 'кН·м'],
  [/^ньютон-?\s?метрах$/i, 'Н·м'],
  [/^сутках$|^днях$/i, 'сут'],
];
const CLAUSE_END = /[;()[\]\n]|,(?!\d)|[.:](?= |$)/g;
/** Symbols in a list share the unit after the last: «F1, F2 — в кН». */
const LISTED = /(?:(?<![\p{L}\d/·])\p{L}[\p{L}\d]{0,3}, )+$/u;
const BY = String.raw`(?:в|на) (?:\d+(?:[.,]\d+)?|полтора|два|три|четверть|треть)|вдвое|втрое`;
const SCALED = new RegExp(
  String.raw`(?<!\p{L})(?:${[
    String.raw`(?:умнож|раздел|домнож)\p{L}* на \d|(?:multipl|divid)\p{L}* by \d`,
    String.raw`в (?:десятках|сотнях|тысячах(?! \p{L})|десятых|сотых)|МКГСС`,
    String.raw`(?:увелич|уменьш|повы[сш]|[сз]а?ни[зж]|пони[зж]|завы[сш])\p{L}* (?:${BY})|(?:in|de)creas\p{L}* by \d`,
    String.raw`от табличн|(?:взять|брать|прин\p{L}+ть) с коэффициентом \d|суммарн\p{L}+ (?:на|для) (?:дв|тр|\d)`,
    String.raw`(?:прибав|добав|вычес|отня|удво|утро)\p{L}*ть`,
    // «На 50 % больше номинального» is a figure of its own.
    String.raw`(?<!(?:пуск|пик|макс|перегруз|кратковрем)[^.;]{0,60})(?:${BY})(?: ?%| процент\p{L}*| раза?| \S{1,6})? (?:больш|меньш|выше|ниже)\p{L}*(?!\p{L}| (?:чем )?(?:номинал|требуем|потребн|расч[её]тн))`,
  ].join('|')})`,
  'iu',
);

/** The unit that a text starts with, and its length there. */
function unitFrom(text: string): { unit: string; length: number } | undefined {
  const factor = FACTOR.exec(text)?.[0] ?? '';
  const words = text.slice(factor.length, 60).split(' ', MOST_UNIT_WORDS);
  for (let count = words.length; count > 0; count--) {
    const written = words
      .slice(0, count)
      .join(' ')
      .replace(/[.,;:)\]]+$/, '');
    const unit = SPELT.find(([pattern]) => pattern.test(written))?.[1] ?? written;
    if (!/[,;()]/.test(unit) && isUnit(unit))
      return PERIOD.test(unit) ? undefined : { unit: factor + unit, length: factor.length + written.length };
  }
  return undefined;
}

export function mentionsIn(whole: string): Mention[] {
  const line = whole.slice(0, LONGEST_LINE);
  const ends = [...line.matchAll(CLAUSE_END)].map(({ index }) => index);
  const startOf = (at: number): number => (ends.findLast((end) => end < at) ?? -1) + 1;
  const endOf = (at: number): number => ends.find((end) => end >= at) ?? line.length;
  const mentions: Mention[] = [];
  let done = 0;
  for (const { 0: lead, index } of line.matchAll(LEAD)) {
    const found = index >= done && unitFrom(line.slice(index + lead.length, index + lead.length + 60));
    if (!found) continue;
    let end = index + lead.length + found.length;
    // In «— с толчками» it is a preposition.
    if (found.unit === 'с' && !/\p{L}/u.test(lead) && /^ \p{L}{3}/u.test(line.slice(end, end + 4))) continue;
    // «Срок службы, лет: 5» has its figure.
    if (/^[.)\]]? ?[-–—:=]? ?[+−]?\d/.test(line.slice(end, end + 8)) && !/^\. \d[.)] /.test(line.slice(end))) continue;
    let start = Math.max(startOf(index), done);
    start -= LISTED.exec(line.slice(Math.max(done, start - 60), start + 1))?.[0].slice(0, -1).length ?? 0;
    let subject = line.slice(start, index);
    // «Двести кН·м» has its figure too.
    if (lead === ' ' && is(toWords(subject).at(-1), 'number', 'unit')) continue;
    if (!/\p{L}/u.test(subject)) [subject, end] = [line.slice(end, endOf(end)), endOf(end)];
    else if (/[([]/.test(lead) && /[)\]]/.test(line.charAt(end))) end++;
    mentions.push({ unit: found.unit, subject, text: line.slice(start, end).replace(/^[\s,;.]+/, '') });
    done = end;
  }
  const scaled = SCALED.exec(line);
  if (!scaled) return mentions;
  const text = line.slice(startOf(scaled.index), endOf(scaled.index)).trim();
  return [...mentions, { unit: '', subject: text.replace(SCALED, ' '), text }];
}
