import { posix } from 'node:path';
import { type CellValue, SheetError } from '../../limits.js';
import type { Budget } from '../budget.js';
import { type Grid, GridBuilder } from '../grid.js';
import type { Archive, Attribute } from './archive.js';
import { clock, percent, withUnit } from './typeset.js';
import { type Format, RichText, readFormats, readStrings } from './xlsx-shared.js';

/** Days from the start of Excel's calendar to 1970. */
const EPOCH = 25_569;
const DAY_MS = 86_400_000;

interface Shared {
  strings: string[];
  formats: Format[];
}

interface Cell {
  type?: string;
  style?: string;
  value: string;
  formula?: string;
}

const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** The row and column of "AB12", from 0. */
function placeOf(reference: string): [row: number, column: number] {
  let [at, column] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return [Number(reference.slice(at)) - 1, column - 1];
}

function cellValue({ type, style, value, formula }: Cell, { strings, formats }: Shared): CellValue {
  // A formula that no program has yet worked out is kept as its text, for the row to name.
  if (value === '') return formula !== undefined && type !== 'str' ? `=${formula}` : null;
  if (type === 's') return strings[Number(value)] ?? null;
  if (type === 'b') return isOn(value);
  const number = Number(value);
  if ((type && type !== 'n') || !Number.isFinite(number)) return value;
  const format = formats[Number(style ?? 0)];
  if (format === 'date' && Math.abs(number) < 1e6) return new Date(Math.round((number - EPOCH) * DAY_MS));
  if (format === 'time' && number >= 0) return clock(number);
  if (typeof format === 'object') return withUnit(number, format.unit);
  return format === 'percent' ? percent(number) : number;
}

function readSheet(archive: Archive, path: string, shared: Shared, grid: GridBuilder): void {
  let [row, column, isHidden, inside] = [-1, -1, false, ''];
  let cell: Cell = { value: '' };
  const inline = new RichText();
  const open = (name: string, attribute: Attribute): void => {
    inside = name;
    if (name === 'c') {
      const reference = attribute('r');
      column = reference ? placeOf(reference)[1] : column + 1;
      cell = { type: attribute('t'), style: attribute('s'), value: '' };
    } else if (name === 'f') cell.formula = '';
    else if (name === 'row') {
      [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      isHidden = isOn(attribute('hidden'));
    } else if (name === 'col' && isOn(attribute('hidden')))
      grid.hideColumns(Number(attribute('min')) - 1, Number(attribute('max')) - 1);
    else if (name === 'mergeCell') {
      const [from = '', to = from] = attribute('ref')?.split(':') ?? [];
      const [[top, left], [bottom, right]] = [placeOf(from), placeOf(to)];
      grid.merge({ top, left, bottom, right });
    } else inline.open(name, attribute);
  };
  archive.walk(path, {
    open,
    text(text) {
      if (inside === 'v') cell.value += text;
      else if (inside === 'f') cell.formula += text;
      else inline.text(text);
    },
    close(name) {
      inside = '';
      inline.close(name);
      if (name === 'is') cell.value = inline.take();
      else if (name === 'c') grid.put(row, column, cellValue(cell, shared));
      else if (name === 'row' && isHidden) grid.hideRow(row);
    },
  });
}

export function readXlsx(archive: Archive, budget: Budget): Grid[] {
  const links = new Map<string | undefined, { kind: string; path: string }>();
  archive.walk('xl/_rels/workbook.xml.rels', {
    open(_, attribute) {
      const path = posix.resolve('/xl', attribute('Target') ?? '').slice(1);
      links.set(attribute('Id'), { kind: posix.basename(attribute('Type') ?? ''), path });
    },
  });
  const pathOf = (kind: string): string => [...links.values()].find((link) => link.kind === kind)?.path ?? '';
  const shared = {
    strings: readStrings(archive, pathOf('sharedStrings'), budget),
    formats: readFormats(archive, pathOf('styles')),
  };
  const grids: Grid[] = [];
  archive.walk('xl/workbook.xml', {
    open(name, attribute) {
      if (name !== 'sheet') return;
      const link = links.get(attribute('id'));
      // A chart on a sheet of its own has no cells.
      if (link && link.kind !== 'worksheet') return;
      if (!link || !archive.has(link.path)) throw new SheetError('sheet-unreadable');
      const grid = new GridBuilder(budget);
      readSheet(archive, link.path, shared, grid);
      archive.walk(`${posix.dirname(link.path)}/_rels/${posix.basename(link.path)}.rels`, {
        open(_, related) {
          grid.hasAsides ||= posix.basename(related('Type') ?? '') === 'comments';
        },
      });
      grids.push(grid.finish(attribute('name'), /hidden/i.test(attribute('state') ?? '')));
    },
  });
  return grids;
}
