// OpenDocument: the sheets of an ODS, or the text and tables of an ODT.
import { type CellValue, isBlank, MOST_COLUMNS, tooWide } from '../../limits.js';
import type { Budget } from '../budget.js';
import { type Grid, GridBuilder } from '../grid.js';
import type { Archive, Attribute, Visitor } from './archive.js';
import { clock, percent, raised, shownUnit, withUnit } from './typeset.js';

interface Cell {
  /** Undefined where the text is the value. */
  value?: CellValue;
  formula?: string;
  column: number;
  repeats: number;
  across: number;
  down: number;
}

/** Their text is not the document's. */
const ASIDES = ['annotation', 'tracked-changes', 'note', 'shapes'];

const count = (text: string | undefined): number => Math.max(1, Number(text) || 1);
const isHidden = (attribute: Attribute): boolean => (attribute('visibility') ?? 'visible') !== 'visible';

function typedValue(attribute: Attribute): CellValue | undefined {
  if (attribute('calcext:value-type') === 'error') return undefined;
  const type = attribute('office:value-type');
  if (type === 'float' || type === 'currency') return Number(attribute('office:value'));
  if (type === 'percentage') return percent(Number(attribute('office:value')));
  if (type === 'boolean') return attribute('office:boolean-value') === 'true';
  const time = type === 'time' && /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(attribute('office:time-value') ?? '');
  if (time) return clock((Number(time[1]) + Number(time[2]) / 60 + Number(time[3]) / 3600) / 24);
  const date = type === 'date' ? new Date(`${attribute('office:date-value')?.slice(0, 10)}`) : undefined;
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

class Content implements Visitor {
  readonly grids: Grid[] = [];
  private readonly styles = { raised: new Set<string | undefined>(), hidden: new Set<string | undefined>() };
  private readonly spans: boolean[] = [];
  private grid: GridBuilder;
  private style?: string;
  private sheet = { name: '', isHidden: false };
  private row = { at: 0, repeats: 1, isHidden: false };
  private filled: Cell[] = [];
  private cell?: Cell;
  private column = 0;
  private written = '';
  private asides = 0;
  private paragraphs = 0;
  private inBody = false;
  private isDocument = false;

  constructor(private readonly budget: Budget) {
    this.grid = new GridBuilder(budget);
  }

  open = (name: string, attribute: Attribute): void => {
    if (ASIDES.includes(name)) this.asides++;
    if (name === 'annotation' || name === 'note') this.grid.hasAsides = true;
    if (this.asides > 0) return;
    if (name === 'table-cell' || name === 'covered-table-cell') {
      const repeats = count(attribute('number-columns-repeated'));
      const [across, down] = [count(attribute('number-columns-spanned')), count(attribute('number-rows-spanned'))];
      const formula = attribute('office:value-type') ? undefined : attribute('formula')?.replace(/^\w+:/, '');
      this.cell = { value: typedValue(attribute), formula, column: this.column, repeats, across, down };
      this.column += repeats;
    } else if (name === 'p' || name === 'h') {
      this.paragraphs++;
      // A formula that gave an empty text has been worked out.
      if (this.cell) this.cell.formula = undefined;
      if (this.written) this.written += '\n';
    } else if (name === 'table-row') {
      this.row = { at: this.row.at, repeats: count(attribute('number-rows-repeated')), isHidden: isHidden(attribute) };
      this.column = 0;
    } else if (name === 'table-column') {
      const first = this.column;
      this.column += count(attribute('number-columns-repeated'));
      if (isHidden(attribute)) this.grid.hideColumns(first, this.column - 1);
    } else if (name === 'table') {
      this.sheet = { name: attribute('name') ?? '', isHidden: this.styles.hidden.has(attribute('style-name')) };
      this.column = 0;
    } else if (name === 'span') this.spans.push(this.styles.raised.has(attribute('style-name')));
    else if (name === 's' || name === 'tab' || name === 'line-break') this.text(' ');
    else if (name === 'body') this.inBody = true;
    // A number's style has a `text` too.
    else if (name === 'text' && this.inBody) this.isDocument = true;
    else this.noteStyle(name, attribute);
  };

  private noteStyle(name: string, attribute: Attribute): void {
    if (name === 'style') this.style = attribute('name');
    else if (name === 'table-properties' && attribute('display') === 'false') this.styles.hidden.add(this.style);
    else if (name === 'text-properties' && /^(super|[1-9])/.test(attribute('text-position') ?? ''))
      this.styles.raised.add(this.style);
  }

  text = (text: string): void => {
    if (this.asides === 0 && this.paragraphs > 0) this.written += this.spans.includes(true) ? raised(text) : text;
  };

  close = (name: string): void => {
    if (ASIDES.includes(name)) this.asides--;
    else if (this.asides > 0) return;
    if (name === 'table-cell' || name === 'covered-table-cell') this.endCell();
    else if (name === 'p' || name === 'h') {
      if (--this.paragraphs > 0 || this.cell) return;
      this.grid.put(this.row.at++, 0, this.written);
      this.written = '';
    } else if (name === 'span') this.spans.pop();
    else if (name === 'table-row') this.endRow();
    else if (name === 'table' && this.isDocument) this.row.at++;
    else if (name === 'text' && this.isDocument) this.grids.push(this.grid.finish());
    else if (name === 'table') {
      this.grids.push(this.grid.finish(this.sheet.name, this.sheet.isHidden));
      [this.grid, this.row.at] = [new GridBuilder(this.budget), 0];
    }
  };

  private endCell(): void {
    const { cell, written } = this;
    [this.cell, this.written] = [undefined, ''];
    const typed = cell?.value;
    const unit = typeof typed === 'number' && shownUnit(/\d ?(\p{L}.*)$/u.exec(written.slice(0, 60))?.[1]);
    const value = unit ? withUnit(Number(typed), unit) : (typed ?? (written || cell?.formula));
    if (!cell || isBlank(value)) return;
    if (cell.column + cell.repeats > MOST_COLUMNS) throw tooWide();
    this.filled.push({ ...cell, value });
  }

  private endRow(): void {
    const { grid, filled, row } = this;
    for (let top = row.at; filled.length > 0 && top < row.at + row.repeats; top++) {
      for (const { value = null, column: left, repeats, across, down } of filled) {
        for (let i = 0; i < repeats; i++) grid.put(top, left + i, value);
        if (across > 1 || down > 1) grid.merge({ top, left, bottom: top + down - 1, right: left + across - 1 });
      }
      if (row.isHidden) grid.hideRow(top);
    }
    row.at += row.repeats;
    this.filled = [];
  }
}

export function readOds(archive: Archive, budget: Budget): Grid[] {
  const content = new Content(budget);
  archive.walk('content.xml', content);
  return content.grids;
}
