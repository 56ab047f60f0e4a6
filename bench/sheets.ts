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

/** CPU time of all its threads, which waiting for a busy machine does not add to. */
function run(csv: string): { seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'reduktor-bench-'));
  writeFileSync(join(folder, 'class.csv'), csv);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const args = ['--import', PROBE, PROGRAMS.bot, 'batch', 'class.csv'];
    const output = execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
    const [microseconds = Number.NaN, kilobytes = Number.NaN] = (output.trim().split('\n').at(-1) ?? '')
      .split(' ')
      .map(Number);
    return { microseconds, kilobytes };
  });
  rmSync(folder, { recursive: true });
  return {
    seconds: median(rounds.map(({ microseconds }) => microseconds)) / 1e6,
    megabytes: median(rounds.map(({ kilobytes }) => kilobytes)) / 1024,
  };
}

/** Linear: ten times the rows take at most ten times the time and the memory. */
function measure(what: string, sheet: (rows: number) => string, most: number, limit: number): void {
  const sizes = [most / 10, most / 2, most];
  const runs = sizes.map((rows) => run(sheet(rows)));
  const [small, , large] = runs;
  const isMet =
    small && large && large.seconds < Math.min(limit, 10 * small.seconds) && large.megabytes < 10 * small.megabytes;
  const measured = runs.map(({ seconds, megabytes }) => `${seconds.toFixed(1)} s and ${megabytes.toFixed(0)} MB`);
  report(`Sheets of ${sizes.join(', ')} ${what}`, measured.join('; '), `under ${limit} s, linear`, isMet ?? false);
}

export function sheets(): void {
  measure('selections', selectionSheet, 10_000, 5);
  measure('drives with parts', driveSheet, 1000, 10);
}
