import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import * as z from 'zod';
import { assetPath, extended, once, prepared } from '../basics/index.js';
import { sourceSchema } from '../explain/index.js';
import { LAYOUTS, TYPES } from '../request/index.js';
import { catalogDir, type Damage, readImported } from './imported.js';
import type { Size } from './size.js';
import { loadSizes } from './sizes.js';
import { contentsOf, distinctFigures, fileOf, parseData } from './table.js';

const code = z.union([z.number(), z.string(), z.boolean()]);
const percent = z.number().gt(0).lt(100);

const fieldSchema = z.strictObject({
  codes: z.array(code).min(1),
  gearmotorCodes: z.array(code).optional(),
  usual: code.optional(),
});

/** A note of the book that holds when every condition that it lists does. */
const ruleSchema = z.strictObject({
  sizes: z.array(z.string()).optional(),
  ratios: z.array(z.number()).optional(),
  assemblies: z.array(z.number()).optional(),
  outputEnds: z.array(z.string()).optional(),
  gearmotor: z.literal(true).optional(),
  /** `namesakes`: other makers sell units of this name; `weaker-namesakes`: theirs are known to carry less. */
  effect: z.enum([
    'not-made',
    'derate',
    'derate-light-duty',
    'jet-lubrication',
    'by-agreement',
    'namesakes',
    'weaker-namesakes',
  ]),
  percent: percent.optional(),
});
export type Rule = z.infer<typeof ruleSchema>;

/** One text for every language, or one for each by its code. */
const wording = z.union([z.string().min(1), z.record(z.string(), z.string().min(1))]);

const traitsSchema = z.strictObject({
  id: z.string(),
  type: z.enum(TYPES),
  /** From outside the books: it joins a search only when it is named, or when such series are asked for. */
  market: z.boolean().default(false),
  /** What kind of unit it is, unless `locales/` has that as `series-<folder>`. */
  title: wording.optional(),
  /** Whose catalogue it is. Its tables cite that as the book `series:<id>`. */
  origin: wording.optional(),
  /** That catalogue in a note's list of sources, if it is more than `origin`. */
  reference: wording.optional(),
  /** Breaks the last tie between candidates, and stands for the series in links and buttons. */
  order: z.int().positive().optional(),
  /** What its table does not print, and its import worked out. Every answer says so. */
  estimated: z.array(z.enum(['ratio', 'stages', 'efficiency'])).default([]),
  stages: z.int().positive(),
  wormStages: z.int().default(0),
  /** How its shafts lie, if not as those of its type do. */
  layout: z.enum(LAYOUTS).optional(),
  /** For series whose ratings print none. */
  efficiency: z.number().gt(0).lt(1).optional(),
  /** Where it comes from, if not from the table of ratings. */
  efficiencySource: sourceSchema.optional(),
  /** The thermal power of a size that thermal.tsv does not list. */
  heat: z.enum(['rated-power', 'table', 'unlimited', 'unknown']).default('unknown'),
  /** A given input power is compared with the rated power, not turned into torque. */
  comparesPower: z.boolean().default(false),
  /** The letters of its overall length and height in its table of dimensions; `h+h` is twice its shaft's height. */
  outline: z.tuple([z.string(), z.string()]).optional(),
  /** `plain` is `<size>-<ratio>`. */
  pattern: z.enum(['worm', 'narrow', 'novikov', 'es', 'kc', 'plain', 'none']).default('plain'),
  build: z.record(z.string(), fieldSchema).default({}),
  twoEndedInput: z.array(z.number()).default([]),
  /** Per cent off the rated torque. */
  notes: z
    .strictObject({
      source: sourceSchema,
      reversing: percent.optional(),
      critical: percent.optional(),
      overWheel: percent.optional(),
      starts: z.array(z.strictObject({ from: z.number(), percent })).optional(),
      mostStarts: z.number().optional(),
    })
    .optional(),
  rules: z.array(ruleSchema).default([]),
});
export type SeriesTraits = z.infer<typeof traitsSchema>;

export interface Series extends SeriesTraits {
  order: number;
  /** Below `catalog/`; absolute for an imported series. */
  folder: string;
  isImported: boolean;
  /** From the smallest up; read on first use. */
  sizes: () => Size[];
  /** Every nominal ratio of any size, rising. */
  ratios: () => number[];
}

const OPEN_RULE = {
  sizes: undefined,
  ratios: undefined,
  assemblies: undefined,
  outputEnds: undefined,
  gearmotor: undefined,
  percent: undefined,
};

/** For a series without an order of its own: after all that have one, and the same in every release. */
const orderOf = (id: string): number => 1000 + Number.parseInt(hash('sha1', id).slice(0, 8), 16);

export function loadSeries(folder: string): Series {
  const isImported = isAbsolute(folder);
  const text = readFileSync(fileOf(`${folder}/series.json`), 'utf8');
  const parse = (): z.infer<typeof traitsSchema> => parseData(traitsSchema, JSON.parse(text), `${folder}/series.json`);
  const traits = isImported ? parse() : prepared(() => [text], parse);
  const load = (): Size[] => loadSizes(folder, traits);
  const sizes = once(() => (isImported ? load() : prepared(() => contentsOf(folder), load)));
  const ratios = once(() => distinctFigures(`${folder}/ratings`, 'ratio'));
  // A second worm turns the output shaft again, by as much as the assembly has it.
  const usualLayout = traits.type === 'helical' ? 'parallel' : traits.wormStages < 2 ? 'right-angle' : undefined;
  // With every key present and in one order, all series and all rules have one shape, which Node reads faster.
  const optional = {
    title: undefined,
    origin: undefined,
    reference: undefined,
    order: orderOf(traits.id),
    layout: usualLayout,
    efficiency: undefined,
    efficiencySource: undefined,
    notes: undefined,
  } as const;
  return Object.assign({ folder, isImported, sizes, ratios }, optional, traits, {
    rules: traits.rules.map((rule) => extended(OPEN_RULE, rule)),
  });
}

const loaded = once(() => {
  const builtIn = readdirSync(assetPath('catalog', 'series'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => loadSeries(`series/${entry.name}`));
  const { series, ...imported } = readImported(loadSeries, builtIn);
  return { all: [...builtIn, ...series].sort((a, b) => a.order - b.order), ...imported };
});

/** Every folder of `catalog/series/`, and every sound one of `CATALOG_DIR`. They are read once in a process. */
export const allSeries = (): Series[] => loaded().all;

/** The imported series that could not be read. With none imported, this loads nothing. */
export const damagedSeries = (): Damage[] => (existsSync(catalogDir()) ? loaded().damaged : []);

export const importedEdition = (): string => loaded().edition;

export function findSeries(id: string | undefined): Series | undefined {
  return allSeries().find((series) => series.id === id);
}

/** A size by its name, with or without a gearmotor's М in front. */
export function findSize(series: Series, name: string | undefined): Size | undefined {
  return series.sizes().find((size) => size.name === name || size.gearmotorName === name);
}
