// The words and signs by which a printed table is laid out. What a heading means is the text reader's matter.
import { type CellValue, cellText } from '../limits.js';

const says =
  (pattern: RegExp) =>
  (cell: CellValue | undefined): boolean =>
    typeof cell === 'string' && pattern.test(cellText(cell));

/** Stands over headings or variants, and adds nothing to them. */
export const isCaption = says(
  /^((исходные|дано|данные|параметры?|величин[аы]|показател[ьи]|наименовани[ея]|значени[яе]|обозначение|обозн\.?|ед\.|единиц[аы]|изм\.?|измерения|размерность|параметра|величины|варианты?|вариантов|вариантам|варианта|номера?|№|п\/п|по|для|given|input|data|parameters?|values?|quantity|symbol|units?|variants?)[\s,:/\\]*){1,8}$/i,
);
export const namesVariants = says(/^\D{0,30}(вар|var|шифр|№|no\b)\D{0,30}$/i);
export const namesDigit = says(/цифр.{0,30}(шифр|зач[её]т|номер|билет)|последн\p{L}+ цифр|digit of|last digit/iu);
/** Over the columns that students fill in. */
export const namesAnswers = says(
  /^(ответы?|результаты?|итоги|решение|расч[её]ты?(?= студент|$)|получен\p{L}*|найден\p{L}*|искомы\p{L}+|вычислен\p{L}*|рассчитан\p{L}*|(требуется |нужно )?(найти|определить|рассчитать|подобрать)|заполня\p{L}+|(работа|данные|выбор) (студент|обучающ|учащ)\p{L}*|(student'?s?'? )?(answers?|results?|solution|calculations?)|student'?s?'? work|calculated|to find)(?!\p{L})[\p{L} ():]{0,40}$/iu,
);
/** Of the speed that a student got; a variant gives the one that is allowed. */
export const namesDeviation = says(/^(?!.*(допус|не более|allow|permi)).*(отклонени|погрешност|deviation)/i);
/** What an instructor notes of a work or a student. */
export const namesMark = says(
  /оценк|балл|зач[её]т|дата|подпис|попытк|срок|телефон|аудитор|курс|phone|room|mark|grade|score|date/i,
);
export const namesDemand = says(/треб|необходим|задан|не (менее|ниже)|мин|required|least|min/i);
export const namesNotes = says(
  /^(примечани\p{L}|прим\.?|(доп\p{L}*\.?|особые|прочие) ?(услови|требовани|данн)\p{L}+|условия|особенности|notes?|remarks?)$/iu,
);
/** The official name over a document. It has no figures but a number of its own. */
export const isLetterhead = says(
  /^(министерство|федеральное|государственное|учреждение образования|высшего (профессионального )?образования|ministry of)[^\d;.:]*$/i,
);
/** The length of a class is no working day: «Лабораторная работа № 3 (4 часа)». */
export const withoutClassHours = (line: string): string =>
  line.replace(
    /(?<=(?:лабораторн|практическ|заняти|семинар)[^()]{0,120})\(\d{1,2} (?:ак\p{L}*\.? )?ч\p{L}*\.?\)/iu,
    '',
  );
export const namesGroup = says(/^(групп|group)/i);
export const isNamedVariant = says(/^(вар(иант)?|var(iant)?|в|№)\.?[\s№-]*\d+$/iu);
export const opensTask = says(/^(техническое |контрольное )?(задани[ея]|задача|task|assignment|problem)[\s№#]*\d/i);
export const opensTable = says(/^(таблица|табл\.|table)[\s№#]*\d/i);
export const isFootnote = says(/^([*¹²³]|примечани|прим\.|указани|notes?\b)/i);
const CONTINUATION =
  /^(?:(?:продолж|оконч)(?:ение|ание|\.) ?(?:табл\p{L}*\.?[\s№]*[\d.]*|(?=[\s.:]*$))|(?:табл|table).{0,20}?(?:продолжение|окончание|continued|cont\.)|continued(?: table[\s\d.]*)?)[\s.:)–—-]*/iu;
export const isContinuation = says(CONTINUATION);
/** What a line says besides that its table goes on. */
export const afterContinuation = (line: string): string => line.replace(CONTINUATION, '');
export const isTotal = says(/^(итого|всего|среднее|total|average)[\s:]*$/i);
export const isDitto = says(
  /^(то ?же( самое)?|тот же|та же|так ?же|ditto|same|do\.|[-–—\s]*(["«»“”„″〃]{1,2}|''|,,|\/\/|\|\||[Il]{2}(?=\s*[-–—]))[-–—\s]*)$/i,
);
/** «то же, реверсивный», «» двухступенчатый». A quote that is closed later is no ditto mark. */
export const isAmendedDitto = says(
  /^(?:(?:то ?же|тот же|та же|так же|ditto|same)(?!\p{L})|do\.|[-–—\s]*(?:["«»“”„″〃]{1,2}|''|,,|\/\/|\|\|)(?!.*["«»“”])).*[\p{L}\d]/iu,
);

const startsAsFigure = says(/^(?!1\/\p{L}|10[⁻^²³⁴]|\d-?[яйе] )[-+−(≈~<>≤≥']?\s?[.,]?[\d０-９]|^=./u);
export const isFigure = (cell: CellValue | undefined): boolean =>
  typeof cell === 'number' || cell instanceof Date || startsAsFigure(cell);
