// How a duty picks its cell in the tables that several books print in the same form.

import type { Reducer } from '../catalog/index.js';
import type { Keys, Notice } from '../explain/index.js';
import type { Duty, Regime } from '../rating/index.js';

/** The last row of every temperature table, °C. */
const HOTTEST = 50;
/** The last column of the worm life tables, hours. */
const LONGEST_LIFE = 90_000;

/** Tables with three rows of shocks have none for light ones. */
export const shocks = (duty: Regime): string => (duty.load === 'light' ? 'moderate' : duty.load);

export const regime = (duty: Regime): Keys => ({
  load: shocks(duty),
  hours: duty.hoursPerDay,
  starts: duty.startsPerHour,
});
export const temperature = (duty: Regime): Keys => ({ ambient: duty.ambient, dutyCycle: duty.dutyCycle });
export const lubricant = (duty: Regime): Keys => ({ lubricant: duty.lubricant });
export const runIn = (duty: Regime): Keys => ({ runIn: duty.runIn });
export const life = (duty: Regime): Keys => ({ life: duty.life });

export function elastic({ elasticInput, elasticOutput, startsPerHour }: Regime): Keys {
  const withInput = elasticOutput ? 'both' : 'input';
  return { elastic: elasticInput ? withInput : elasticOutput ? 'output' : 'none', starts: startsPerHour };
}

export function reversing({ reversePause }: Regime): Keys | undefined {
  return reversePause === undefined ? undefined : { pause: reversePause };
}

/** With two worm stages the worse one counts: every table ranks over the wheel worst, and under it best. */
export function position(_: Regime, { design }: Reducer): Keys {
  const code = design.position ?? 1;
  const [first, last] = [Math.floor(code / 10), code % 10];
  if (first === 2 || last === 2) return { position: 'over' };
  const digit = Math.max(first, last);
  return { position: digit === 1 ? 'under' : digit <= 4 ? 'wheel-vertical' : 'worm-vertical' };
}

export function tooHot({ ambient }: Duty): Notice | undefined {
  return ambient > HOTTEST ? { code: 'too-hot', ambient, limit: HOTTEST } : undefined;
}

export function tooLongLife(duty: Duty): Notice | undefined {
  const beyond = duty.life > LONGEST_LIFE && duty.request.factors?.K8 === undefined;
  return beyond ? { code: 'too-long-life', life: duty.life, limit: LONGEST_LIFE } : undefined;
}
