import { readdirSync, readFileSync } from 'node:fs';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { assetPath, significant } from '../core/basics/index.js';

export const LANGUAGES = ['ru', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

const MOST_USED = ['bot.ftl', 'cards.ftl', 'inputs.ftl', 'steps.ftl', 'notices.ftl'];

type Args = Record<string, string | number>;

/** Russian for Russian, Belarusian, Ukrainian, Kazakh and an unknown language; English for the rest. */
export function languageOf(code: string | undefined): Language {
  return !code || /^(ru|be|uk|kk)\b/i.test(code) ? 'ru' : 'en';
}

type Pattern = Parameters<FluentBundle['formatPattern']>[0];

/** Most messages only put texts in; this does that without Fluent's resolver. Undefined for any other message. */
function fill(pattern: Exclude<Pattern, string>, args: Args | undefined): string | undefined {
  let text = '';
  for (const part of pattern) {
    const piece = typeof part === 'string' ? part : part.type === 'var' ? args?.[part.name] : undefined;
    if (typeof piece !== 'string') return undefined;
    text += piece;
  }
  return text;
}

/** The messages and number style of one language. Every result is plain text. */
export class Words {
  private readonly bundle: FluentBundle;
  /** Files are parsed only when a message is looked for and not yet found. */
  private readonly unread: string[];
  private readonly patterns = new Map<string, Pattern>();

  constructor(readonly language: Language) {
    this.bundle = new FluentBundle(language, { useIsolating: false });
    const files = readdirSync(assetPath('locales', language)).filter((name) => name.endsWith('.ftl'));
    this.unread = [...new Set([...MOST_USED, ...files])];
  }

  /** The message `id` or `id.attribute`, if there is one. Pass numbers formatted, except to choose a plural. */
  find(id: string, args?: Args): string | undefined {
    const known = this.patterns.get(id) ?? this.lookUp(id);
    if (typeof known === 'string') return known;
    return known && (fill(known, args) ?? this.bundle.formatPattern(known, args));
  }

  private lookUp(id: string): Pattern | undefined {
    const dot = id.indexOf('.');
    const name = dot < 0 ? id : id.slice(0, dot);
    while (!this.bundle.hasMessage(name) && this.unread.length > 0) {
      const path = assetPath('locales', this.language, this.unread.shift() ?? '');
      this.bundle.addResource(new FluentResource(readFileSync(path, 'utf8')));
    }
    const message = this.bundle.getMessage(name);
    const pattern = dot < 0 ? message?.value : message?.attributes[id.slice(dot + 1)];
    if (pattern) this.patterns.set(id, pattern);
    return pattern ?? undefined;
  }

  t(id: string, args?: Args): string {
    const text = this.find(id, args);
    if (text === undefined) throw new Error(`locales/${this.language} has no message ${id}`);
    return text;
  }

  /** A text from the catalogue in this language, or else in the first that it has. */
  pick(text: string | Record<string, string> | undefined): string | undefined {
    return typeof text === 'object' ? (text[this.language] ?? Object.values(text)[0]) : text;
  }

  /** Decimal marks of a text that holds figures. */
  decimals(text: string): string {
    return this.language === 'ru' ? text.replace(/(?<=\d)\.(?=\d)/g, ',') : text;
  }

  /** To `digits` significant digits, but never rounding a whole part, and with no trailing zeros. */
  num(value: number, digits = 3): string {
    const size = Math.abs(value);
    const rounded = Number.isInteger(size) || size >= 10 ** (digits - 1) ? Math.round(size) : significant(size, digits);
    return this.figure(
      rounded > 0 && rounded < 1e-6 ? rounded.toFixed(12).replace(/0+$/, '') : `${rounded}`,
      value < 0,
    );
  }

  /** A figure as the user or a table gave it. */
  exact(value: number): string {
    return this.num(value, 6);
  }

  /** An input: as it was typed, or to four digits if a change of units has left it a tail. */
  given(value: number): string {
    return significant(value, 5) === value ? this.exact(value) : this.num(value, 4);
  }

  fixed(value: number, places: number): string {
    return this.figure(Math.abs(value).toFixed(places), value < 0);
  }

  private figure(digits: string, negative: boolean): string {
    const point = digits.indexOf('.');
    let whole = point < 0 ? digits : digits.slice(0, point);
    if (whole.length > 4) whole = whole.replace(/\B(?=(\d{3})+$)/g, this.language === 'ru' ? '\u00a0' : ',');
    const fraction = point < 0 ? '' : (this.language === 'ru' ? ',' : '.') + digits.slice(point + 1);
    return (negative ? '−' : '') + whole + fraction;
  }

  /** A unit of the core in this language. */
  unit(unit: string): string {
    return unit === '' || unit === '%' || unit.startsWith('°')
      ? unit
      : this.t(`unit-${unit.replace(/[·/]/, '').replace('²', '2')}`);
  }

  withUnit(figure: string, unit: string): string {
    return unit && unit !== '°' ? `${figure} ${this.unit(unit)}` : figure + unit;
  }
}

const loaded = new Map<Language, Words>();

export function wordsFor(language: Language): Words {
  const words = loaded.get(language) ?? new Words(language);
  loaded.set(language, words);
  return words;
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
/** For the middle of a sentence. An abbreviation or a symbol keeps its capitals. */
export const uncapitalize = (text: string): string =>
  /^\p{Lu}\p{Ll}/u.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;
