// What the sheets of a workbook share: strings and number formats.
import type { Budget } from '../budget.js';
import type { Archive, Attribute } from './archive.js';
import { raised, shownUnit, symbols } from './typeset.js';

export type Format = 'date' | 'time' | 'percent' | { unit: string } | undefined;

/** Gathers the runs of one string. */
export class RichText {
  private whole = '';
  private inText = false;
  private isPhonetic = false;
  private restyle?: (text: string) => string;

  open(name: string, attribute: Attribute): void {
    if (name === 't') this.inText = !this.isPhonetic;
    else if (name === 'rPh') this.isPhonetic = true;
    else if (name === 'vertAlign' && attribute('val') === 'superscript') this.restyle = raised;
    else if (name === 'rFont' && attribute('val') === 'Symbol') this.restyle = symbols;
  }

  text(text: string): void {
    if (this.inText) this.whole += this.restyle?.(text) ?? text;
  }

  close(name: string): void {
    this.inText = false;
    if (name === 'r') this.restyle = undefined;
    else if (name === 'rPh') this.isPhonetic = false;
  }

  take(): string {
    const { whole } = this;
    this.whole = '';
    return whole.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

export function readStrings(archive: Archive, path: string, budget: Budget): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  archive.walk(path, {
    open: (name, attribute) => rich.open(name, attribute),
    text(text) {
      budget.spend('steps', text.length / 10);
      rich.text(text);
    },
    close: (name) => (name === 'si' ? strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}

/** The built-in formats are those of ECMA-376, part 1, 18.8.30. */
function builtIn(id: number): Format {
  if (id === 9 || id === 10) return 'percent';
  if ((id >= 18 && id <= 21) || id === 46) return 'time';
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'date' : undefined;
}

function custom(code: string): Format {
  const signs = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|General/gi, '');
  if (signs.includes('%')) return 'percent';
  if (/[dmyhs]/i.test(signs)) return /^[^dy]*h[^dy]*$/i.test(signs) ? 'time' : 'date';
  const unit = shownUnit(/^[#0?., ]*[#0?]([^;]+)/.exec(code.slice(0, 255))?.[1]?.replace(/["\\]/g, ''));
  return unit ? { unit } : undefined;
}

/** The format of each cell style. */
export function readFormats(archive: Archive, path: string): Format[] {
  const own = new Map<number, Format>();
  const formats: Format[] = [];
  let inCells = false;
  archive.walk(path, {
    open(name, attribute) {
      if (name === 'cellXfs') inCells = true;
      if (name !== 'numFmt' && !(name === 'xf' && inCells)) return;
      const id = Number(attribute('numFmtId'));
      if (name === 'xf') formats.push(own.has(id) ? own.get(id) : builtIn(id));
      else own.set(id, custom(attribute('formatCode') ?? ''));
    },
    close(name) {
      if (name === 'cellXfs') inCells = false;
    },
  });
  return formats;
}
