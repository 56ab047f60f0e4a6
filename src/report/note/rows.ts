// Why a figure was read from another row than the duty's own.
import type { Step } from '../../core/explain/index.js';
import type { BeltPart } from '../../core/parts/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { cellKey } from '../symbols.js';
import type { Derivation } from './derivation.js';
import { phrase } from './text.js';
import type { Writer } from './writer.js';

export function writeShocksRow(out: Writer, load: unknown, factors: Step[]): void {
  if (load === 'light' && factors.some((step) => cellKey(step, 'load') === 'moderate'))
    out.paragraph(out.w.t('note-row-shocks'));
}

/** Above the table's speed the torque is scaled by a formula, which speaks for itself. */
export function writeSpeedRow(derivation: Derivation, { steps, inputSpeed }: Candidate): void {
  const { out } = derivation;
  const rated = steps.find(({ symbol }) => symbol === 'Tn');
  const row = Number(cellKey(rated, 'speed'));
  if (!row || row === inputSpeed || rated?.source?.interpolated) return;
  const id = row > inputSpeed ? 'note-row-speed.faster' : 'note-row-speed';
  out.paragraph(phrase(out.w, id, { speed: derivation.stated('n1', inputSpeed), row: out.w.exact(row) }));
}

export function writePulleyRow(out: Writer, step: Step, { diameters: [small] }: BeltPart): void {
  const row = Number(cellKey(step, 'pulley'));
  if (row < small) out.paragraph(out.w.t('note-row-pulley', { row: out.w.exact(row) }));
}
