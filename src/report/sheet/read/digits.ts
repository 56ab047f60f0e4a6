// Stage 2b: tables that each give a part of a task by one digit of a student's code, put together.

import { type CellValue, cellText, isBlank, SheetError } from '../limits.js';
import type { Block } from './blocks.js';
import type { Title } from './conditions.js';
import type { Grid } from './grid.js';
import { type Headings, isInput, scoreOf } from './header.js';
import { namesDigit, opensTask } from './phrases.js';
import { spansOf } from './scopes.js';
import { checkEven, tidy, withoutDitto } from './tidy.js';

export interface Found {
  grid: Grid;
  block: Block;
}

/** A digit's names, by its place from the end. */
const PLACES = [
  /(?<!пред)последн(яя|ей|юю)|(?<!(to|but one|second|third)[ -])last digit(?! but)/iu,
  /предпоследн|втор\p{L}+ (цифр\p{L}* )?(с|от) конца|penultimate|(second|next)[ -](to[ -])?last|last digit but one/iu,
  /треть\p{L}+ (цифр\p{L}* )?(с|от) конца|third[ -](to[ -])?last/iu,
];

const placesIn = (text: string): number[] => PLACES.flatMap((pattern, place) => (pattern.test(text) ? [place] : []));

/** Some columns of a table, with the one that holds their digits. `name` says which digit that is. */
interface Part {
  name: string;
  digits: number;
  columns: number[];
}

/** An input goes by the digit that its group of columns names; or by the nearest column of digits before it, or else the title. */
function partsOf({ columns, titles }: Block): Part[] {
  const title = titles.slice(1).flat().filter(namesDigit).join(' ');
  const parts: Part[] = [];
  for (const [i, column] of columns.entries()) {
    if (!isInput(column)) continue;
    const named = columns.findLastIndex(({ heading }, at) => at < i && namesDigit(heading));
    const digits = named < 0 ? columns.findIndex(({ select }) => select.keys[0] === 'who') : named;
    const name =
      columns.findLast(({ digit }, at) => digit && at > named && at <= i)?.digit ??
      [columns[named]?.heading, title].find((text) => text && placesIn(text).length === 1) ??
      columns[named]?.heading;
    if (!name) return [];
    const part = parts.find((one) => one.name === name && one.digits === digits);
    if (part) part.columns.push(i);
    else parts.push({ name, digits, columns: [i] });
  }
  return parts;
}

const refusal = (why: 'place' | 'digits' | 'notes'): SheetError => new SheetError('sheet-by-digits', { why });

/** A part's cells for each digit. A row may serve several, as «1, 6» does, and 10 stands for 0. */
function byDigit({ grid, block }: Found, part: Part): Map<number, CellValue[]> {
  checkEven(grid, block);
  if (tidy(grid, block).overlong.size > 0) throw refusal('digits');
  const found = new Map<number, CellValue[]>();
  for (const row of withoutDitto(block.rows)) {
    const cells = part.columns.map((i) => row[i] ?? null);
    const spans = spansOf(cellText(row[part.digits]).slice(0, 40));
    if (spans.length === 0 && !cells.every(isBlank)) throw refusal('digits');
    for (const [from, to] of spans)
      for (let digit = from; digit <= (to === 0 && from > 0 ? 10 : to); digit++) {
        if (digit > 10 || found.has(digit % 10)) throw refusal('digits');
        found.set(digit % 10, cells);
      }
  }
  return found;
}

function combine(group: [Found, ...Found[]], headings: Headings): Found {
  const parts = group.flatMap((found) =>
    partsOf(found.block).map((part) => {
      const [place, other] = placesIn(part.name);
      if (place === undefined || other !== undefined) throw refusal('place');
      return { place, cells: byDigit(found, part), columns: part.columns.flatMap((i) => found.block.columns[i] ?? []) };
    }),
  );
  const length = Math.max(...parts.map(({ place }) => place)) + 1;
  const rows = Array.from({ length: 10 ** length }, (_, code) => code).flatMap((code) => {
    const picked = parts.map(({ place, cells }) => cells.get(Math.floor(code / 10 ** place) % 10));
    return picked.every((cells) => cells !== undefined) ? [[`${code}`.padStart(length, '0'), ...picked.flat()]] : [];
  });
  const columns = [headings.ofVariants(), ...parts.flatMap((part) => part.columns)];
  const titles = [0, 1, 2].map((layer) => [...new Set(group.flatMap(({ block }) => block.titles[layer] ?? []))]);
  return { grid: group[0].grid, block: { titles, columns, rows, score: scoreOf(columns), lines: [], isByCode: true } };
}

/** A table goes on with the task before it if it gives only other inputs, and opens no task of its own. */
function goesOn(group: Found[], { block }: Found): boolean {
  const blocks = [...group.map((found) => found.block), block];
  const total = blocks.reduce((sum, { score }) => sum + score, 0);
  const task = ({ titles }: Block): string | undefined => titles[1]?.find(opensTask);
  return (
    blocks.every((one) => partsOf(one).length > 0) &&
    blocks.every((one) => !task(block) || task(one) === task(block)) &&
    scoreOf(blocks.flatMap(({ columns }) => columns)) === total
  );
}

export function combineByDigits(all: Found[], headings: Headings): Found[] {
  const groups: [Found, ...Found[]][] = [];
  for (const found of all) {
    const last = groups.at(-1);
    if (last && goesOn(last, found)) last.push(found);
    else groups.push([found]);
  }
  return groups.flatMap((group) => {
    const names = group.flatMap(({ block }) => partsOf(block).map(({ name }) => name));
    const isSplit = names.length > 1 && (group.length > 1 || new Set(names).size > 1);
    return isSplit ? [combine(group, headings)] : group;
  });
}

/** A note for «вариант 3» names a row of one table, which a code does not tell. */
export function checkScopes({ isByCode }: Block, { scoped }: Title): void {
  if (isByCode && scoped.length > 0) throw refusal('notes');
}

/** Its text tells of two digits, so a row may be no whole variant. */
export const mayBeByDigits = ({ isByCode, titles, columns }: Block): boolean =>
  !isByCode &&
  placesIn([...titles.flat(), ...columns.map(({ heading }) => heading)].filter(namesDigit).join(' ')).length > 1;
