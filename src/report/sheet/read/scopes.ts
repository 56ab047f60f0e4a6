// Conditions that a title gives to some variants only: «для вариантов 1–5 червячный», «в чётных вариантах реверс».
import { is, normalize, toWords } from '../../../core/text/index.js';
import { completed } from './ellipsis.js';
import { sentencesOf } from './sentences.js';

export interface Scoped {
  /** The words that name the variants, and those that state the conditions. */
  scope: string;
  text: string;
  holds: (variant: number) => boolean;
}

interface Parted {
  general: string[];
  scoped: Scoped[];
  /** Sentences that speak of some variants, with no telling which. They hold for none. */
  unclear: string[];
}

const TO = String.raw`[-–—…]|\.\.\.|по|to`;
/** A figure before one of these is a condition: «для варианта 3 — 24 ч». */
const UNIT = String.raw`[°%]|тыс|град|дн[еяи]|сут|мес|раз(?!\p{L}{2})|ньют|кило|смен|час|год|пуск|вкл|оборот|shift|hour|year|start|(?:ч|h|лет|об|мин|rpm|к?Н|кВт|kW|мм|м)(?!\p{L})`;
const NUMBER = String.raw`\d{1,4}(?!\d|\.\d|(?:,\d+)?\s?(?:${UNIT}))`;
/** A spaced dash opens the condition after one variant, after a list or a run, where one did so before, and before thousands: «для вар. 1 — 12 500 ч». */
const NO_RUN = String.raw`(?!(?<=(?:вариант[аеу]?|variant) ?№? ?\d+) [-–—] |(?<=\d(?:,| и| and) ?\d+)(?<!\d [-–—] \d+\D{1,5}\d+) [-–—] |(?<=\d [-–—] \d[^.]{1,80}\.? \d+)(?<!\d [-–—] \d+, \d+) [-–—] \d+(?:[,;.]|$)|(?<!(?:ов|ах|ы|s) \d+) [-–—] \d{1,3}\s\d{3}(?!\d))`;
const RUN = String.raw`(?:${NO_RUN}\s?(?:${TO})\s?${NUMBER})?`;
const LIST = String.raw`(?:с )?\d{1,4}${RUN}(?:\s?(?:,|и|and)\s?${NUMBER}${RUN})*(?!\d)`;
const VARIANT = String.raw`(?<!\p{L})(?:вариант\p{L}*|вар\.|variants?)`;
const PARITY = String.raw`(?:(?:не)?ч[её]тн\p{L}+|odd|even)`;
const REST = '(?:(?:всех )?(?:остальных|прочих)|(?:the|all) (?:rest|others?))';
const FOR = String.raw`(?<!\p{L})(?:для|во?|у|for|in) `;
const NAMED = [
  String.raw`\((?:${FOR})?${VARIANT} ?№{0,2} ?${LIST}\)|\((?:${FOR})?${REST}(?: ${VARIANT})?\)`,
  `${FOR}${VARIANT} ?№{0,2} ?${LIST}`,
  `(?:${FOR})?${PARITY} ${VARIANT}`,
  `${FOR}${LIST}(?:-?(?:го|м))? ${VARIANT}`,
  `${VARIANT} ${LIST}(?=:| [-–—] )`,
  String.raw`^(?:варианты|variants) ${LIST}(?= \p{L}{4})`,
  `${FOR}${REST} ${VARIANT}`,
].join('|');
const FIRST = new RegExp(NAMED, 'iu');
/** «…, остальные — 24 ч», but not «остальные данные». */
const OTHERS = String.raw`(?:все )?(?:остальные|прочие)(?: варианты|(?=:| [-–—] | \p{L}+[юуя]т | без | (?!данные|исходные)\p{L}+ые(?:[.;,]|$)))`;
/** Once variants are being named, the word itself may be left out. */
const ANY = new RegExp(
  String.raw`(${NAMED}|(?<=[,;] | [аи] )${FOR}(?:${LIST}(?!(?:[.,]\d+)?\s?(?:${UNIT}))|${PARITY}|${REST})|(?<=[,;] | [аи] )${OTHERS})`,
  'iu',
);
const IS_REST = new RegExp(`${REST}|остальные|прочие`, 'iu');
const SPAN = new RegExp(String.raw`(\d+)(?:\s?(?:${TO})\s?(\d+))?`, 'g');

/** Mentions that single out no variant: «для всех вариантов», «Варианты заданий», «Вариант 5.» over its own table. */
const OF_ALL = new RegExp(
  [
    String.raw`(?:всех|всем|все|кажд\p{L}+|любо\p{L}+|сво\p{L}+|ваш\p{L}+|по|таблиц\p{L}|номер\p{L}*|all|every|each|by|of) ${VARIANT}(?! ?№? ?\d)`,
    String.raw`(?<!\p{L}{2} ?)(?:варианты?|variants?)(?= задани| исходн| данных| выбира| к | для | of |[.:]|$)`,
    String.raw`(?<![\p{L}\d] ?)(?:вариант|variant) ?№? ?\d+(?=[.,] \D|\.?$)`,
  ].join('|'),
  'giu',
);
const OF_SOME = new RegExp(String.raw`${VARIANT}|${FOR}(?:${PARITY}|${REST})(?!\p{L})`, 'iu');
const EXCEPTS = /(?<!\p{L})(?:кроме|исключ|начиная|except|but|(?:и|and) (?:далее|выше|старше|above|later))/iu;
/** Days off except no variant. */
const DAYS_OFF =
  /(?:кроме|исключая|исключением|except) (?:выходн|праздн|суббот|воскресен|weekend|holiday|saturday|sunday)\p{L}*(?![^.;]*\d)/giu;
/** «Варианты с 4 по 6», over its conditions or before them. */
const HEADS_SOME = new RegExp(String.raw`^((?:варианты|variants) ${LIST})(?:\.?$|[.,](?= \D))`, 'iu');
/** «Если нагрузка реверсивная, …», «При T2 > 350 Н·м …»: it holds for variants that are told by their own figures. */
const DEPENDS =
  /(?<!\p{L})(?:(?:если|if) (?!не указано|иное|в таблице|not |nothing)|в случае )|(?:^|\. )при [^,;.]{1,30}?(?:[<>≤≥]|(?<!не )(?:более|менее|больше|меньше|свыше) )/iu;
/** It singles out rows without calling them variants, lists a figure for each of them, is a worked example, or tells of the past. */
const UNNAMED = new RegExp(
  [
    String.raw`${FOR}(?!всех|об[ое]их|кажд|люб|all|every)(?:\p{L}+ ){0,2}(?:строк\p{L}*|задачах|заданиях|rows?)(?!\p{L})`,
    String.raw`${FOR}№№? ?\d`,
    String.raw`(?<!\p{L})для \p{L}+ (?:свыше|более|больше|менее|меньше) \d`,
    String.raw`(?<!\p{L}\d? и \p{L}[^.;]{0,60})соответственно[ :–—-]+\d`,
    String.raw`^\d{1,2}(?:[-–]|, )\d{1,2}(?::| [-–—]) \p{L}`,
    String.raw`\p{L}: 1\) \d[^)]{0,30} 2\) \d`,
    String.raw`(?<!\p{L}|как |как и |не )(?:в (?:прошл|предыдущ)\p{L}+ (?:\p{L}+ )?(?:год|семестр)|(?:раньше|ранее|прежде) (?:\p{L}+ ){0,2}(?:был|работал|стоял)|до (?:реконструкции|модернизации)|last year|formerly)`,
    String.raw`^(?:пример|образец|например|example)(?!\p{L})[^.:]{0,30}[.:,] \S`,
  ].join('|'),
  'iu',
);
const FORM = String.raw`(?:за)?очн|вечерн|дневн\p{L}+ (?:форм|отдел)|дистанционн|ускоренн`;
/** It is for some of the students, or for an extra piece of work. */
const OF_STUDENTS = new RegExp(
  [
    String.raw`(?<!\p{L})(?:(?:за)?очник|вечерник|магистр|бакалавр|отличник|должник|девуш|юнош)`,
    String.raw`(?<!\p{L})(?:для|у|во?|студент\p{L}*) (?:(?!всех|об[ео]их|кажд)[\p{L}\d-]+ )?(?:(?:под)?групп|гр\.|поток|бригад|специальност|${FORM})`,
    String.raw`(?<!\p{L})(?:(?:под)?группе|студентам \p{L}+|студент\p{L}*,? (?:с|у|чь|котор)\p{L}*) `,
    String.raw`^(?:\S+ )?(?:под)?группа(?: \S+)?(?::| [-–—]) \p{Ll}`,
    String.raw`на оценку|по желанию|пересдач|повторить расч[её]т|фамили\p{L}+ (?:от|на|с) `,
    String.raw`for (?:the )?(?:\S+ )?group|(?:part-time|evening) students`,
  ].join('|'),
  'iu',
);
/** It says whom the whole sheet is for. */
const ADDRESSES =
  /(?:задани|работа|проект|данные|указания|варианты|РГР|assignment)\p{L}*(?: №? ?\d+)?(?: (?:по|на|к) [^.:;,]{1,60})? (?:для|for) (?:студент|групп|гр\.|заочн|бакалавр|магистр|специальн|group)/iu;
const isForSome = (sentence: string): boolean =>
  OF_STUDENTS.test(sentence) && !ADDRESSES.test(sentence) && SETS_TASK.exec(sentence)?.index !== 0;
/** After a task's own verb, «если» gives its data. */
const SETS_TASK = /(?:^|[.:] )(?:подобрать|выбрать|спроектировать|рассчитать|определить|select|choose|design) /iu;
const OPENS_LIST = new RegExp(`(?:${NAMED}):$`, 'iu');

const mentionsSome = (text: string): boolean => OF_SOME.test(text.replace(OF_ALL, ''));
const hasWords = (text = ''): boolean => /[\p{L}\d]/u.test(text);

/** The runs of variants that a text names: «1, 3–5». */
export const spansOf = (text: string): [from: number, to: number][] =>
  [...text.matchAll(SPAN)].map(([, from, to = from]) => [Number(from), Number(to)]);

function holdsFor(scope: string, earlier: Scoped[]): Scoped['holds'] {
  if (IS_REST.test(scope)) return (variant) => earlier.every(({ holds }) => !holds(variant));
  const spans = spansOf(scope);
  if (spans.length === 0) return (variant) => variant % 2 === Number(/неч|odd/i.test(scope));
  return (variant) => spans.some(([from, to]) => variant >= from && variant <= to);
}

/** «Для вариантов 1–5:» goes on in the next line, and in the items of a list after that. */
function joinLists(lines: string[]): string[] {
  const joined: string[] = [];
  let isOpen = false;
  for (const line of lines.map((one) => one.replace(HEADS_SOME, '$1:'))) {
    const goesOn: boolean = isOpen && !FIRST.test(line) && (/:$/.test(joined.at(-1) ?? '') || /^\P{Lu}/u.test(line));
    joined.push(goesOn ? `${joined.pop()}\n${line}` : line);
    isOpen = goesOn || OPENS_LIST.test(line);
  }
  // With nothing after it, it only names a part of the table.
  return joined.filter((line) => !HEADS_SOME.test(line.replace(/:$/, '')));
}

const FIGURE_FIRST = /^[\s:=–—-]*[+−]?\d/;
const clausesIn = (text: string): number => text.split(/[,;:] /).filter(hasWords).length;

/** In «Ресурс для варианта 1 — 9000 ч, для остальных — 5000 ч» the words before the variants name every figure after them. */
function partSubject(opening: string, first = ''): [general: string, subject: string] {
  const clause = FIGURE_FIRST.test(first) ? (/(?:^|[,;.] )([^,;.]{1,80})$/.exec(opening)?.[1] ?? '') : '';
  const words = toWords(normalize(clause));
  const isName = words.some((word) => is(word, 'noun', 'name', 'symbol')) && words.every(({ value }) => !value);
  return isName ? [opening.slice(0, -clause.length), clause.replace(/[\s:]+$/, '')] : [opening, ''];
}

/** Nothing if it cannot be told which words are for which variants. `earlier` are the scopes of the sentence before. */
function partSentence(sentence: string, earlier: Scoped[]): { general: string; scoped: Scoped[] } | undefined {
  if ((DEPENDS.test(sentence) && !SETS_TASK.test(sentence)) || UNNAMED.test(sentence) || isForSome(sentence))
    return undefined;
  const pieces = FIRST.test(sentence) ? sentence.split(ANY) : [sentence];
  const texts = pieces.filter((_, at) => at % 2 === 0);
  if (
    texts.some(mentionsSome) ||
    (EXCEPTS.test(sentence.replace(DAYS_OFF, '')) && new RegExp(VARIANT, 'iu').test(sentence))
  )
    return undefined;
  // The variants may be named after their conditions.
  const isAfter = texts.length > 1 && !hasWords(texts.at(-1));
  // «Червячный редуктор, реверс (варианты 1, 3)» may give them both conditions, or only the last.
  const [first = 0, second = 1] = texts.filter(hasWords).map(clausesIn);
  if (pieces[1]?.startsWith('(') && (isAfter ? first > second : hasWords(texts[0]))) return undefined;
  const [general, subject] = isAfter ? ['', ''] : partSubject(texts[0] ?? '', texts[1]);
  const scoped: Scoped[] = [];
  for (let at = 1; at < pieces.length; at += 2) {
    const [scope = '', text = ''] = [pieces[at], pieces[isAfter ? at - 1 : at + 1]];
    const named = (scoped.length > 0 ? scoped : earlier).filter((one) => !IS_REST.test(one.scope));
    const isCutOff = !hasWords(text) || (!isAfter && /^\s*[,;)]/.test(text));
    if (isCutOff || (IS_REST.test(scope) && named.length === 0)) return undefined;
    const stated =
      completed(text, (scoped.at(-1) ?? earlier.at(-1))?.text) ?? (FIGURE_FIRST.test(text) ? subject + text : text);
    scoped.push({ scope: scope.replace(/[()]/g, ''), text: stated, holds: holdsFor(scope, named) });
  }
  return { general, scoped };
}

const BRACKETED = new RegExp(String.raw` ?\((?:${FOR})?${VARIANT} ?№{0,2} ?${LIST}\)`, 'giu');

/** «Червячный редуктор (варианты 1–10)» over those very variants singles out none. */
export function withoutWholeScope(line: string, variants: () => number[]): string {
  const [scope, another] = line.match(BRACKETED) ?? [];
  return scope && !another && variants().every(holdsFor(scope, [])) ? line.replace(scope, '') : line;
}

/** Parts lines of text into what they say of every variant, and what of some. `picksRows` knows the table's columns. */
export function partByScope(lines: string[], picksRows?: (text: string) => boolean): Parted {
  const parted: Parted = { general: [], scoped: [], unclear: [] };
  let earlier: Scoped[] = [];
  for (const line of joinLists(lines)) {
    for (const sentence of [OF_SOME, DEPENDS, UNNAMED, OF_STUDENTS].some((one) => one.test(line)) || picksRows?.(line)
      ? sentencesOf(line)
      : [line]) {
      const read = picksRows?.(sentence) ? undefined : partSentence(sentence, earlier);
      if (read) {
        parted.general.push(read.general);
        parted.scoped.push(...read.scoped);
      } else parted.unclear.push(sentence);
      earlier = read?.scoped.length ? [...earlier, ...read.scoped] : [];
    }
  }
  return parted;
}
