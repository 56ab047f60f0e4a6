import { nearest } from '../basics/index.js';
import { isHollowEnd, rulesFor, type Series, type Size, screwUnits } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { type Design, designSchema, type ReducerType, type Value } from '../request/index.js';
import { codesOf, matchCode, resolveBuild } from './build.js';
import { printedSpeed, sizeName } from './format.js';
import { type Head, readHead } from './head.js';
import { foldClimate, foldCode, transliterateSeries } from './letters.js';
import { type DecodedMotor, decodeMotor } from './motor-name.js';
import { plainFields } from './plain.js';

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
  /** Of a motor's name, which has none of the reducer's fields. */
  motor?: DecodedMotor;
  design: Design;
  notes: Notice[];
}

const LONGEST = 200;
/** The catalogue rates standard and modernised worm units alike up to this centre distance. */
const ALIKE_UP_TO = 160;
const GEARMOTOR_SPEEDS = [1500, 1000, 750];

/** The numeric fields after the ratio, in order. */
const NUMBER_FIELDS: Record<Series['pattern'], string[]> = {
  worm: ['assembly', 'position', 'mounting'],
  narrow: ['assembly'],
  novikov: ['assembly'],
  es: ['assembly', 'mounting', 'surface', 'inputShafts'],
  kc: ['assembly'],
  plain: [],
  none: [],
};

const TOKEN = /Ш\d|ПШ[ЛП]|ПМ|[КЦ]ВЫХ|[КЦ]ВХ|К\dУ?|П\d|ЦУ|\d+(?:[,.]\d+)?|[A-ZА-Я]/g;
const CLIMATE = /(УХЛ|У|Т|О) ?-? ?([\dЗ])[ .,;]*$/;
const NO_CODE = /[^КЦПМШЛВЫХУТОСАДЕЗ]/;
const isEnd = (token: string): boolean => /^[КЦПМ]/.test(token);

interface Fields {
  ratio?: number;
  outputSpeed?: number;
  asked: Record<string, Value>;
  fan: boolean;
  unread: string[];
}

/** A gearmotor's speed follows its ratio, unless the string goes straight on to the assembly. */
function isSpeed(value: number | undefined, ratio: number, series: Series, following: number): boolean {
  if (value === undefined) return false;
  const fits = GEARMOTOR_SPEEDS.some((speed) => Math.abs((value * ratio) / speed - 1) < 0.1);
  return fits || following >= 3 || !codesOf(series, 'assembly', true).includes(value);
}

function readFields(rest: string, series: Series, gearmotor: boolean): Fields {
  const whole = foldClimate(rest).replace(/(ТУ ?\d|ГОСТ).*$/, '');
  // Figures after a word are not in the order of the fields.
  const word = [...whole.matchAll(/[A-ZА-Я]{4,}/g)].find(([letters]) => NO_CODE.test(letters));
  const body = whole.slice(0, word?.index);
  const climate = CLIMATE.exec(body);
  const tokens = body.slice(0, climate?.index).match(TOKEN) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token)).map((token) => Number(token.replace(',', '.')));
  const fields: Fields = {
    ratio: numbers.shift(),
    asked: {},
    fan: false,
    unread: word ? [whole.slice(word.index).toLowerCase()] : [],
  };
  if (gearmotor && isSpeed(numbers[0], fields.ratio ?? 1, series, numbers.length - 1))
    fields.outputSpeed = numbers.shift();
  const { asked, unread } = fields;
  numbers.forEach((value, i) => {
    const field = NUMBER_FIELDS[series.pattern][i];
    if (field) asked[field] = value;
    else unread.push(`${value}`);
  });

  const ends: string[] = [];
  for (const token of tokens.filter((one) => !/^\d/.test(one))) {
    if (series.pattern === 'es' && !asked.orientation && !isEnd(token)) asked.orientation = token;
    else if (/^Ш\d/.test(token)) asked.torqueArm = Number(token[1]);
    else if (token.endsWith('ВХ')) asked.inputEnd = token[0] ?? '';
    else if (token.endsWith('ВЫХ')) asked.outputEnd = token[0] ?? '';
    else if (isEnd(token) && ends.length < 2) ends.push(token);
    else if (token === 'В' && series.pattern === 'worm') fields.fan = true;
    else if (token === 'С' && series.build.jet) asked.jet = true;
    else unread.push(token);
  }
  const [first, second] = ends;
  // A worm designation that breaks off after one end has named the input's.
  const brokenOff = series.pattern === 'worm' && !gearmotor && !climate && !isHollowEnd(first);
  if (first) asked[second || brokenOff ? 'inputEnd' : 'outputEnd'] = first;
  if (second) asked.outputEnd = second;
  if (climate) asked.climate = `${climate[1]}${climate[2]?.replace('З', '3')}`;
  return fields;
}

/** The fields under the series' own codes, with a note for each that the series cannot have. */
function settleDesign(series: Series, asked: Record<string, Value>, gearmotor: boolean, notes: Notice[]): Design {
  const design: Record<string, Value> = {};
  for (const [field, value] of Object.entries(asked)) {
    const code = matchCode(series, field, value, gearmotor);
    const codes = codesOf(series, field, gearmotor);
    const isExact = code !== undefined && (typeof value !== 'number' || code === value);
    if (value === 'К' && isExact && code !== value) notes.push({ code: 'cone-unspecified' });
    if (!isExact) {
      const numeric = codes.filter((one) => typeof one === 'number');
      const alike = codes.find((one) => `${one}`[0] === `${value}`[0]) ?? codes[0];
      const near = typeof value === 'number' && numeric.length > 0 ? (code ?? nearest(numeric, value)) : alike;
      notes.push({ code: 'no-such-code', field: `design.${field}`, value, nearest: near ?? '-', series: series.id });
    }
    const kept = isExact && value !== 'К' ? code : value;
    if (designSchema.safeParse({ [field]: kept }).success) design[field] = kept;
  }
  return designSchema.parse(design);
}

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
  if (head?.listed) {
    const { name, kind } = head.listed;
    const ratio = Number(/\d+(?:[,.]\d+)?/.exec(folded.slice(head.length))?.[0].replace(',', '.')) || undefined;
    const notes: Notice[] = [{ code: kind === 'es' ? 'es-not-rated' : 'special-unit', size: name }];
    return { status: 'decoded', series: name.split('-')[0], size: name, ratio, design: {}, notes };
  }
  if (head?.series && head.size) return decodeSized(head, head.series, head.size, folded.slice(head.length));
  if (head?.similar) return unknown({ code: 'not-as-named', nearest: head.similar });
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
