// The working of one part: its steps in order, each check as soon as its figures are known.
import type { Step } from '../../core/explain/index.js';
import type { Part, PartCheck } from '../../core/parts/index.js';
import { writeInequality } from './conditions.js';
import type { Derivation } from './derivation.js';
import { writePulleyRow } from './rows.js';
import { phrase } from './text.js';
import type { Writer } from './writer.js';

/** A part's steps that come out as a table, or as a list, when this many stand together. */
const LEAST_GROUP = 3;
/** The reducer's chapter checks the pull, and a count that is rounded up needs no check. */
const UNWRITTEN: PartCheck['id'][] = ['shaft-load', 'belts'];

const isLookedUp = ({ formula, source }: Step): boolean => !formula && source?.row?.rule === undefined;
const isFactor = (step: Step): boolean => isLookedUp(step) && /^[KC]/.test(step.symbol);

/** The driving shaft's power comes from the table of shafts, and is not worked back from its torque. */
export const writtenSteps = ({ steps }: Part): Step[] => steps.filter(({ symbol }) => symbol !== 'Pdrv');

export const writtenChecks = ({ checks }: Part): PartCheck[] =>
  checks.filter(({ id, status }) => status !== 'skipped' && !UNWRITTEN.includes(id));

/** The steps from `from` on that are written as one. */
function groupAt(derivation: Derivation, steps: Step[], from: number): Step[] {
  const [first, ...rest] = steps.slice(from);
  if (!first) return [];
  const isAlike = (step: Step): boolean =>
    isFactor(first) ? isFactor(step) : isLookedUp(step) && derivation.ground(step) === derivation.ground(first);
  const end = [...rest, undefined].findIndex((step) => !step || !isAlike(step));
  return isLookedUp(first) && end + 1 >= LEAST_GROUP ? [first, ...rest.slice(0, end)] : [first];
}

function writeGroup(derivation: Derivation, part: Part, group: Step[], before: Step | undefined): void {
  const { out } = derivation;
  const [first] = group;
  if (!first) return;
  const { symbol, value } = first;
  const ground = derivation.ground(first);
  if (group.length > 1 && isFactor(first)) derivation.factorTable(`note-${part.kind}-factors`, group);
  else if (group.length > 1) {
    const lead = out.w.t('note-part.data', { ground, source: derivation.citation(first) });
    out.list(
      lead,
      group.map((step) => derivation.named(step.symbol, step.value)),
    );
  } else if (!first.formula && before?.symbol === `${symbol}c`) {
    // The standard figure for the one just worked out.
    derivation.introduce(symbol);
    const isExact = derivation.figure(before.symbol, before.value) === derivation.figure(symbol, value);
    out.paragraph(
      phrase(out.w, 'note-part.taken', { value: [...derivation.stated(symbol, value), isExact ? '' : ` (${ground})`] }),
    );
  } else derivation.write(group);
  if (part.kind === 'v-belt') writePulleyRow(out, first, part);
}

/** `sections` gives the message of the heading that comes before the step with each symbol. */
export function writeWorking(derivation: Derivation, part: Part, sections: Record<string, string> = {}): void {
  const { out } = derivation;
  const steps = writtenSteps(part);
  let waiting = writtenChecks(part);
  for (let at = 0; at < steps.length; ) {
    const group = groupAt(derivation, steps, at);
    const heading = sections[group[0]?.symbol ?? ''];
    if (heading) out.heading(heading, 2);
    writeGroup(derivation, part, group, steps[at - 1]);
    at += group.length;
    const toCome = steps.slice(at).map(({ symbol }) => symbol);
    const isReady = ({ symbols }: PartCheck): boolean => !symbols.some((symbol) => symbol && toCome.includes(symbol));
    for (const check of waiting.filter(isReady))
      writeInequality(derivation, { ...check, name: out.w.t(`note-part-check-${check.id}`) });
    waiting = waiting.filter((check) => !isReady(check));
  }
}

/** What the part's method took without being told, apart from what its steps and the given data already say. */
export function writeAssumed(out: Writer, { assumed }: Part, keys: string[]): void {
  const list = Object.entries(assumed).flatMap(([key, value]) =>
    keys.includes(key)
      ? out.w.t(`part-assumed-${key}`, { value: typeof value === 'number' ? out.w.exact(value) : value })
      : [],
  );
  if (list.length > 0) out.paragraph(out.w.t('note-part.assumed', { list: list.join(', ') }));
}
