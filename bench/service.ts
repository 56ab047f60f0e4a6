// The built bot, and an echo bot beside it.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Program, Rig } from './api.js';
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

/** The medians of both programs, run in turn. */
async function inTurn(
  rounds: number,
  measure: (rig: Rig, program: Program) => Promise<number>,
): Promise<[bot: number, echo: number]> {
  const runs: Record<Program, number[]> = { bot: [], echo: [] };
  for (let round = 0; round < rounds; round++) {
    for (const program of ['echo', 'bot'] as const) runs[program].push(await withRig((rig) => measure(rig, program)));
  }
  return [median(runs.bot), median(runs.echo)];
}

export async function throughput(): Promise<void> {
  const [bot, echo] = await inTurn(3, async (rig, program) => {
    rig.start(program);
    await burst(rig, 0, 3000);
    return 1e7 / (await burst(rig, 3000, 10_000));
  });
  report(
    'Selections a second',
    `${bot.toFixed(0)}, echo ${echo.toFixed(0)}, ratio ${(bot / echo).toFixed(2)}`,
    '0.6 or more',
    bot / echo >= 0.6,
  );
}

export async function startup(): Promise<void> {
  const [bot, echo] = await inTurn(9, (rig, program) => {
    const elapsed = burst(rig, 0, 1);
    rig.start(program);
    return elapsed;
  });
  report(
    'Start to first answer',
    `${bot.toFixed(0)} ms, echo ${echo.toFixed(0)} ms, ratio ${(bot / echo).toFixed(2)}`,
    '2 or less',
    bot / echo <= 2,
  );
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
    const [early = 0, late = 0] = [samples[0], samples.at(-1)];
    const measured = `${samples.map((size) => size.toFixed(0)).join(', ')} MB`;
    report(
      'Memory at each 10,000 users',
      measured,
      'under 250 MB, and within 10 % of the first',
      late < 250 && late < early * 1.1,
    );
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
    report(
      'p99 reply at 100 a second beside a sheet',
      `${p99.toFixed(0)} ms over ${delays.length} replies`,
      'under 100 ms',
      isSolved && p99 < 100 && delays.length === sent.size,
    );
  });
}
