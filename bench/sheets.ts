// The whole `reduktor batch` command, from its start to the written key.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROGRAMS } from './api.js';
import { driveSheet, median, report, selectionSheet } from './samples.js';

const PROBE =
  'data:text/javascript,process.on("exit",()=>{const u=process.resourceUsage();console.log(u.userCPUTime+u.systemCPUTime,u.maxRSS)})';
const ROUNDS = 3;

/** The time that passes, the CPU time of all threads, and the peak memory. */
function run(csv: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'reduktor-bench-'));
  writeFileSync(join(folder, 'class.csv'), csv);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const args = ['--import', PROBE, PROGRAMS.bot, 'batch', 'class.csv'];
    const start = performance.now();
    const output = execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
    const [microseconds = Number.NaN, kilobytes = Number.NaN] = (output.trim().split('\n').at(-1) ?? '')
      .split(' ')
      .map(Number);
    return { seconds: (performance.now() - start) / 1000, cpu: microseconds / 1e6, megabytes: kilobytes / 1024 };
  });
  rmSync(folder, { recursive: true });
  const of = (figure: keyof (typeof rounds)[number]): number => median(rounds.map((round) => round[figure]));
  return `${of('seconds').toFixed(1)} s (CPU ${of('cpu').toFixed(1)} s) and ${of('megabytes').toFixed(0)} MB`;
}

function measure(what: string, sheet: (rows: number) => string, most: number): void {
  const sizes = [most / 10, most / 2, most];
  report(`Sheets of ${sizes.join(', ')} ${what}`, sizes.map((rows) => run(sheet(rows))).join('; '));
}

export function sheets(): void {
  measure('selections', selectionSheet, 10_000);
  measure('drives with parts', driveSheet, 1000);
}
