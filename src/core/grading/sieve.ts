// Finds a student's named figures and parts in a text, and takes them out of it.
import { once } from '../basics/index.js';
import { designationsIn, finalChoice, motorsIn, type Named } from './corrections.js';
import { ratingAfter } from './motor.js';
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
const LONGEST_REJECTION = 40;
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
  limit: new RegExp(`^ ?[<≤‹⩽]=? ?${NUMBER}(?: ?${unitPattern()}(?![\\p{L}\\d]))?`, 'u'),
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
    const folded = fold(this.text);
    for (const { 0: all, 1: name = '', 2: value = '', index } of folded.matchAll(pattern)) {
      if (index < from) continue;
      const figure = as ?? figureOf(this.text.slice(index, index + name.length));
      const end = index + all.length;
      // «T2рэ = 420 < 700» goes on with the unit's rating, which is checked by the tables.
      const rating = figure === 'designTorque' ? workPatterns().limit.exec(folded.slice(end))?.[0] : undefined;
      this.take(figure, numberOf(value), index, end + (rating?.length ?? 0));
    }
  }

  /** `answer` reads as the text does: as a choice with what was given up for it, or as none. */
  private choose(all: Named[]): { chosen?: Named; answer: string } {
    const { chosen, discarded } = finalChoice(this.text, all);
    if (chosen) return { chosen, answer: [...discarded, chosen.name].join(' → ') };
    const [first, last] = [all[0], all.at(-1)];
    const rejection = first && last && this.text.slice(first.start, last.end + LONGEST_REJECTION);
    return { answer: discarded.length === 1 && rejection ? rejection : discarded.join(', ') };
  }

  /** Those that the student gave up stay before their choice, for the grade to name. */
  designation(from = 0): string {
    const all = designationsIn(this.text);
    const own = all.filter(({ start }) => start >= from);
    const named = own.length > 0 ? own : all;
    const { chosen, answer } = this.choose(named);
    if (answer) this.work.designation = answer;
    for (const { start, end } of all) this.blank(start, end);
    return chosen?.name ?? '';
  }

  motor(from: number): void {
    const all = motorsIn(this.text).filter(({ start }) => start >= from);
    const { answer } = this.choose(all);
    if (answer) this.work.motor = answer;
    for (const { name, start, end } of all) {
      const word = workPatterns().motorWord.exec(fold(this.text.slice(0, start)));
      this.blank(word?.index ?? start, end + ratingAfter(name, this.text.slice(end)));
    }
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
      const all = found.map(({ index, indices }) => {
        const [start = 0, end = 0] = indices?.[1] ?? [];
        return { name: this.text.slice(start, end), start: index, end };
      });
      const { chosen, discarded } = finalChoice(this.text, all);
      // A drive may have two couplings, and several keys.
      const areMany =
        figure === 'key' || (figure === 'coupling' && all.length > 1 && !(chosen && discarded.length > 0));
      // What is not taken stays in the text, to be quoted.
      for (const [i, { name, start, end }] of (areMany ? all : chosen ? [chosen] : []).entries())
        this.take(figure === 'coupling' && areMany && i === 0 ? 'inputCoupling' : figure, name, start, end);
    }
  }
}
