// The chains, belts, couplings and keys of a drive, in full.

import type { EndKey, SolvedDrive, Stage, StagePart } from '../../core/drive/index.js';
import type { Part } from '../../core/parts/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import { bold, italic, mono, paragraphs } from '../markup.js';
import { noticeLine } from '../notices.js';
import { capitalize, type Words } from '../words.js';
import { assumedList, partCheckLine } from './part.js';

/** Its checks, remarks and assumptions. */
function findingLines(w: Words, part: Part): string[] {
  return [
    ...part.checks.filter(({ status }) => status !== 'skipped').map((check) => partCheckLine(w, check)),
    ...part.notes.map((note) => noticeLine(w, note)),
    italic(w.t('parts-assumed', { list: assumedList(w, part).join(', ') })),
  ];
}

function figureLines(w: Words, part: StagePart, ratio: number): string[] {
  if (part.kind === 'coupling') {
    const [first = '', second = ''] = part.bores.map((bore) => w.exact(bore));
    return [
      w.t('parts-coupling', { first, second, diameter: w.exact(part.diameter) }),
      ...(part.peakTorque ? [w.t('parts-peak', { torque: w.num(part.peakTorque) })] : []),
    ];
  }
  const wheels = { d1: w.num(part.diameters[0]), d2: w.num(part.diameters[1]), centres: w.num(part.centreDistance) };
  return [
    part.kind === 'chain'
      ? w.t('parts-chain', { ...wheels, z1: `${part.teeth[0]}`, z2: `${part.teeth[1]}`, links: `${part.links}` })
      : w.t('parts-belt', { ...wheels, count: `${part.count}`, pretension: w.num(part.pretension) }),
    w.t('parts-ratio', { actual: w.num(part.actualRatio), ratio: w.num(ratio), velocity: w.num(part.velocity) }),
  ];
}

function stageLines(
  w: Words,
  drive: SolvedDrive,
  { kind, ratio, sizedRatio, part, refusal }: Stage,
  index: number,
): (string | undefined | false)[] {
  if (kind === 'reducer') return [];
  const { torque = 0, speed = 0 } = drive.shafts[index] ?? {};
  const place = index - drive.stages.findIndex((stage) => stage.kind === 'reducer');
  const shaft = place === -1 ? 'input' : place === 1 ? 'output' : undefined;
  const checked = shaft && drive.selection.request[shaft === 'input' ? 'radialInput' : 'radialOutput'];
  const demand = drive.selection.best.checks.find(({ id }) => id === `radial-${shaft}`)?.demand;
  const limits = drive.notes.filter((note) => ['most-pull', 'least-wheel'].includes(note.code) && note.shaft === shaft);
  return [
    bold(capitalize(w.t(`element-${kind}`))),
    part && mono(part.designation),
    w.t('parts-duty', { torque: w.num(torque), speed: w.num(speed) }),
    sizedRatio !== undefined && w.t('parts-ratio-moved', { sized: w.num(sizedRatio), ratio: w.num(ratio) }),
    ...(part
      ? [...figureLines(w, part, sizedRatio ?? ratio), w.t('parts-load', { force: w.num(part.shaftLoad) })]
      : [refusal ? noticeLine(w, refusal) : w.t('parts-no-tables')]),
    checked !== undefined && checked !== part?.shaftLoad && w.t('parts-own-load', { force: w.num(checked) }),
    part &&
      checked === part.shaftLoad &&
      demand !== undefined &&
      w.num(demand) !== w.num(checked) &&
      w.t('parts-factored-load', { force: w.num(demand) }),
    ...limits.map((note) => noticeLine(w, note)),
    ...(part ? findingLines(w, part) : []),
  ];
}

function keyLines(
  w: Words,
  { notes }: SolvedDrive,
  { shaft, status, torque, peak, end, part }: EndKey,
): (string | undefined)[] {
  const remark = notes.find((note) => note.code.startsWith('key-') && note.shaft === shaft);
  return [
    bold(w.t('parts-key', { shaft })),
    part && mono(part.designation),
    end &&
      w.t('parts-key-end', {
        shape: end.conical ? 'cone' : 'plain',
        diameter: w.exact(end.diameter),
        torque: w.num(torque),
      }),
    peak ? w.t('parts-peak', { torque: w.num(peak * torque) }) : undefined,
    status === 'none' ? w.t('parts-key-none') : undefined,
    ...(part ? findingLines(w, part) : []),
    remark && noticeLine(w, remark),
  ];
}

/** Each element from the motor on, then the reducer's keys. */
export function renderParts(w: Words, result: Result): string {
  const drive = driveOf(result);
  if (!drive) return w.t('card-none');
  return paragraphs(
    bold(w.t('parts-title')),
    ...drive.stages.map((stage, i) => stageLines(w, drive, stage, i)),
    ...drive.keys.map((key) => keyLines(w, drive, key)),
    italic(w.t('parts-second-hand')),
  );
}
