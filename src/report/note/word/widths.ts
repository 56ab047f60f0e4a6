// How much room text takes in Times New Roman.
import type { Run } from '../text.js';
import type { Setting } from './sheet.js';

/** Advances in hundredths of an em, read from Liberation Serif, which has the same. Any other letter takes 50. */
// biome-ignore format: a table
const GROUPS: Record<number, string> = {
  20: "'|", 25: ' \u00a0,.·', 28: '/:;\\ijlt', 30: '²', 33: '!()-I[]fr', 39: 'Js', 40: 'з°', 41: '"г', 43: 'э',
  44: '?acezаестё', 46: 'ья', 47: 'в', 49: 'к', 51: 'бд', 52: 'ъηα', 54: 'ийнпцσ', 55: '≤≥', 56: '+<=>FPSР−×', 57: 'БЬ',
  58: 'Г', 61: 'ELTZЕТЁ', 63: 'м', 64: 'Δ', 65: 'Чф', 66: 'Эω', 67: 'BCRВКСЯы', 68: 'ДЛ', 69: 'ж', 71: 'УЪ',
  72: 'ADGHKNOQUVXYwАИЙНОПХЦ', 75: 'ю', 77: 'шщ', 78: '&m', 79: 'Ф', 83: '%', 87: 'Ы', 89: 'MМ', 90: 'Ж', 94: 'W№',
  100: '—…ШЩЮ',
};
const ADVANCES = new Map(
  Object.entries(GROUPS).flatMap(([advance, letters]) => [...letters].map((letter) => [letter, Number(advance)])),
);
const SUBSCRIPT_SCALE = 0.6;
const BOLD_SCALE = 1.07;

/** In twips, at a `size` in half-points. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const letter of text) width += ADVANCES.get(letter) ?? 50;
  return (width * size) / 10;
}

/** Lines break after a space, and after a hyphen or a dash inside a word. */
export function lineCount(runs: Run[], { size, bold, firstLine = 0 }: Setting, width: number): number {
  let [lines, taken, word] = [1, firstLine, 0];
  const place = (gap: number): void => {
    if (taken + word > width && taken > 0) [lines, taken] = [lines + 1, 0];
    taken += word + gap;
    word = 0;
  };
  for (const run of runs) {
    const scaled = size * (run.subScript ? SUBSCRIPT_SCALE : 1) * (bold || run.bold ? BOLD_SCALE : 1);
    for (const letter of run.text) {
      if (letter === ' ') place(textWidth(letter, scaled));
      else word += textWidth(letter, scaled);
      if (letter === '-' || letter === '–') place(0);
    }
  }
  place(0);
  return lines;
}
