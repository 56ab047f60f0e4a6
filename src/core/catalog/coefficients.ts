import { once, roundCoefficient } from '../basics/index.js';
import type { Cell, Correction, Keys, Source } from '../explain/index.js';
import { CatalogError, parseData, positiveCell, readTable, textCells } from './table.js';

interface Leaf {
  value: number;
  corrections: Correction[];
}

interface Band {
  label: string;
  low: number;
  high: number;
  hasLow: boolean;
  hasHigh: boolean;
}

const holds = ({ low, high, hasLow, hasHigh }: Band, value: number): boolean =>
  (hasLow ? value >= low : value > low) && (hasHigh ? value <= high : value < high);

/** One axis. Its keys are names, intervals such as `(8;16]`, or points to interpolate between. */
interface Axis {
  name: string;
  names: Map<string, Node>;
  bands: { interval: Band; node: Node }[];
  points: { at: number; node: Node }[];
}
type Node = Axis | Leaf;

function band(key: string): Band | undefined {
  const [, open, from, to, close] = /^([[(])([\d.]+);([\d.]+|∞)([\])])$/.exec(key) ?? [];
  if (!open) return undefined;
  const low = Number(from);
  const high = to === '∞' ? Number.POSITIVE_INFINITY : Number(to);
  const [hasLow, hasHigh] = [open === '[', close === ']'];
  const labelled = (label: string): Band => ({ label, low, high, hasLow, hasHigh });
  if (to === '∞') return labelled(`${hasLow ? '≥' : '>'}${from}`);
  if (low === 0) return labelled(`${hasHigh ? '≤' : '<'}${to}`);
  return labelled(low === high ? `${from}` : `${from}–${to}`);
}

function grow(axes: string[], entries: { keys: string[]; leaf: Leaf }[], depth = 0): Node {
  const name = axes[depth];
  if (name === undefined) {
    if (!entries[0] || entries.length > 1)
      throw new CatalogError(`The cell ${entries[0]?.keys.join(' ')} is given twice`);
    return entries[0].leaf;
  }
  const axis: Axis = { name, names: new Map(), bands: [], points: [] };
  for (const key of new Set(entries.map((entry) => entry.keys[depth] ?? ''))) {
    const node = grow(
      axes,
      entries.filter((entry) => entry.keys[depth] === key),
      depth + 1,
    );
    const interval = band(key);
    if (interval) axis.bands.push({ interval, node });
    else if (Number.isFinite(Number(key))) axis.points.push({ at: Number(key), node });
    else axis.names.set(key, node);
  }
  axis.points.sort((a, b) => a.at - b.at);
  return axis;
}

interface Path {
  keys: Keys;
  interpolated: boolean;
  corrections: Correction[];
}

function walk(node: Node | undefined, at: Keys, path?: Path): number {
  if (!node) return Number.NaN;
  if ('value' in node) {
    if (path && node.corrections.length > 0) path.corrections.push(...node.corrections);
    return node.value;
  }
  const key = at[node.name] ?? '';
  if (typeof key === 'string') {
    if (path) path.keys[node.name] = key;
    return walk(node.names.get(key), at, path);
  }
  for (const { interval, node: next } of node.bands) {
    if (!holds(interval, key)) continue;
    if (path) path.keys[node.name] = interval.label;
    return walk(next, at, path);
  }
  const index = node.points.findIndex((point) => point.at >= key);
  const upper = node.points.at(index);
  const lower = index > 0 ? node.points[index - 1] : undefined;
  if (!upper) return Number.NaN;
  if (!lower || upper.at === key) {
    if (path) path.keys[node.name] = upper.at;
    return walk(upper.node, at, path);
  }
  if (path) {
    path.keys[node.name] = `${lower.at}…${upper.at}`;
    path.interpolated = true;
  }
  const share = (key - lower.at) / (upper.at - lower.at);
  return walk(lower.node, at, path) * (1 - share) + walk(upper.node, at, path) * share;
}

/** A table of coefficients under `catalog/methods/`, loaded on first use. */
export class Coefficients {
  private readonly load: () => { source: Source; root: Node; columns: string | undefined; least: number };

  constructor(private readonly path: string) {
    this.load = once(() => {
      const { source, about, header, rows } = readTable(`methods/${path}`, textCells);
      const firstValue = about.columns ? header.findIndex((name) => !/^[a-z]\w*$/i.test(name)) : header.length - 1;
      // When the columns are names too, the table has one key.
      const keyCount = firstValue < 0 ? 1 : firstValue;
      const axes = header.slice(0, keyCount);
      const entries = rows.flatMap(({ cells, corrections }) =>
        header.slice(keyCount).map((column) => ({
          keys: [...axes.map((axis) => cells[axis] ?? ''), column],
          leaf: {
            value: parseData(positiveCell, cells[column], `methods/${path}.tsv`),
            corrections: corrections.filter((correction) => correction.column === column),
          },
        })),
      );
      const root = grow(about.columns ? [...axes, about.columns] : axes, entries);
      return { source, columns: about.columns, root, least: Math.min(...entries.map(({ leaf }) => leaf.value)) };
    });
  }

  /** The coefficient, interpolated and rounded; past the first or last point, that point. Undefined outside every band. */
  find(at: Keys): number | undefined {
    const value = walk(this.load().root, at);
    return Number.isNaN(value) ? undefined : roundCoefficient(value);
  }

  /** As `find`, for a table that covers every valid input. */
  read(at: Keys): number {
    const value = this.find(at);
    if (value === undefined)
      throw new CatalogError(`catalog/methods/${this.path}.tsv has no cell ${JSON.stringify(at)}`);
    return value;
  }

  /** No reading of the table is smaller. */
  least(): number {
    return roundCoefficient(this.load().least);
  }

  source(): Source {
    return this.load().source;
  }

  /** The first axis's points, in rising order. */
  points(): number[] {
    const { root } = this.load();
    return 'points' in root ? root.points.map((point) => point.at) : [];
  }

  /** The cell that `read` uses. */
  cell(at: Keys): Cell {
    const { source, root, columns } = this.load();
    const path: Path = { keys: {}, interpolated: false, corrections: [] };
    walk(root, at, path);
    const row: Keys = {};
    const cell: Cell = { book: source.book, table: source.table, row };
    for (const axis in path.keys) {
      const key = path.keys[axis] ?? '';
      if (axis === columns) cell.column = { [axis]: key };
      else row[axis] = key;
    }
    if (path.interpolated) cell.interpolated = true;
    if (path.corrections.length > 0) cell.corrections = path.corrections;
    return cell;
  }
}
