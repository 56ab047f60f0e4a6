// The core, the parsers and the note, without Telegram.
import { examples } from '../dist/core/catalog/index.js';
import { solve } from '../dist/core/solve/index.js';
import { type DriveRequest, decode, drive, select } from '../dist/index.js';
import { wordsFor } from '../dist/report/words.js';
import { median, report, torqueOf } from './samples.js';

/** The median of `rounds` timings, in ms. */
async function timed(rounds: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Ratios of 20 to 330, so that four to five of the six series have one near. */
export async function core(): Promise<void> {
  const ms = await timed(7, () => {
    for (let i = 0; i < 10_000; i++) {
      select({
        type: 'worm',
        torque: torqueOf(i),
        inputSpeed: 1500,
        ratio: 20 + ((i * 7) % 311),
        hoursPerDay: 1 + (i % 24),
        startsPerHour: i % 60,
        ambient: 30,
      });
    }
  });
  report('Core alone, all six worm series', `${(1e7 / ms).toFixed(0)} a second`);
}

/** With the type, the motor's speed and the split all left open. In CPU time, which a busy machine does not inflate. */
export async function drives(): Promise<void> {
  const schemes = [
    ['coupling', 'reducer', 'chain'],
    ['v-belt', 'reducer', 'coupling'],
    ['v-belt', 'reducer', 'chain'],
  ] as const;
  const means = schemes.map((kinds) => {
    const requests = Array.from(
      { length: 60 },
      (_, i): DriveRequest => ({
        power: 0.5 * 1.06 ** i,
        speed: 12 + ((i * 37) % 100),
        chain: kinds.map((kind) => ({ kind })),
        reducer: { prefer: 'practical', hoursPerDay: 8 * (1 + (i % 3)) },
      }),
    );
    const rounds = Array.from({ length: 7 }, () => {
      const start = process.cpuUsage();
      for (const request of requests) drive(request);
      const { user, system } = process.cpuUsage(start);
      return (user + system) / 1000 / requests.length;
    });
    return median(rounds);
  });
  const measured = `${means.map((ms) => ms.toFixed(1)).join(', ')} ms`;
  report('A drive with its parts: a chain, a belt, both', measured);
}

export async function parsers(): Promise<void> {
  const pieces = [
    '400 Нм ',
    '1 ',
    'на ',
    'муфта ',
    'Ч-',
    'Ч-125М-',
    'выход ',
    '1500/',
    'я',
    '9',
    ' ',
    '\n',
    'вал конический ',
    '47 об/мин ',
    '1,',
  ];
  let [growth, slowest] = [0, 0];
  for (const piece of pieces) {
    const time = (length: number): Promise<number> => {
      const text = piece.repeat(length).slice(0, length);
      return timed(41, () => [select(text), decode(text)]);
    };
    await time(4096);
    const [short, long] = [await time(1024), await time(4096)];
    [growth, slowest] = [Math.max(growth, long / short), Math.max(slowest, long)];
  }
  report(
    'Parsers, worst of 15 repetitive texts',
    `${slowest.toFixed(1)} ms at 4,096 characters, ${growth.toFixed(1)} times that at 1,024`,
  );
}

export async function note(): Promise<void> {
  const { renderNote } = await import('../dist/report/note/index.js');
  const times: number[] = [];
  for (const { task } of examples()) times.push(await timed(3, () => renderNote(wordsFor('ru'), solve(task))));
  const values = {
    mass: 1000,
    reeving: 2,
    velocity: 0.1,
    drumDiameter: 250,
    scheme: 'v-belt,reducer,chain,coupling',
    loadGraph: '1.5:0.003,1:0.5,0.6:0.5',
  };
  const binding = { titlePage: true, contents: true, frame: true };
  const fullest = await timed(3, () => renderNote(wordsFor('ru'), solve({ kind: 'drive', values }), {}, binding));
  for (const [name, time] of [
    ['A note, slowest of the eleven examples', Math.max(...times)],
    ['A bound note of a hoist with every part', fullest],
  ] as const)
    report(name, `${time.toFixed(0)} ms`);
}
