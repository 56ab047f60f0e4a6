import { isHollowEnd, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { type Design, designSchema, type Value } from '../request/index.js';
import { foldCode, foldLoneClimate } from './letters.js';

/** A series' build with every field settled. */
export interface Build {
  design: Design;
  /** The fields that were not asked for, as `design.<field>`. */
  assumed: string[];
  notes: Notice[];
}

const USUAL_CLIMATE = 'У3';
/** ГОСТ 15150, as the books list it. */
const CLIMATES = ['У1', 'У2', 'У3', 'Т1', 'Т2', 'Т3', 'Т4', 'УХЛ4', 'О4'];

/** How a unit is installed. A plain designation has no codes for it, and rules none of it out. */
const INSTALLATION = ['position', 'mounting', 'torqueArm', 'climate'];

/** Whether a series' designation has a climate. */
export const hasClimate = ({ pattern }: Series): boolean => pattern !== 'none' && pattern !== 'plain';

/** "Level, on feet" asks nothing of a series that has no such fields. Feet are 1 among bevel-helical units, else 2. */
function isPlain(series: Series, field: string, value: Value): boolean {
  if (series.build[field]) return false;
  if (field === 'mounting') return value === (series.type === 'bevel-helical' ? 1 : 2);
  if (field === 'climate') return series.pattern === 'none';
  return field === 'position' ? value === 1 || value === 11 : value === false;
}

/** What "conical" and "hollow" mean for a series with several such ends, by preference. */
const GENERIC_ENDS: Record<string, string[]> = { К: ['К1'], П: ['П3', 'Пшп'], П1: ['Пшл'], П3: ['Пшп'] };

const isHollowAssembly = (assembly = 0): boolean => assembly % 10 >= 6;

/** The codes that a series allows in a field. */
export function codesOf(series: Series, field: string, gearmotor: boolean): readonly Value[] {
  if (field === 'climate') return CLIMATES;
  if (field === 'inputEnd' && gearmotor) return [];
  const entry = series.build[field];
  const codes = (gearmotor ? entry?.gearmotorCodes : undefined) ?? entry?.codes ?? [];
  if (field !== 'position' || series.wormStages < 2) return codes;
  return codes.flatMap((first) => codes.map((last) => Number(`${first}${last}`)));
}

/** The series' own code for a value as it was asked, or undefined if it has none. */
export function matchCode(series: Series, field: string, asked: Value, gearmotor: boolean): Value | undefined {
  const codes = codesOf(series, field, gearmotor);
  if (typeof asked === 'string') {
    const folded = foldCode(asked)
      .replace(/-|ВЫХ$|ВХ$/g, '')
      .replace(/З$/, '3');
    const spelled = field === 'climate' ? foldLoneClimate(folded) : folded;
    const exact = codes.find((code) => foldCode(`${code}`) === spelled);
    return exact ?? GENERIC_ENDS[folded]?.find((code) => codes.includes(code));
  }
  if (field !== 'position' || typeof asked !== 'number') return codes.find((code) => code === asked);
  // Given one digit, the input stage is 1; given two, a unit with one worm stage reads the last.
  const position = series.wormStages < 2 ? asked % 10 : asked < 10 ? 10 + asked : asked;
  return codes.find((code) => code === position);
}

/** The usual value of a field, in keeping with those already settled. */
function usual(series: Series, field: string, settled: Record<string, Value>): Value | undefined {
  const plain = series.build[field]?.usual;
  const { outputEnd, mounting } = settled;
  if (series.pattern === 'es') {
    // A solid shaft cannot carry the unit, which then stands on its feet.
    if (field === 'mounting' && outputEnd === 'Ц') return 1;
    return field === 'surface' && mounting === 1 ? 1 : plain;
  }
  if (series.pattern !== 'worm') return plain;
  if (field === 'assembly' && isHollowEnd(`${outputEnd ?? ''}`)) return Number(plain) + 5;
  if (field === 'position' && series.wormStages === 2) return 11;
  if (field === 'mounting' && settled.torqueArm) return 8;
  return field === 'torqueArm' && Number(mounting) >= 8 ? 1 : plain;
}

function remarks(series: Series, { assembly, outputEnd, mounting = 0, orientation, inputShafts }: Design): Notice[] {
  const notes: Notice[] = [];
  if (series.pattern === 'es' && (assembly !== 47 || orientation !== 'С' || inputShafts !== 11))
    notes.push({ code: 'code-unverified' });
  if (series.pattern === 'kc' && (assembly ?? 41) !== 41) notes.push({ code: 'code-unverified' });
  if (series.type === 'bevel-helical' || series.pattern === 'plain') return notes;
  if (isHollowAssembly(assembly) && !isHollowEnd(outputEnd))
    notes.push({ code: 'hollow-assembly', assembly, end: outputEnd });
  if (series.type !== 'worm') return notes;
  if (!isHollowAssembly(assembly) && isHollowEnd(outputEnd))
    notes.push({ code: 'solid-assembly', assembly, end: outputEnd });
  if (mounting >= 8 && !isHollowEnd(outputEnd)) notes.push({ code: 'arm-needs-hollow' });
  return notes;
}

function settle(series: Series, asked: Design, gearmotor: boolean): Build | Notice {
  const settled: Record<string, Value> = {};
  const assumed: string[] = [];
  const byOrder: string[] = [];
  for (const [field, value] of Object.entries(asked)) {
    if (value === undefined || isPlain(series, field, value)) continue;
    if (series.pattern === 'plain' && INSTALLATION.includes(field)) {
      settled[field] = value;
      byOrder.push(`design.${field}`);
      continue;
    }
    const code = matchCode(series, field, value, gearmotor);
    const needsArm = field === 'torqueArm' && (asked.mounting ?? 8) < 8;
    if (code === undefined || needsArm) {
      return {
        code: 'no-code',
        series: series.id,
        field: `design.${field}`,
        value,
        codes: needsArm ? [] : codesOf(series, field, gearmotor),
      };
    }
    settled[field] = code;
    if ((value === 'К' || value === 'П') && code !== value) assumed.push(`design.${field}`);
  }
  for (const field of [...Object.keys(series.build), ...(hasClimate(series) ? ['climate'] : [])]) {
    if (field in settled || (field === 'inputEnd' && gearmotor)) continue;
    const value = field === 'climate' ? USUAL_CLIMATE : usual(series, field, settled);
    if (value === undefined) continue;
    settled[field] = value;
    if (series.pattern === 'plain' && series.build[field]?.codes.length === 1) continue;
    assumed.push(`design.${field}`);
  }
  const design = designSchema.parse(settled);
  const notes: Notice[] = byOrder.length > 0 ? [{ code: 'state-in-order', fields: byOrder }] : remarks(series, design);
  return { design, assumed, notes };
}

const usualBuilds = new Map<string, Build | Notice>();

/** Settles a build from what was asked, or says which code the series lacks. */
export function resolveBuild(series: Series, asked: Design | undefined, gearmotor: boolean): Build | Notice {
  if (asked) return settle(series, asked, gearmotor);
  const key = gearmotor ? `М${series.id}` : series.id;
  const build = usualBuilds.get(key) ?? settle(series, {}, gearmotor);
  usualBuilds.set(key, build);
  return 'code' in build ? build : { design: { ...build.design }, assumed: build.assumed, notes: build.notes };
}
