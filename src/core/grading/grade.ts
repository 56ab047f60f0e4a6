import { tidy } from '../basics/index.js';
import { allMotors } from '../catalog/index.js';
import { decodeDesignation, findDesignation } from '../designation/index.js';
import { driveOf, type Result, reducerRequestOf, subjectOf } from '../solve/index.js';
import { designationsIn, finalChoice, motorsIn, partTail } from './corrections.js';
import { markDrive } from './drive.js';
import { isChoice, isNoAnswer, numberOf, UNKNOWN_FIGURE } from './names.js';
import { type Marked, markSelection } from './selection.js';
import { partAnswer } from './typed.js';
import { type Grade, isOfFigure, OUTCOMES, type Outcome, REMARK_OUTCOMES, type Remark, type Work } from './types.js';

const LONGEST = 200;

const VERDICTS: Partial<Record<Outcome, Grade['verdict']>> = {
  oversized: 'oversized',
  incomplete: 'wrong-ratio',
  'wrong-ratio': 'wrong-ratio',
  'wrong-build': 'fails',
  'wrong-type': 'fails',
  fails: 'fails',
  unreadable: 'unreadable',
};

/** The gravest that the remarks lead to. A unit that fails does so even if it follows from a slip. */
function outcomeOf(remarks: Remark[]): Outcome {
  const found = remarks.map(({ code, follows }): Outcome => {
    const outcome = REMARK_OUTCOMES[code];
    return follows && outcome !== 'fails' ? 'slip' : outcome;
  });
  // What cannot be read hides no error that was found.
  return (
    OUTCOMES.findLast((one) => one !== 'unreadable' && one !== 'slip' && found.includes(one)) ??
    found.find((one) => one === 'unreadable') ??
    found[0] ??
    'right'
  );
}

function ofReducer({ marker: { remarks }, best }: Marked): Partial<Grade> {
  const fault = remarks.find(({ figure }) => figure === 'designation');
  const verdict = (fault && VERDICTS[REMARK_OUTCOMES[fault.code]]) ?? 'right';
  const failed = verdict === 'fails' ? (fault?.checks ?? []).map(({ id }) => id) : undefined;
  const size = fault?.code === 'too-strong' ? fault.better : best?.size;
  return {
    verdict,
    failed,
    reasons: fault?.reasons,
    size,
    ratio: best?.ratio ?? fault?.choices?.[0] ?? fault?.range?.[0],
  };
}

function departureOf(remarks: Remark[]): Grade['departure'] {
  const { figure, given, expected } = remarks.find(({ code }) => isOfFigure(code)) ?? {};
  return figure && given !== undefined && expected !== undefined ? { figure, given, expected } : undefined;
}

/** «396/700» may set a torque beside its limit, and only an efficiency is in per cent. */
const isDoubtful = (figure: string, given: string): boolean =>
  (figure === 'designTorque' && /^[\d ,.]+\/[\d ,.]+$/.test(given)) || (figure !== 'efficiency' && given.includes('%'));

/** A figure may be written with its unit, and an efficiency in per cent. «Не сдал» is no answer. */
function tidied(written: Work): Work {
  const work = Object.fromEntries(Object.entries(written).filter(([, given]) => !isNoAnswer(given)));
  for (const [figure, given] of Object.entries(work))
    if (typeof given === 'string' && !isChoice(figure) && !isDoubtful(figure, given))
      work[figure] = numberOf(given) ?? given;
  const { efficiency, designation } = work;
  // A bevel unit is named in words: «Конический широкий, Re 150 мм, u = 1,6».
  if (typeof designation === 'string' && decodeDesignation(designation).status === 'unknown')
    work.designation = designation.slice(findDesignation(designation.slice(0, LONGEST))?.start);
  return typeof efficiency === 'number' && efficiency > 10 ? { ...work, efficiency: tidy(efficiency / 100) } : work;
}

/** Adds what one figure holds of another: the rest of the reducer's cell, and a motor's rating on the motor's shaft. */
function withImplied(written: Work): Work {
  const { designation, ...rest } = written;
  const work = typeof designation === 'string' ? { ...partAnswer(designation.slice(0, LONGEST)), ...rest } : written;
  const { P_0: power } = work;
  const isRating = power && !('motor' in work) && allMotors().some((motor) => motor.power === power);
  return isRating ? { motorPower: power, ...work } : work;
}

const FINDERS = { designation: designationsIn, motor: motorsIn };

/** Of several reducers or motors in one answer, the final choice. One that is not plain is left out of the work. */
function withChoices(written: Work): { work: Work; open: string[] } & Pick<Grade, 'corrected' | 'undecided'> {
  const made: ReturnType<typeof withChoices> = { work: { ...written }, open: [] };
  for (const [figure, find] of Object.entries(FINDERS)) {
    const text = `${written[figure] ?? ''}`.slice(0, LONGEST);
    const { chosen, discarded } = finalChoice(text, find(text));
    if (discarded.length === 0) continue;
    if (chosen) {
      made.work[figure] = chosen.name;
      if (figure === 'designation') made.corrected = { graded: chosen.name, discarded };
    } else {
      delete made.work[figure];
      made.open.push(figure);
      made.undecided = [...(made.undecided ?? []), ...discarded];
    }
  }
  return made;
}

/** A ratio after a whole designation is the student's working, and any other figure there is left unchecked. */
function withoutTail(work: Work): Work {
  const { name, ratio, tail } = partTail(`${work.designation ?? ''}`.slice(0, LONGEST)) ?? {};
  if (!name) return work;
  const left = tail && { [`${UNKNOWN_FIGURE}${tail.slice(0, 40)}`]: tail };
  return { ...(ratio && { reducerRatio: ratio }), ...work, designation: name, ...left };
}

function mark(result: Result, work: Work): Marked | undefined {
  const drive = driveOf(result);
  if (drive) return markDrive(result.task, drive, work);
  const duty = reducerRequestOf(result);
  return duty && markSelection(duty, subjectOf(result), work);
}

/**
 * Grades a student's work against a solved variant; undefined if the variant is too faulty to grade by. Any choice that
 * the variant allows may be right. With `needsUnit`, a work that names no reducer is incomplete.
 */
export function grade(result: Result, given: Work, needsUnit = false): Grade | undefined {
  const { work: written, open, ...choices } = withChoices(withImplied(given));
  const work = tidied(withoutTail(written));
  if (result.answer.status === 'invalid') return undefined;
  if (Object.keys(work).length + open.length === 0) return { outcome: 'blank', remarks: [], unchecked: [] };
  const marked = mark(result, work);
  if (!marked) return undefined;
  const { marker } = marked;
  const { remarks, beltTable } = marker;
  const hasUnit = 'designation' in work;
  const ofUnit = hasUnit && ofReducer(marked);
  if (needsUnit && !hasUnit && !open.includes('designation'))
    marker.add({ step: 'reducer', code: 'no-unit', figure: 'designation' });
  const unchecked = [...open, ...marker.unchecked()];
  const isUngraded = open.includes('designation') || Object.keys(work).every((figure) => unchecked.includes(figure));
  const outcome = isUngraded && remarks.length === 0 ? 'unreadable' : outcomeOf(remarks);
  return {
    ...ofUnit,
    departure: departureOf(remarks),
    outcome,
    remarks,
    unchecked,
    ...choices,
    ...(beltTable && { beltTable }),
  };
}

/** The remarks that are errors of their own, in the order in which they were made. */
export const errorsOf = ({ remarks }: Grade): Remark[] => remarks.filter(({ follows }) => !follows);
