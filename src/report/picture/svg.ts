import type { Box } from './geometry.js';

/** A finished picture. `texts` are the boxes that its labels take. */
export interface Picture {
  svg: string;
  width: number;
  height: number;
  texts: Box[];
}

export const FONT_FAMILY = 'DejaVu Sans Condensed';
/** A picture is some 600 units wide, so on a phone's 400 px this is 14 px. */
export const FONT_SIZE = 21;
export const LINE_HEIGHT = 26;
export const MARGIN = 18;

const SUBSCRIPT_SCALE = 0.75;
const BOLD_SCALE = 1.13;

/** Advances of DejaVu Sans Condensed in em, each class rounded up: the layout is made before the font is opened. */
const ADVANCES: [RegExp, number][] = [
  [/[\s.,:;·/()ijlft-]/, 0.34],
  [/[ЖШЩЮMW—]/, 0.98],
  [/[жшщюфыmw%=<>≤МФ]/, 0.82],
  [/\p{Lu}/u, 0.69],
];

const advance = (letter: string): number => ADVANCES.find(([letters]) => letters.test(letter))?.[1] ?? 0.575;

/** A line of text, with a symbol in front if it states a quantity. */
export interface Line {
  text: string;
  symbol?: [base: string, subscript: string];
  bold?: boolean;
}

export function widthOf({ text, symbol: [base, subscript] = ['', ''], bold }: Line): number {
  const ems = (part: string): number => [...part].reduce((sum, letter) => sum + advance(letter), 0);
  return (ems(base + text) + ems(subscript) * SUBSCRIPT_SCALE) * FONT_SIZE * (bold ? BOLD_SCALE : 1);
}

/** Breaks a text between words. */
export function wrap(text: string, width: number, bold = false): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf({ text: longer, bold }) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

const escaped = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Collects a picture's elements. */
export class Canvas {
  private readonly elements: string[] = [];
  private readonly texts: Box[] = [];

  add(...elements: string[]): void {
    this.elements.push(...elements);
  }

  /** A line whose top is at `top`, and which starts or ends at `x`. */
  write(line: Line, x: number, top: number, anchor: 'start' | 'end' = 'start'): void {
    const [base, subscript] = line.symbol ?? ['', ''];
    const content = subscript
      ? `${escaped(base)}<tspan dy="4" font-size="${FONT_SIZE * SUBSCRIPT_SCALE}">${escaped(subscript)}</tspan>` +
        `<tspan dy="-4">${escaped(line.text)}</tspan>`
      : escaped(base + line.text);
    const weight = line.bold ? ' font-weight="bold"' : '';
    this.add(`<text x="${x}" y="${top + FONT_SIZE - 1}" text-anchor="${anchor}"${weight}>${content}</text>`);
    const width = widthOf(line);
    const left = anchor === 'start' ? x : x - width;
    this.texts.push({ left, top, right: left + width, bottom: top + LINE_HEIGHT });
  }

  /** The picture of everything within `view`, on white. */
  finish(view: Box): Picture {
    const [width, height] = [Math.ceil(view.right - view.left), Math.ceil(view.bottom - view.top)];
    const svg =
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
      `viewBox="${view.left} ${view.top} ${width} ${height}" xml:space="preserve" ` +
      `font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}">` +
      `<rect x="${view.left}" y="${view.top}" width="${width}" height="${height}" fill="#fff"/>` +
      `${this.elements.join('')}</svg>`;
    return { svg, width, height, texts: this.texts };
  }
}
