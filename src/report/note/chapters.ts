import type { Candidate } from '../../core/selection/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import type { Remarks } from '../chat/card.js';
import type { PictureKind } from '../picture/index.js';
import type { Raster } from '../picture/png.js';
import type { Block } from './blocks.js';
import { writeConclusion, writeSources } from './closing.js';
import { writeDrive } from './drive.js';
import { writeGiven } from './given.js';
import { writeRemarks } from './remarks.js';
import { Rounding } from './rounding.js';
import { writeSelection } from './selection.js';
import { writeUnit } from './unit.js';
import type { Writer } from './writer.js';

export type Pictures = Record<PictureKind, Raster>;

export function roundingOf(result: Result, subject: Candidate): Rounding {
  return Rounding.of([{ steps: driveOf(result)?.steps ?? [] }, subject]);
}

/** The text of a note, from the given data to the sources. */
export function writeChapters(
  out: Writer,
  result: Result,
  subject: Candidate,
  remarks: Remarks,
  pictures: Pictures,
): Block[] {
  const drive = driveOf(result);
  writeGiven(out, result, subject, remarks, pictures.scheme);
  if (drive) writeDrive(out, drive, subject);
  writeSelection(out, result, subject, pictures.load);
  const corrections = writeUnit(out, result, subject);
  writeRemarks(out, result, subject, corrections);
  writeConclusion(out, result, subject);
  writeSources(out);
  return out.blocks;
}
