import { within } from '../basics/index.js';
import type { Source } from '../explain/index.js';
import type { FactorKey } from '../request/index.js';
import { compare, type TorqueSymbol } from './checks.js';
import { criticalDerating, ruleDerating, share } from './deratings.js';
import { isIntermittent } from './duty.js';
import { type DutyRating, intermittentTorque } from './intermittent.js';
import type { Check, Load } from './types.js';

type Effect = 'reversing' | 'starts' | 'overWheel' | 'intermittent';
/** The notes that a method heeds, each with its factor for the same effect, or null if it has none. */
type Covers = Partial<Record<Effect, FactorKey | null>>;

/** The guide takes a service factor of 1 against a rating that is printed for the actual duty. */
const ACTUAL_DUTY: Source = { book: 'gstu-2009', table: '§2.2.5' };

/**
 * A rating for the duty already credits the rests, so factors below 1 may not credit them again. The unit takes the
 * better of two: that rating against the real torque, or the continuous rating against the `factored` one.
 */
function creditOnce(load: Load, factored: number): { byDuty?: DutyRating; isUnfactored?: true } {
  const byDuty = intermittentTorque(load);
  if (!byDuty || within(load.torque, factored) || within(byDuty.value, load.ratedTorque)) return { byDuty };
  return load.torque / byDuty.value <= factored / load.ratedTorque ? { byDuty, isUnfactored: true } : {};
}

/**
 * A series' own notes cover the same effects as some factors. So that no effect counts twice and the stricter rule
 * is never dropped, this check stands beside the method's own: the design torque with those factors divided out,
 * against the torque as the notes derate it.
 */
export function seriesNoteChecks(load: Load, symbol: TorqueSymbol, covers: Covers): Check[] {
  const { duty, reducer, factors, trace } = load;
  const { notes } = reducer.series;
  const intermittent = isIntermittent(duty);
  if (!notes && !intermittent) return [];
  const percents: Record<Effect, number | undefined> = {
    reversing: duty.reversePause === undefined ? undefined : notes?.reversing,
    starts: intermittent ? notes?.starts?.findLast(({ from }) => duty.startsPerHour >= from)?.percent : undefined,
    overWheel: notes?.overWheel && `${reducer.design.position}`.includes('2') ? notes.overWheel : undefined,
    intermittent: intermittent && reducer.gearing.intermittent.length > 0 ? 0 : undefined,
  };
  const effects = (['reversing', 'starts', 'overWheel', 'intermittent'] as const).filter(
    (effect) => effect in covers && percents[effect] !== undefined,
  );
  if (effects.length === 0) return [];

  const divided = effects.flatMap((effect) => covers[effect] ?? []);
  const factored = divided.reduce((torque, key) => torque / (factors[key] ?? 1), load.designTorque);
  // Reversing and raised responsibility are one note in the books.
  const plain = ruleDerating(load, 'derate') * (effects.includes('reversing') ? 1 : criticalDerating(load));
  const kn = effects.reduce((left, effect) => left * share(percents[effect]), plain);
  const { byDuty, isUnfactored } = effects.includes('intermittent') ? creditOnce(load, factored) : {};
  const demand = isUnfactored ? load.torque : factored;
  const rated = byDuty ? 'Ti' : 'Tn';
  const base = byDuty?.value ?? load.ratedTorque;
  if (trace) {
    if (byDuty) trace.read('Ti', base, byDuty.cell);
    const divisor = divided.length > 1 ? `(${divided.join(' * ')})` : divided[0];
    const inputs = {
      [symbol]: load.designTorque,
      ...Object.fromEntries(divided.map((key) => [key, factors[key] ?? 1])),
    };
    if (isUnfactored) {
      trace.read('Ki', 1, ACTUAL_DUTY);
      trace.computed('Tnote', demand, 'T2 * Ki', { T2: load.torque, Ki: 1 });
    } else if (divisor) trace.computed('Tnote', demand, `${symbol} / ${divisor}`, inputs);
    if (kn !== 1) {
      trace.read('kn', kn, {
        ...(notes?.source ?? load.rating.source),
        row: Object.fromEntries(
          effects.filter((effect) => percents[effect]).map((effect) => [`${effect}Note`, percents[effect] ?? 0]),
        ),
      });
      trace.computed('Tlim', base * kn, `${rated} * kn`, { [rated]: base, kn });
    }
  }
  return [
    compare('series-note', demand, base * kn, [
      divided.length > 0 || isUnfactored ? 'Tnote' : symbol,
      kn === 1 ? rated : 'Tlim',
    ]),
  ];
}
