// The built bot, and an echo bot beside it.
import { setTimeout as sleep } from 'node:timers/promises';
import { PROGRAMS, type Program, Rig } from './api.js';
import { line, median, percentile, report, selectionSheet } from './samples.js';

async function withRig<T>(use: (rig: Rig) => Promise<T>): Promise<T> {
  const rig = await new Rig().listen();
  try {
    return await use(rig);
  } finally {
    await rig.stop();
  }
}

async function burst(rig: Rig, from: number, count: number): Promise<number> {
  const answered = rig.answered(count);
  for (let i = from; i < from + count; i++) rig.push(1 + (i % 5000), { text: line(i) });
  const start = performance.now();
  await answered;
  return performance.now() - start;
}

/** Runs the programs in turn, and gives their medians, with the bot's over each other's. */
async function inTurn(rounds: number, measure: (rig: Rig, program: Program) => Promise<number>): Promise<string> {
  const programs = (['bot', 'echo', 'baseline'] as const).filter((program) => PROGRAMS[program]);
  const runs: Record<Program, number[]> = { bot: [], echo: [], baseline: [] };
  for (let round = 0; round < rounds; round++) {
    for (const program of programs) runs[program].push(await withRig((rig) => measure(rig, program)));
  }
  const shown = (program: Program): string => {
    const ratio = program === 'bot' ? '' : `, ratio ${(median(runs.bot) / median(runs[program])).toFixed(2)}`;
    return `${program} ${median(runs[program]).toFixed(0)} (${runs[program].map(Math.round).join(' ')})${ratio}`;
  };
  return programs.map(shown).join('; ');
}

export async function throughput(): Promise<void> {
  const rates = await inTurn(5, async (rig, program) => {
    rig.start(program);
    await burst(rig, 0, 3000);
    return 1e7 / (await burst(rig, 3000, 10_000));
  });
  report('Selections a second', rates);
}

export async function startup(): Promise<void> {
  const times = await inTurn(15, (rig, program) => {
    const elapsed = burst(rig, 0, 1);
    rig.start(program);
    return elapsed;
  });
  report('Start to first answer, ms', times);
}

/** Each user holds a dialogue of three messages; every other one leaves it unfinished after two. */
export function memory(): Promise<void> {
  return withRig(async (rig) => {
    rig.start('bot');
    const samples: number[] = [];
    for (let first = 0; first < 100_000; first += 1000) {
      const answered = rig.answered(2500);
      for (let user = first + 1; user <= first + 1000; user++) {
        for (const text of [`/select червячный ${100 + (user % 900)} Нм`, '1500', '47'].slice(0, 2 + (user % 2)))
          rig.push(user, { text });
      }
      await answered;
      if ((first + 1000) % 10_000 === 0) samples.push(rig.residentMegabytes());
    }
    report('Memory at each 10,000 users', `${samples.map((size) => size.toFixed(0)).join(', ')} MB`);
  });
}

export function latency(): Promise<void> {
  return withRig(async (rig) => {
    rig.start('bot');
    await burst(rig, 0, 500);
    const sent = new Map<number, number>();
    const delays: number[] = [];
    let isSolved = false;
    rig.file = selectionSheet(10_000);
    rig.onDocument = (): void => {
      isSolved = true;
    };
    rig.onReply = (chat): void => {
      const at = sent.get(chat);
      if (at) delays.push(performance.now() - at);
    };
    rig.push(9_999_999, { document: { file_id: 'sheet', file_name: 'class.csv' } });
    const start = performance.now();
    for (let i = 0; !isSolved && i < 6000; i++) {
      sent.set(100_000 + i, performance.now());
      rig.push(100_000 + i, { text: line(i) });
      await sleep(Math.max(0, start + 10 * (i + 1) - performance.now()));
    }
    await sleep(500);
    const p99 = percentile(delays, 0.99);
    if (!isSolved || delays.length < sent.size) throw new Error('The sheet or some replies never came');
    report('p99 reply at 100 a second beside a sheet', `${p99.toFixed(0)} ms over ${delays.length} replies`);
  });
}
