// A note that puts a column's figures on another shaft than its heading does.
import { normalize, partHeading, toWords } from '../../../core/text/index.js';
import { SheetError } from '../limits.js';
import { type Column, type Headings, isInput } from './header.js';
import { short } from './lists.js';

const LONGEST_LINE = 1000;
/** «Момент указан на входном валу», «мощность — на валу двигателя». */
const PLACED =
  /(?<=^|[.,;:(] ?)(\p{L}[\p{L}\d ]{0,40}?) (?:[-–—]|(?:указан|задан|дан|привед[её]н|относ[ия]тся|соответству[ею]т|is|are|given)\p{L}{0,2}(?: given)?) ((?:(?:на|для|к|on|at|for) )?[\p{L} ]{4,40})(?=$|[.,;)])/giu;

const argsOf = (text: string, role: string): string[] =>
  toWords(normalize(text)).flatMap(({ senses }) => senses.flatMap((one) => (one.role === role ? (one.arg ?? []) : [])));
const isOfInput = (text: string): boolean => argsOf(text, 'side').some((side) => side === 'in' || side === 'motor');
const OF_OUTPUT = /^(torque|power|speed|outputPower|outputSpeed|radialOutput)$/;
const keysOf = ({ select, drive }: Column): string[] => [...select.keys, ...drive.keys];

/** Refuses a table whose output's figures are said to be the input's. */
export function checkShafts(lines: string[], columns: Column[], headings: Headings): void {
  const own = columns.filter((column) => isInput(column) && !column.student);
  for (const [text, subject = '', place = ''] of lines.flatMap((line) => [
    ...line.slice(0, LONGEST_LINE).matchAll(PLACED),
  ])) {
    if (!isOfInput(place) || isOfInput(subject)) continue;
    const names = [subject, ...(argsOf(subject, 'noun').length > 0 ? subject.split(' ') : [])];
    const keys = names.flatMap((name) => keysOf(headings.of(name)));
    const named = own.filter(
      (column) => partHeading(column.heading).name === subject || keysOf(column).some((key) => keys.includes(key)),
    );
    const [column] = named;
    if (column && named.every((one) => keysOf(one).some((key) => OF_OUTPUT.test(key))))
      throw new SheetError('sheet-other-shaft', { text: short(text), column: short(column.heading) });
  }
}
