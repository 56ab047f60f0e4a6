// A remark on a student's work in words: what is wrong, where to look, and what is right.

import { decodeDesignation } from '../core/designation/index.js';
import { type Notice, unitOf } from '../core/explain/index.js';
import { type Grade, isOfFigure, REMARK_OUTCOMES, type Remark, UNKNOWN_FIGURE } from '../core/grading/index.js';
import type { Value } from '../core/request/index.js';
import { checkName, comparison } from './checks.js';
import { echo, inputName, valueText } from './inputs.js';
import { unmarked } from './markup.js';
import { noticeText } from './notices.js';
import { cellReasons, formulaText, sourceText, symbolText } from './symbols.js';
import { uncapitalize, type Words } from './words.js';

const UNITS: Record<string, string> = {
  designTorque: 'N·m',
  requiredPower: 'kW',
  motorPower: 'kW',
  drivenPower: 'kW',
  drivenSpeed: unitOf('n_1'),
  drivenAngular: unitOf('w_1'),
  drivenTorque: 'N·m',
};
const isShaft = (figure: string): boolean => /^[nwPT]_\d$/.test(figure);
const unitOfFigure = (figure: string): string => (isShaft(figure) ? unitOf(figure) : (UNITS[figure] ?? ''));

export function figureName(w: Words, figure: string, symbol?: string): string {
  if (figure.startsWith(UNKNOWN_FIGURE))
    return w.t('card-quote', { text: unmarked(figure.slice(UNKNOWN_FIGURE.length)) });
  if (symbol || isShaft(figure) || figure.startsWith('factors.'))
    return symbolText(w, symbol ?? figure.replace('factors.', ''));
  return w.t(`figure-${figure}`);
}

/** A step by its name; a factor or a shaft's figure, by its symbol too. */
export function stepName(w: Words, { step, figure, symbol }: Remark): string {
  const name = w.t(`step-${step}`);
  return step === 'factors' ? w.t('step-factor', { symbol: figureName(w, figure, symbol) }) : name;
}

function conditionArgs(w: Words, { key, value, own }: NonNullable<Remark['condition']>): Record<string, string> {
  const isCode = key.startsWith('design.');
  const worded = (one: Value): string => (isCode ? valueText(w, key, one) : echo(w, key, one));
  return {
    field: uncapitalize(inputName(w, key)),
    demanded: worded(value),
    own: own === undefined || typeof own === 'boolean' ? '—' : worded(own),
  };
}

function reasonText(w: Words, [reason]: Notice[]): string {
  if (!reason) return w.t('remark-reason-none');
  return w.find(`remark-reason-${reason.code}`) ?? uncapitalize(noticeText(w, reason)).replace(/\.$/, '');
}

function messageOf({ code, step, source, reasons, condition, designated, isFirst }: Remark): string {
  if (code === 'departs' && designated) return 'two-ratios';
  if (code === 'departs' && step === 'motor') return 'departs-motor';
  if (code === 'departs')
    return `departs-${source ? 'table' : step === 'efficiency' ? 'range' : isFirst || step === 'load' ? 'task' : 'formula'}`;
  if (code === 'other-type' && (condition?.own === undefined || typeof condition.own === 'boolean'))
    return 'other-kind';
  return code === 'other-ratio' && reasons?.length ? 'no-such-ratio' : code;
}

/** A chain with its sprocket, or a belt with its pulley. */
const onWheel = (w: Words, part: string, { wheel }: Remark, whose: 'own' | 'better'): string =>
  wheel ? w.t('remark-on-wheel', { part, symbol: symbolText(w, wheel.symbol), value: w.exact(wheel[whose]) }) : part;

/** What is wrong, with the student's own unit and figures and without the right answer. */
export function faultText(w: Words, remark: Remark): string {
  const { figure, symbol, given = '', expected = 0, actual = 0, checks = [], reasons = [], condition } = remark;
  const written =
    typeof given === 'number' ? w.withUnit(w.exact(given), unitOfFigure(figure)) : unmarked(given).slice(0, 60);
  return w.t(`remark-${messageOf(remark)}`, {
    figure: figureName(w, figure, symbol),
    given: onWheel(w, written, remark, 'own'),
    designated: w.exact(remark.designated ?? 0),
    size: (figure === 'designation' && decodeDesignation(`${given}`).size) || written,
    expected: w.num(expected),
    actual: w.num(actual, remark.step === 'parts' ? 3 : 4),
    checks: checks.map((check) => `${uncapitalize(checkName(w, check.id))} ${comparison(w, check)}`).join(', '),
    reason: reasonText(w, reasons),
    ...(condition && conditionArgs(w, condition)),
  });
}

/** The right value, or the values that would do. Undefined if the fault says all there is. */
export function rightText(w: Words, remark: Remark): string | undefined {
  const { code, figure, expected, range, choices, better, designated } = remark;
  // Either of the two ratios may be the one that was meant.
  if (code === 'departs' && designated) return undefined;
  const unit = unitOfFigure(figure);
  if (code === 'belts-few') return w.t('right-least', { value: `${expected}` });
  if (code === 'belts-many') return w.t('right-enough', { value: `${expected}` });
  if (range) return w.t('right-range', { low: w.num(range[0]), high: w.withUnit(w.num(range[1]), unit) });
  if (choices) {
    const list = choices.map((one) => w.exact(one)).join(` ${w.t('card-or')} `);
    return list ? w.t('right-value', { value: list }) : w.t('right-no-ratio');
  }
  // A coupling's size is its torque.
  if (better && /coupling$/i.test(figure)) return w.t('right-coupling', { value: better });
  if (better)
    return w.t(REMARK_OUTCOMES[code] === 'oversized' ? 'right-enough' : 'right-choice', {
      value: onWheel(w, better, remark, 'better'),
    });
  return isOfFigure(code) && expected !== undefined
    ? w.t('right-value', { value: w.withUnit(w.num(expected, 4), unit) })
    : undefined;
}

/** The table or the formula to go back to. */
export function hintText(w: Words, { step, figure, symbol, source, formula }: Remark): string {
  if (source)
    return w.t('hint-table', {
      source: [sourceText(w, source), cellReasons(w, source).join(', ')].filter(Boolean).join(': '),
    });
  if (step === 'motor' && isShaft(figure)) return w.t('hint-motor-speed');
  if (!formula) return w.t(`hint-${step}`);
  const text = w.t('hint-formula', {
    figure: figureName(w, figure, symbol),
    formula: formulaText(w, formula, (name) => symbolText(w, name)),
  });
  return step === 'efficiency' ? `${text} ${w.t('hint-efficiency')}` : text;
}

/** A whole remark, as an instructor would write it in the margin. */
export function remarkText(w: Words, remark: Remark): string {
  const text = [faultText(w, remark), rightText(w, remark)].filter(Boolean).join('; ');
  const cited = remark.source ? `${text} (${sourceText(w, remark.source)})` : text;
  return remark.follows ? w.t('remark-follows', { remark: cited }) : `${cited}.`;
}

/** What in the work was not graded. */
export function uncheckedText(w: Words, { unchecked, corrected, undecided, beltTable }: Grade): string | undefined {
  const list = unchecked
    .filter((one) => !(undecided && one === 'designation'))
    .filter((one) => !(beltTable && ['belt', 'beltPulley', 'beltCount'].includes(one)))
    .map((one) => figureName(w, one))
    .join(', ');
  const lines = [
    corrected &&
      w.t('grade-corrected', { graded: unmarked(corrected.graded), list: unmarked(corrected.discarded.join(', ')) }),
    undecided && w.t('grade-undecided', { list: unmarked(undecided.join(', ')) }),
    beltTable && w.t('grade-belt-table', { section: beltTable.section, least: w.exact(beltTable.least) }),
    list && w.t('grade-unchecked', { list }),
  ];
  return lines.filter(Boolean).join(' ') || undefined;
}
