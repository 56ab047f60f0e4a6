import { findSeries } from '../catalog/index.js';
import { findDesignation } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { DRIVE_KEYS, type TaskKind, type Values } from '../request/index.js';
import { assignMeasures, type Context } from './assign.js';
import { readBuild, readEnds } from './design.js';
import { type Doubt, Findings } from './findings.js';
import { type Item, toItems } from './items.js';
import { disownRatios, findLinks, type Link, readElasticity, readScheme } from './links.js';
import { findMeasures, type Measure } from './measures.js';
import { readMotor, takeMotor } from './motor.js';
import { normalize } from './normalize.js';
import { joinRuns, readPeriods } from './periods.js';
import { joinRanges } from './ranges.js';
import { readHints, readSettings } from './settings.js';
import { joinSpeeds } from './speeds.js';
import { readTrailing } from './trailing.js';
import { unreadParts } from './unread.js';

/** What a typed text says, and everything in it that was not plainly understood. */
export interface Reading {
  kind: TaskKind;
  values: Values;
  /** To be asked about. */
  doubts: Doubt[];
  /** Impossible values and contradictions; they are not in `values`. */
  errors: Notice[];
  /** To be quoted back. */
  unread: string[];
  /** What was inferred, to be said. */
  notes: Notice[];
  /** It opens with "а если" or the like. */
  isWhatIf: boolean;
}

/** Several pasted pages; Telegram's own limit is 4,096. */
const LONGEST_TEXT = 20_000;

function looksLikeDrive(items: Item[], measures: Measure[], links: Link[], hasLegend: boolean): boolean {
  const has = (test: (measure: Measure) => boolean): boolean => measures.some(test);
  if (has(({ name }) => name !== undefined && ['force', 'velocity', 'drumDiameter'].includes(name))) return true;
  if (
    has(({ quantity, name }) => quantity === 'velocity' && !name) &&
    has(({ quantity }) => quantity === 'force' || quantity === 'power')
  )
    return true;
  if (
    has(
      ({ side, quantity, name }) => side === 'driven' && !name && ['power', 'torque', 'speed'].includes(quantity ?? ''),
    )
  )
    return true;
  // A reducer's own task names both its speeds, or its input's; a drive's names at most the motor's besides.
  const speeds = measures.filter(({ quantity, side }) => quantity === 'speed' && side !== 'motor');
  if (speeds.length > 1 || speeds.some(({ name, side }) => name === 'inputSpeed' || side === 'in')) return false;
  const hasLoosePower = has(({ quantity, side, name }) => quantity === 'power' && !side && !name);
  if (
    items[0]?.role === 'drive' &&
    (hasLoosePower || !has(({ quantity }) => quantity === 'torque' || quantity === 'power'))
  )
    return true;
  return links.length > 1 && (hasLegend || (hasLoosePower && links.every(({ shafts }) => shafts.length === 0)));
}

/** A bare Ч that no figure took as hours is the series. */
function readLoneSeries(items: Item[], measures: Measure[]): void {
  const taken = new Set<Item>();
  for (const measure of measures) for (const item of measure.items) taken.add(item);
  for (const item of items) {
    if ((item.text === 'Ч' || item.text === 'ч') && !taken.has(item))
      Object.assign(item, { role: 'set', arg: 'series=Ч' });
  }
}

/**
 * Reads a request in Russian or English. Without `context.kind` the text decides whether it is a selection, a
 * check (it holds a designation) or a drive.
 */
export function readText(raw: string, context: Partial<Context> = {}): Reading {
  const findings = new Findings();
  const known = context.known ?? {};
  const { text: plain, motor } = takeMotor(normalize(raw.slice(0, LONGEST_TEXT)));
  let text = plain;
  const span = context.kind === 'drive' ? undefined : findDesignation(text);
  const designation = span && text.slice(span.start, span.end);
  if (span) text = `${text.slice(0, span.start)};${text.slice(span.end)}`;

  const { items, hasLegend } = toItems(text);
  readEnds(items, findings);
  const links = findLinks(items);
  const found = findMeasures(items);
  readTrailing(items, found);
  const measures = joinRuns(items, joinRanges(items, joinSpeeds(items, found)));
  disownRatios(items, measures);
  readLoneSeries(items, measures);
  readSettings(items, findings);
  const { type, series, gearmotor } = { ...known, ...findings.values };
  const named = findSeries(`${series}`);
  readBuild(items, findings, named?.type ?? (gearmotor ? 'worm' : type?.toString()), named?.wormStages === 2);

  const guessed = looksLikeDrive(items, measures, links, hasLegend) ? 'drive' : 'select';
  const kind = designation && context.kind !== 'select' ? 'check' : (context.kind ?? guessed);
  if (kind === 'drive') readScheme(items, links, findings, hasLegend);
  else readElasticity(links, findings);
  // Outside a drive its figures have no input to go to, and are quoted back.
  const usable = kind === 'drive' ? measures : measures.filter(({ name }) => !DRIVE_KEYS.includes(name ?? ''));
  assignMeasures(items, usable, text, findings, { kind, known, asking: context.asking });
  readPeriods(items, measures, findings, known);
  if (motor) readMotor(motor, findings, kind);
  readHints(items, findings);

  const unread = unreadParts(items, text);
  if (designation && kind === 'check') findings.set('designation', designation);
  else if (designation) unread.unshift(designation);
  if (raw.length > LONGEST_TEXT) unread.push(`${raw.slice(LONGEST_TEXT, LONGEST_TEXT + 40)}…`);
  const { values, doubts, errors, notes } = findings;
  return {
    kind,
    values,
    doubts,
    errors,
    unread,
    notes,
    isWhatIf: items.slice(0, 3).some(({ role }) => role === 'whatif'),
  };
}
