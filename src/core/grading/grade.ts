import { decodeDesignation } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import type { CheckId } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { type Candidate, checkFor, hasCloseRatio, isSmaller } from '../selection/index.js';
import { type Result, solve } from '../solve/index.js';

export interface Grade {
  /** Absent when the student gave figures but no designation. */
  verdict?: 'right' | 'oversized' | 'wrong-ratio' | 'fails' | 'unreadable';
  /** The checks that the student's unit fails. */
  failed?: CheckId[];
  /** The right size and ratio in the student's series. */
  size?: string;
  ratio?: number;
  reasons?: Notice[];
  /** The first of the student's figures that is not the tables'. */
  departure?: { figure: string; given: string | number; expected: number };
}

/** Room for rounding by hand: half a unit of a factor's last place, and one per cent of a product. */
const FACTOR_TOLERANCE = 0.0051;
const PRODUCT_TOLERANCE = 0.01;

function firstDeparture(student: Record<string, string | number>, unit: Candidate): Grade['departure'] {
  const figures: [string, number, number][] = [
    ...Object.entries(unit.factors).map(([key, value]): [string, number, number] => [
      `factors.${key}`,
      value,
      FACTOR_TOLERANCE,
    ]),
    ['serviceFactor', unit.serviceFactor, PRODUCT_TOLERANCE * unit.serviceFactor],
    ['designTorque', unit.designTorque, PRODUCT_TOLERANCE * unit.designTorque],
  ];
  for (const [figure, expected, tolerance] of figures) {
    const given = student[figure];
    if (given !== undefined && !(Math.abs(Number(given) - expected) <= tolerance)) return { figure, given, expected };
  }
  return undefined;
}

/** The duty on the student's unit. In a drive it follows from their series, and their ratio if the variant leaves it open. */
function dutyFor(result: Result, designation: string): SelectRequest | undefined {
  if (result.kind !== 'drive') return 'request' in result.answer ? result.answer.request : undefined;
  const { series, ratio } = decodeDesignation(designation);
  const values = { ...(series && { series }), ...(ratio && { ratio }), ...result.task.values };
  for (const { kind, answer } of [solve({ kind: 'drive', values }), result]) {
    if (kind === 'drive' && 'selection' in answer && answer.selection) return answer.selection.request;
  }
  return undefined;
}

/** Grades a student's designation and figures against a solved variant. Any series that the variant allows may be right. */
export function grade(
  result: Result,
  key: Candidate | undefined,
  student: Record<string, string | number>,
): Grade | undefined {
  const designation = student.designation?.toString();
  const duty = designation && dutyFor(result, designation);
  const answer = duty ? checkFor({ ...duty, designation }) : undefined;
  const checked = answer?.status === 'pass' || answer?.status === 'fail' ? answer : undefined;
  const unit = checked?.checked ?? key;
  const departure = unit && firstDeparture(student, unit);
  if (!answer) return departure && { departure };
  if (!checked) {
    const reasons = answer.status === 'invalid' ? answer.errors : [];
    return {
      verdict: reasons.some(({ code }) => code === 'no-such-ratio') ? 'wrong-ratio' : 'unreadable',
      reasons,
      departure,
    };
  }
  const { best, checked: own, reasons } = checked;
  const failed = own?.checks.filter(({ status }) => status === 'fail').map(({ id }) => id) ?? [];
  const right = { size: best?.size, ratio: best?.ratio, departure };
  if (own && (failed.includes('ratio') || (best && best.ratio !== own.ratio && !hasCloseRatio(own))))
    return { verdict: 'wrong-ratio', ...right };
  if (!own || failed.length > 0) return { verdict: 'fails', failed, reasons: own ? undefined : reasons, ...right };
  return { verdict: best && isSmaller(best, own) ? 'oversized' : 'right', ...right };
}
