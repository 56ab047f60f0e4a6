// A part sized by itself, from a request.
import * as z from 'zod';
import { torqueOf } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import { type Incomplete, type Invalid, invalid, validate } from '../request/index.js';
import { sizeBelt } from './belt.js';
import { sizeChain } from './chain.js';
import { type ShaftEnd, sizeCoupling } from './coupling.js';
import { sizeKey } from './key.js';
import { PART_INPUTS, type PartRequest, partRequestSchema } from './request.js';
import type { BeltPart, ChainPart, KeyPart, Part, Sized } from './types.js';

export type PartAnswer =
  | { status: 'selected'; request: PartRequest; part: Part }
  /** `failed` is a key that is crushed, with its working. */
  | { status: 'none'; request: PartRequest; reasons: Notice[]; failed?: KeyPart }
  | (Incomplete & { request: PartRequest })
  | Invalid;

/** Two figures that say the same may differ by this share, as rounded ones do. */
const AGREEMENT = 0.03;
const disagree = (a: number, b: number): boolean => Math.abs(a / b - 1) > AGREEMENT;

const kindSchema = z.looseObject({ kind: z.literal(partRequestSchema.options.map(({ shape }) => shape.kind.value)) });

function parse(data: unknown): { request: PartRequest } | Invalid {
  const named = validate(kindSchema, data, PART_INPUTS);
  const parsed = 'errors' in named ? named : validate(partRequestSchema, data, PART_INPUTS);
  return 'errors' in parsed ? invalid(...parsed.errors.map((error) => ({ ...error, of: 'part' }))) : parsed;
}

function contradiction(request: PartRequest): Notice | undefined {
  const { torque, power, speed } = request;
  if (torque && power && speed && disagree(torqueOf(power, speed), torque))
    return { code: 'part-loads-differ', power, speed, implied: torqueOf(power, speed), torque };
  if (request.kind === 'coupling' || request.kind === 'key' || !speed || !request.outputSpeed) return undefined;
  const { ratio, outputSpeed } = request;
  if (outputSpeed > speed) return { code: 'speeds-reversed', inputSpeed: speed, outputSpeed };
  const implied = speed / outputSpeed;
  return ratio && disagree(implied, ratio)
    ? { code: 'ratio-conflict', inputSpeed: speed, outputSpeed, implied, ratio }
    : undefined;
}

/** A key's section, where it is given, must be the one that was checked. */
function wrongSection(
  { width, height }: { width?: number; height?: number },
  key: KeyPart | undefined,
): Notice | undefined {
  if (!key || ((width ?? key.width) === key.width && (height ?? key.height) === key.height)) return undefined;
  return {
    code: 'key-section',
    given: `${width ?? key.width}×${height ?? key.height}`,
    standard: `${key.width}×${key.height}`,
  };
}

/** Standard lengths miss the distance that is aimed at, so the aim moves in by this share until the limit is kept. */
const CENTRE_STEP = 0.02;
const MOST_CENTRE_STEPS = 15;

function withinCentres(
  sizeAt: (centres: number) => Sized<ChainPart | BeltPart>,
  limit: number,
  bound: 'max' | 'min',
): Sized<Part> {
  const way = bound === 'max' ? -1 : 1;
  for (let step = 0; step <= MOST_CENTRE_STEPS; step++) {
    const sized = sizeAt(Math.round(limit * (1 + way * step * CENTRE_STEP)));
    if (sized.part && way * (sized.part.centreDistance - limit) >= 0) return sized;
  }
  const { part, refusal } = sizeAt(limit);
  return { refusal: part ? { code: 'centres-unmet', given: limit, centres: part.centreDistance } : refusal };
}

/** The sizing, or the keys that it lacks. */
function size(request: PartRequest): (Sized<Part> & { failed?: KeyPart }) | string[] {
  const { power, speed } = request;
  const torque = request.torque ?? (power && speed && torqueOf(power, speed));
  const lacking = (figures: Record<string, number | undefined>): string[] =>
    Object.entries({ torque: request.torque ?? power, ...(power && { speed }), ...figures }).flatMap(([key, value]) =>
      value ? [] : [key],
    );
  if (request.kind === 'key') {
    const { diameter } = request;
    return torque && diameter ? sizeKey({ ...request, torque, diameter }) : lacking({ diameter });
  }
  if (request.kind === 'coupling') {
    const end = (diameter?: number): ShaftEnd | undefined => (diameter ? { diameter } : undefined);
    if (!torque || (power && !speed)) return lacking({});
    return sizeCoupling({ ...request, torque, shafts: [end(request.diameter), end(request.secondDiameter)] });
  }
  const ratio = request.ratio ?? (speed && request.outputSpeed && speed / request.outputSpeed);
  if (!torque || !speed || !ratio) return lacking({ speed, ratio: request.ratio ?? request.outputSpeed });
  const sizeAt = (centreDistance?: number): Sized<ChainPart | BeltPart> =>
    (request.kind === 'chain' ? sizeChain : sizeBelt)({ ...request, torque, speed, ratio, centreDistance });
  const { centreDistance, centreBound } = request;
  return centreDistance && centreBound ? withinCentres(sizeAt, centreDistance, centreBound) : sizeAt(centreDistance);
}

/** Answers anything that claims to be a part's request. */
export function partJson(data: unknown): PartAnswer {
  const parsed = parse(data);
  if ('errors' in parsed) return parsed;
  const { request } = parsed;
  const conflict = contradiction(request);
  if (conflict) return invalid(conflict);
  const sized = size(request);
  if (Array.isArray(sized)) return { status: 'incomplete', request, missing: sized };
  const { part, refusal, failed } = sized;
  const section = request.kind === 'key' && wrongSection(request, part?.kind === 'key' ? part : failed);
  if (section) return invalid(section);
  return part
    ? { status: 'selected', request, part }
    : { status: 'none', request, reasons: [refusal], ...(failed && { failed }) };
}
