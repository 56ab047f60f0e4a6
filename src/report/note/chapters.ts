import type { SolvedDrive } from '../../core/drive/index.js';
import type { Step } from '../../core/explain/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import type { Remarks } from '../chat/card.js';
import type { Raster } from '../picture/png.js';
import type { Words } from '../words.js';
import type { Block } from './blocks.js';
import { writeBought } from './bought.js';
import { writeConclusion, writeSources } from './closing.js';
import { writeDrive } from './drive.js';
import { writeGiven } from './given.js';
import { writeCouplings, writeKeys } from './joints.js';
import { writtenChecks, writtenSteps } from './part.js';
import { writeRemarks } from './remarks.js';
import { writeReplacement } from './replacement.js';
import { Rounding, type Working } from './rounding.js';
import { writeSelection } from './selection.js';
import { speedChecks, speedSteps, writeTransmissions } from './transmissions.js';
import { writeUnit } from './unit.js';
import { Writer } from './writer.js';

export interface Pictures {
  scheme: Raster;
  load: Raster;
  /** Of a drive with a load graph. */
  graph?: Raster;
}

/** A note's calculation, in the order in which its figures follow from each other, and how they are rounded. */
export class Worked {
  readonly drive?: SolvedDrive;
  readonly ofSpeed: Step[];
  readonly workings: Working[];
  readonly rounding: Rounding;

  constructor(
    readonly result: Result,
    readonly subject: Candidate,
  ) {
    const drive = driveOf(result);
    const parts = [...(drive?.stages ?? []), ...(drive?.keys ?? [])].flatMap(({ part }) => part ?? []);
    // The pulls come from the parts, and the motor's least power may come from the reducer's method.
    const turnOf = ({ symbol }: Step): number => (/^F[12]$/.test(symbol) ? 1 : symbol === 'Pleast' ? 2 : 0);
    const ofDrive = (turn: number): Working => ({ steps: drive?.steps.filter((step) => turnOf(step) === turn) ?? [] });
    this.drive = drive;
    this.ofSpeed = drive ? speedSteps(drive) : [];
    this.workings = [
      ofDrive(0),
      ...parts.map((part) => ({ steps: writtenSteps(part), checks: writtenChecks(part) })),
      { steps: this.ofSpeed, checks: drive && speedChecks(drive, this.ofSpeed) },
      ofDrive(1),
      subject,
      ofDrive(2),
    ];
    this.rounding = Rounding.of(this.workings);
  }
}

/** The text of a note, from the given data to the sources. */
export function writeChapters(w: Words, worked: Worked, remarks: Remarks, pictures: Pictures): Block[] {
  const { result, subject, drive, ofSpeed, rounding } = worked;
  const out = new Writer(w, rounding);
  writeGiven(out, result, subject, remarks, pictures);
  if (drive) {
    writeDrive(out, drive, subject);
    writeTransmissions(out, drive, ofSpeed);
  }
  writeSelection(out, result, subject, pictures.load);
  if (drive) {
    writeCouplings(out, drive);
    writeKeys(out, drive);
  }
  const corrections = writeUnit(out, result, subject);
  if (drive) writeBought(out, drive, subject);
  writeReplacement(out, result);
  writeRemarks(out, result, subject, corrections);
  writeConclusion(out, result, subject, ofSpeed);
  writeSources(out);
  return out.finish();
}
