// Stage 5: what the text around a table says of all its variants.
import type { Notice } from '../../../core/explain/index.js';
import { DRIVE_KEYS, type Value, type Values } from '../../../core/request/index.js';
import { overlay, readConditions, type Stated } from '../../../core/text/index.js';
import type { Budget } from './budget.js';
import type { Footnote } from './footnotes.js';
import type { Column } from './header.js';
import { isLetterhead, withoutClassHours } from './phrases.js';
import { findScheme, type Source } from './schemes.js';
import { partByScope } from './scopes.js';

export interface Conditions {
  select: Stated;
  drive: Stated;
  /** It gives a scheme, or another input that only a drive has. */
  isDrive: boolean;
}

export interface Title {
  general: Conditions;
  /** What it says of some variants only. */
  scoped: { scope: string; text: string; conditions: Conditions }[];
  /** Conditions for variants that could not be told, which hold for none. */
  unclear: string[];
  /** All that holds for a row of these variants, with these footnote marks. `split` is a scope that names only some of them. */
  of: (variants: number[], marks: string[], scheme?: Value) => { conditions: Conditions; split?: string };
  /** What the general text says to a row with this scheme. */
  under: (scheme: Value) => Stated;
}

/** It says which of a cell's figures to take, and so bears on the task with no figure of its own. */
const OF_FIGURES = /в скобках|в числителе|в знаменателе|in (?:brackets|parentheses)/i;
const OF_SELECTION = /^(inputSpeed|ratio|motor\.)/;

/** A clause up to its figure and that figure's unit, or else its first two words. */
const PICKS =
  /(?<!\p{L})(?:при|для|где|at|for|where) (?:((?:\p{L}{1,20} ){0,2}\p{L}[\p{L}\d]{0,20}(?: ?= ?| )\d+(?:[.,]\d+)?(?: ?[^\s,;.]{1,6}(?![^\s,;.]))?)|(\p{L}+(?: \p{L}+)?))/giu;

const LOADS = ['torque', 'outputPower'];

/** In characters of a title. */
const SCOPE_COST = 100;

/** The input that a note is about. */
export const fieldOf = ({ code, field }: Notice): string => (code === 'load-from-machine' ? 'load' : `${field}`);

const NOTHING: Stated = { values: {}, parts: [], errors: [], notes: [], unread: [] };

const override = (wide: Stated, near: Stated): Stated => ({
  ...overlay(wide, near),
  errors: [...wide.errors, ...near.errors],
  notes: [...wide.notes.filter((note) => !(fieldOf(note) in near.values)), ...near.notes],
  unread: [...wide.unread, ...near.unread],
});

const SHOCKS = /^(?:(?:нагрузка|работа) (?:- )?)?с толчками$/i;

/** Shocks of no stated strength are moderate, as in a cell. */
function withShocks(stated: Stated): Stated {
  const text = stated.unread.find((one) => SHOCKS.test(one));
  if (!text || 'load' in stated.values) return stated;
  return {
    ...stated,
    values: { ...stated.values, load: 'moderate' },
    notes: [...stated.notes, { code: 'title-load', field: 'load', text }],
    unread: stated.unread.filter((one) => one !== text),
  };
}

/** Reads the titles of one file. Many tables may share one, which is read once. */
export class Titles {
  private readonly known = new Map<string, Stated>();

  constructor(private readonly budget: Budget) {}

  private stated(lines: string[], kind?: 'select' | 'drive', rest: Values = {}, keepsScheme = false): Stated {
    const text = lines.join(';\n');
    if (!text) return NOTHING;
    const id = `${kind} ${keepsScheme} ${JSON.stringify(rest)} ${text}`;
    const known = this.known.get(id);
    if (known) return known;
    if (!kind) this.budget.spend('titles', text.length);
    const stated = withShocks(readConditions(text, kind, rest, keepsScheme));
    this.known.set(id, stated);
    return stated;
  }

  /** A note's «u цепной передачи» is of the chain in the scheme, wherever that is given. `own` is a row's scheme. */
  private ofDrive(layers: string[][], around: string[][], own?: Value): Stated {
    const find = (all: string[][]): Source | undefined =>
      findScheme(all, (lines, known) => this.stated(lines, 'drive', known));
    const source: Source | undefined = own ? { values: { scheme: own }, notes: [] } : find([...around, ...layers]);
    const scheme = source?.values.scheme;
    if (!scheme) return layers.map((lines) => this.stated(lines, 'drive')).reduce(override, NOTHING);
    const stated = layers.map((lines) => this.stated(lines, 'drive', { scheme }, true)).reduce(override, NOTHING);
    if (source.errors)
      return {
        ...stated,
        values: { ...source.values, ...stated.values },
        errors: [...source.errors, ...stated.errors],
      };
    if (find(around)?.values.scheme === scheme && !find(layers)) return stated;
    return { ...stated, values: { ...source.values, ...stated.values }, notes: [...source.notes, ...stated.notes] };
  }

  /** Beside a column of loads, a motor's power is not the load. A torque of 0 stands for the column, and cannot be changed. */
  private besideLoad(lines: string[]): Stated {
    const stated = this.stated(lines, 'select', { torque: 0 });
    const errors = stated.errors.filter((error) => error.field !== 'torque' || error.value !== 0);
    if (errors.length === stated.errors.length) return stated;
    return { ...stated, errors, unread: [...stated.unread, ...this.stated(lines, 'select').unread] };
  }

  private conditions(layers: string[][], columns: Column[], around: string[][] = [], scheme?: Value): Conditions {
    const hasLoad = columns.some(({ select, student }) => !student && LOADS.includes(select.keys[0] ?? ''));
    const select = layers
      .map((lines) => (hasLoad ? this.besideLoad(lines) : this.stated(lines, 'select')))
      .reduce(override, NOTHING);
    const drive = this.ofDrive(layers, around, scheme);
    // «Муфта, редуктор, муфта» suits a selection too, but only one that has a speed or a ratio to start from.
    const inputs = [...Object.keys(select.values), ...columns.flatMap((column) => column.select.keys)];
    const isDrive =
      layers.some((lines) => Object.keys(this.stated(lines).values).some((key) => DRIVE_KEYS.includes(key))) ||
      (`${drive.values.scheme}`.includes('coupling') && !inputs.some((key) => OF_SELECTION.test(key)));
    return { select, drive, isDrive };
  }

  private statesAny(text: string): boolean {
    const { values, parts, errors, unread } = this.stated([text]);
    return Object.keys(values).length + parts.length + errors.length + unread.length > 0;
  }

  /** «При n2 = 30 …», «для червячных редукторов …»: it tells variants by what a column of theirs holds. */
  private picksRows(text: string, columns: Column[]): boolean {
    const own = columns.flatMap(({ select, drive, student }) => (student ? [] : [...select.keys, ...drive.keys]));
    return [...text.matchAll(PICKS)].some(([, figure, words]) => {
      const { values, parts, notes } = this.stated([figure ?? words ?? '']);
      const keys = [...Object.keys(values), ...parts.map(({ slot }) => `part.${slot}`)];
      return keys.some((key) => key !== 'scheme' && own.includes(key) && !notes.some((note) => fieldOf(note) === key));
    });
  }

  /** A sheet may be named for its type of reducer. Any other name is no condition, and one with figures is a code. */
  private ofSheet(name = ''): string[] {
    const { values, parts } = this.stated([/\d/.test(name) ? '' : name]);
    return Object.keys(values).length + parts.length > 0 ? [name] : [];
  }

  /** The inputs that a text gives, if it is a drive's. It can be asked before the columns are settled. */
  driveKeys(titles: string[][]): string[] {
    const keys = titles.flatMap((lines) => Object.keys(this.stated(partByScope(lines).general).values));
    return keys.some((key) => DRIVE_KEYS.includes(key)) ? keys : [];
  }

  read(sheet: string | undefined, titles: string[][], columns: Column[], footnotes: Footnote[]): Title {
    const parted = [this.ofSheet(sheet), columns.flatMap(({ condition }) => condition ?? []), ...titles].map((lines) =>
      partByScope(lines.filter((line) => !isLetterhead(line)).map(withoutClassHours), (text) =>
        this.picksRows(text, columns),
      ),
    );
    const layers = parted.map(({ general }) => general);
    const scoped = parted.flatMap((one) => one.scoped);
    const general = this.conditions(layers, columns);
    this.budget.spend('titles', (scoped.length + footnotes.length) * SCOPE_COST);
    const known = new Map<string, Conditions>();
    const withTexts = (texts: string[][], scheme?: Value): Conditions => {
      if (texts.length === 0 && !scheme) return general;
      const id = JSON.stringify([scheme, texts]);
      if (!known.has(id) && scheme) this.budget.spend('titles', `${layers}`.length);
      const conditions = known.get(id) ?? this.conditions([...layers, ...texts], columns, [], scheme);
      known.set(id, conditions);
      return conditions;
    };
    return {
      general,
      under: (scheme) => withTexts([], scheme).drive,
      scoped: [...scoped, ...footnotes].map(({ scope, text }) => ({
        scope,
        text,
        conditions: this.conditions([[text]], columns, layers),
      })),
      unclear: parted.flatMap(({ unclear }) => unclear).filter((text) => OF_FIGURES.test(text) || this.statesAny(text)),
      of: (variants, marks, scheme) => {
        const own = scoped.filter(({ holds }) => variants.some(holds));
        const texts = [...own, ...footnotes.filter(({ mark }) => marks.includes(mark))].map(({ text }) => [text]);
        this.budget.spend('steps', 10 * texts.length + scoped.length * variants.length + footnotes.length);
        return {
          conditions: withTexts(texts, scheme),
          split: own.find(({ holds }) => !variants.every(holds))?.scope,
        };
      },
    };
  }
}
