import { nearest } from '../basics/index.js';
import { rulesFor, type Series, type Size, screwUnits } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { Design, ReducerType } from '../request/index.js';
import { resolveBuild } from './build.js';
import { type FamilyMatch, type FamilyName, isPair, readFamily } from './family.js';
import { GEARMOTOR_SPEEDS, readFields, settleDesign } from './fields.js';
import { printedSpeed, sizeName } from './format.js';
import { type Head, readHead } from './head.js';
import { foldCode, transliterateSeries } from './letters.js';
import { type DecodedMotor, decodeMotor } from './motor-name.js';
import { plainFields, plainHead } from './plain.js';

/** What a designation holds. A field that it lacks is absent; one that cannot exist is kept, and named in `notes`. */
export interface Decoded {
  status: 'decoded' | 'unknown';
  type?: ReducerType;
  series?: string;
  size?: string;
  ratio?: number;
  gearmotor?: boolean;
  /** Of a gearmotor. */
  outputSpeed?: number;
  /** kW, where the name gives its motor's power. */
  motorPower?: number;
  /** Of a name that follows another maker's pattern, whether or not the catalogue rates it. */
  family?: FamilyName;
  /** Of a motor's name, which has none of the reducer's fields. */
  motor?: DecodedMotor;
  design: Design;
  notes: Notice[];
}

const LONGEST = 200;
/** The catalogue rates standard and modernised worm units alike up to this centre distance. */
const ALIKE_UP_TO = 160;

function decodeSized(head: Head, series: Series, size: Size, rest: string): Decoded {
  const plain = series.pattern === 'plain' ? plainFields(rest) : undefined;
  const gearmotor = Boolean(head.gearmotor || plain?.outputSpeed || plain?.motorPower);
  const { ratio, outputSpeed, asked, fan, unread } = plain
    ? { ...plain, asked: {}, fan: false }
    : readFields(rest, series, gearmotor);
  const name = sizeName(size, gearmotor);
  const notes: Notice[] = [];
  const gearing = ratio === undefined ? undefined : size.gearings.get(ratio);
  if (ratio !== undefined && !gearing)
    notes.push({ code: 'no-such-ratio', size: name, ratio, nearest: nearest([...size.gearings.keys()], ratio) });
  if (gearing && outputSpeed && !plain) {
    const possible = nearest(
      GEARMOTOR_SPEEDS.map((speed) => printedSpeed(speed / gearing.ratio)),
      outputSpeed,
    );
    if (Math.abs(outputSpeed / possible - 1) > 0.15)
      notes.push({ code: 'no-such-speed', speed: outputSpeed, nearest: possible });
  }
  const design = settleDesign(series, asked, gearmotor, notes);
  if (head.flange && design.mounting !== undefined && design.mounting !== 6 && design.mounting !== 7) {
    notes.push({ code: 'flange-mismatch', mounting: design.mounting });
  }
  const build = resolveBuild(series, design, gearmotor);
  if (!('code' in build)) {
    if (design.outputEnd && design.assembly) notes.push(...build.notes);
    const unmade =
      gearing &&
      rulesFor({ series, size, gearing, design: build.design }, { gearmotor }).some(
        ({ effect }) => effect === 'not-made',
      );
    if (unmade) notes.push({ code: 'not-made', series: series.id, size: name });
  }
  if (head.standard)
    notes.push({ code: 'rated-as-modernised', size: name, alike: size.centre <= ALIKE_UP_TO ? 'yes' : 'no' });
  if (fan) notes.push({ code: 'has-fan' });
  if (unread.length > 0) notes.push({ code: 'unread-part', text: unread.join(' ') });
  return {
    status: 'decoded',
    type: series.type,
    series: series.id,
    size: name,
    ratio,
    ...(gearmotor && { gearmotor, outputSpeed }),
    ...(plain?.motorPower && { motorPower: plain.motorPower }),
    design,
    notes,
  };
}

/** Whether a name that both the catalogue and a family could claim is the family's. */
function isFamilys({ family, unit }: FamilyMatch, head: Head | undefined, folded: string): boolean {
  if (!head?.series || !head.size) return !head?.listed;
  if (isPair(unit.letters)) return true;
  if (!family.shadows || !head.standard) return false;
  if (!family.gearmotor) return true;
  // The catalogue's gearmotors give their ratio first, and the others their output speed.
  const { ratio } = readFields(folded.slice(head.length), head.series, true);
  return unit.motorPower !== undefined || (ratio !== undefined && !head.size.gearings.has(ratio));
}

function decodeFamily({ unit: family, family: { sameGears } }: FamilyMatch, head: Head | undefined): Decoded {
  const { type, name, ratio, gearmotor, outputSpeed, motorPower } = family;
  const notes: Notice[] = [{ code: 'not-rated', size: name }];
  if (head?.size && !isPair(family.letters))
    notes.push({ code: 'not-the-same', nearest: sizeName(head.size, head.gearmotor ?? false) });
  const twin = sameGears[family.letters];
  const rated = twin && plainHead(foldCode(name.replace(family.letters, twin)))?.size;
  if (rated) notes.push({ code: 'same-gears', nearest: rated.name });
  const ofMotor = gearmotor && { gearmotor, outputSpeed, motorPower };
  return { status: 'decoded', type, size: name, ratio, ...ofMotor, family, design: {}, notes };
}

function decodeRated(head: Head, series: Series, size: Size, folded: string, match: FamilyMatch | undefined): Decoded {
  const unit = decodeSized(head, series, size, folded.slice(head.length));
  if (!match) return unit;
  if (match.family.shadows) {
    const isUnsure = unit.gearmotor && unit.ratio && !unit.outputSpeed;
    return isUnsure ? { ...unit, notes: [...unit.notes, { code: 'ratio-or-speed', ratio: unit.ratio }] } : unit;
  }
  if (match.family.fields[0] === 'ratio') return { ...unit, family: match.unit };
  // An imported series keeps its maker's order of figures, unless the name is one that an answer prints.
  const { gearmotor, outputSpeed, motorPower } = match.unit;
  const { ratio = 0 } = unit;
  if (size.gearings.has(ratio) && (unit.outputSpeed || series.estimated.includes('ratio'))) return unit;
  if (size.gearings.has(ratio) && !motorPower)
    return { ...unit, notes: [...unit.notes, { code: 'ratio-or-speed', ratio }] };
  return { ...decodeSized(head, series, size, ''), gearmotor, outputSpeed, motorPower, family: match.unit };
}

/** Folds a typed designation, and drops the word for "reducer" before it. */
function prepare(text: string): string {
  return foldCode(
    transliterateSeries(text.slice(0, LONGEST))
      .normalize('NFKC')
      .replace(/^\s*(?:(?:мотор.?)?редуктор|reducer|gearbox|gearmotor)\s*/i, ''),
  )
    .replace(/\s+/g, ' ')
    .replace(/ ?\/ ?/, '/')
    .replace(/^[ «"'`]+/, '')
    .replace(/^([125]?М?) (?=[ЦКЧ])|^(\d?Ц) (?=2У|У)/, '$1$2');
}

/** Reads a designation however it is spelled: partial, spaced, in lower case or with Latin look-alikes. */
export function decodeDesignation(text: string): Decoded {
  const motor = decodeMotor(text.slice(0, LONGEST));
  if (motor) return { status: 'decoded', motor, design: {}, notes: motor.rated ? [] : [{ code: 'motor-not-listed' }] };
  const folded = prepare(text);
  const head = readHead(folded);
  const unknown = (note: Notice): Decoded => ({ status: 'unknown', design: {}, notes: [note] });
  const match = readFamily(folded, true);
  if (match && isFamilys(match, head, folded)) {
    // «НМРВ 063» is another spelling of a unit that the catalogue has.
    const respelled = folded.replace(/^\D+/, `${foldCode(match.unit.letters)} `);
    const rated = isPair(match.unit.letters) ? undefined : plainHead(respelled);
    if (rated?.series && rated.size) return decodeRated(rated, rated.series, rated.size, respelled, match);
    const unit = decodeFamily(match, head);
    const text = folded
      .slice(match.length)
      .replace(/^[ .,;?!»"']+/, '')
      .toLowerCase();
    return text ? { ...unit, notes: [...unit.notes, { code: 'unread-part', text }] } : unit;
  }
  if (head?.listed) {
    const { name, kind } = head.listed;
    const ratio = Number(/\d+(?:[,.]\d+)?/.exec(folded.slice(head.length))?.[0].replace(',', '.')) || undefined;
    const notes: Notice[] = [{ code: kind === 'es' ? 'es-not-rated' : 'special-unit', size: name }];
    return { status: 'decoded', series: name.split('-')[0], size: name, ratio, design: {}, notes };
  }
  if (head?.series && head.size) return decodeRated(head, head.series, head.size, folded, match);
  if (head?.similar) {
    const unit = decodeDesignation(`1${folded}`);
    if (unit.size) return { ...unit, notes: [{ code: 'not-as-named', nearest: head.similar }, ...unit.notes] };
  }
  if (head?.series && head.gauge !== undefined) {
    const sizes = head.series.sizes();
    const gauges = sizes.map(({ name }) => Number(/(\d+)\D*$/.exec(name.replace(/МРЗ/, ''))?.[1]));
    const near = sizes[gauges.indexOf(nearest(gauges, head.gauge))];
    return {
      ...unknown({ code: 'no-such-size', series: head.series.id, gauge: head.gauge, nearest: near?.name }),
      series: head.series.id,
    };
  }
  if (/ВИНТОВ|ТR ?120|SСRЕW/.test(folded)) {
    return { status: 'decoded', design: {}, notes: screwUnits().map((unit) => ({ code: 'screw-unit', ...unit })) };
  }
  return unknown({ code: 'unknown-designation', text: text.trim().slice(0, 60) });
}
