// Finds a student's named figures and parts in a text, and takes them out of it.
import { once } from '../basics/index.js';
import { findMotorName } from '../designation/index.js';
import { designationsIn, finalChoice } from './corrections.js';
import {
  DRIVE_FIGURES,
  figureOf,
  fold,
  LOAD_FIGURES,
  numberOf,
  patternOf,
  REDUCER_FIGURES,
  shaftPattern,
  unitPattern,
} from './names.js';
import type { Work } from './types.js';

const NUMBER = '\\d+(?:[.,]\\d+)?';
const TIMES = '[·∙⋅*×]';
const ALONE = '(?<![\\p{L}\\d])';

/** What may stand before a result: «T2·Kэ = 400·1,1 = ». A spaced dash or slash before a name parts two figures. */
function working(): string {
  const figure = `${NUMBER}(?:Е-?\\d)?(?: ?${unitPattern()})?`;
  const operand = `\\(?(?:${figure}|\\p{L}[\\p{L}\\d]{0,8})\\)?`;
  const sign = `(?: ?${TIMES} ?|[/+-]| ?[/:+Х-] ?(?=[\\d(]))`;
  return `(?:(?:${operand}(?:${sign}${operand}){1,12}|${figure}) ?[=≈] ?){0,4}`;
}

/** A name of one letter needs its sign if it is a word too, as «к» is. A name in words may be followed by its `symbol`. */
const valued = (name: string, symbol = ''): RegExp =>
  new RegExp(
    `${ALONE}(${name})${symbol && `(?:,? ${symbol})?`}\\.?(?: ?[=:≈] ?| [-–—] | ${patternOf('equals')} |(?<=[\\p{L}\\d.]{2}|U) )${working()}(${NUMBER}(?:(?: ?${TIMES} ?|/)${NUMBER}){0,12}(?: ?${unitPattern()}(?![\\p{L}\\d]))?)`,
    'gu',
  );

export const workPatterns = once(() => ({
  opening: new RegExp(`${ALONE}${patternOf('work')}(?: ?:|(?= *\\n))`, 'u'),
  ofReducer: valued(patternOf(...REDUCER_FIGURES)),
  sharedFactor: valued(patternOf('sharedFactor'), patternOf('serviceFactor')),
  sharedRatio: valued(patternOf('sharedRatio', 'reducerRatio'), patternOf('sharedRatio', 'reducerRatio')),
  ofDrive: valued(`${patternOf(...DRIVE_FIGURES)}|${shaftPattern()}`),
  ofLoad: valued(patternOf(...LOAD_FIGURES)),
  parts: Object.entries({
    chain: `(?:${patternOf('chain')} )?(\\d?ПР[ -]?${NUMBER}(?:-${NUMBER})*)`,
    belt: `${patternOf('belt')} (\\p{L}(?:\\(\\p{L}\\))?-\\d+(?:,? \\d+ ?${patternOf('pieces')})?)`,
    coupling: `(?:${patternOf('coupling')}:? |(?=${patternOf('muvp')}))((?:${patternOf('elastic')} )?${patternOf('couplingKind', 'muvp', 'star')}[ -]?${NUMBER}(?:-${NUMBER})*)`,
    key: `${patternOf('key')}:? (\\d+ ?[Х×*] ?\\d+(?: ?[Х×*] ?\\d+)?)`,
  }).map(([figure, pattern]) => [figure, new RegExp(ALONE + pattern, 'dgu')] as const),
  motorFigures: new RegExp(
    `${ALONE}${patternOf('motor')}:? (${NUMBER} ?${unitPattern()}(?:,? \\d{3,4} ?${unitPattern()})?)`,
    'gu',
  ),
  plainRatio: valued(patternOf('sharedRatio')),
  claim: new RegExp(`${ALONE}${patternOf('claim')}`, 'u'),
  motorWord: new RegExp(`${patternOf('motor')}:? ?$`, 'u'),
}));

/** Takes the student's figures out of a text. */
export class Sieve {
  readonly work: Work = {};

  constructor(public text: string) {}

  private take(figure: string | undefined, value: string | number | undefined, start: number, end: number): void {
    if (!figure || value === undefined || (figure in this.work && figure !== 'key')) return;
    this.work[figure] = figure in this.work ? `${this.work[figure]}, ${value}` : value;
    this.blank(start, end);
  }

  private blank(start: number, end: number): void {
    this.text = this.text.slice(0, start) + ';'.padEnd(end - start) + this.text.slice(end);
  }

  figures(pattern: RegExp, from: number, as?: string): void {
    for (const { 0: all, 1: name = '', 2: value = '', index } of fold(this.text).matchAll(pattern))
      if (index >= from)
        this.take(
          as ?? figureOf(this.text.slice(index, index + name.length)),
          numberOf(value),
          index,
          index + all.length,
        );
  }

  /** Those that the student gave up stay before their choice, for the grade to name. */
  designation(): string {
    const all = designationsIn(this.text);
    const { chosen, discarded } = finalChoice(this.text, all);
    if (chosen) this.work.designation = [...discarded, chosen.name].join(' → ');
    for (const { start, end } of all) this.blank(start, end);
    return chosen?.name ?? '';
  }

  motor(from: number): void {
    const found = findMotorName(this.text.slice(from));
    if (!found) return;
    const [start, end] = [from + found.start, from + found.end];
    const word = workPatterns().motorWord.exec(fold(this.text.slice(0, start)));
    this.take('motor', this.text.slice(start, end), word?.index ?? start, end);
  }

  /** «двигатель 1,5 кВт, 1500 об/мин». */
  motorByFigures(from: number): void {
    for (const { 0: all, 1: figures = '', index } of fold(this.text).matchAll(workPatterns().motorFigures)) {
      const end = index + all.length;
      if (index >= from) this.take('motor', this.text.slice(end - figures.length, end), index, end);
    }
  }

  parts(from: number): void {
    for (const [figure, pattern] of workPatterns().parts) {
      const found = [...fold(this.text).matchAll(pattern)].filter(({ index }) => index >= from);
      for (const [i, { index, indices }] of found.entries()) {
        const [start = 0, end = 0] = indices?.[1] ?? [];
        const name = figure === 'coupling' && i === 0 && found.length > 1 ? 'inputCoupling' : figure;
        this.take(name, this.text.slice(start, end), index, end);
      }
    }
  }
}
