// The input speed that a title or a heading names: «n1 = 1400», «T2 при 900 об/мин».

const NAME = /(?:(?:при|at) )?(n ?[1₁]|input speed|частота[\p{L} ]* вход[\p{L} ]*)?/u;
const UNIT = /(об\.? ?\/ ?мин|rpm|(?:мин|min) ?[-⁻^]+[1¹]|1\/min)?/u;
const SPEED = new RegExp(`${NAME.source}[ =:]*(?<![\\d.,])(\\d{3,4})(?![.,]?\\d) ?${UNIT.source}`, 'giu');
const OF_OUTPUT = /(n ?[2₂]|выход[\p{L} ]*|output[\p{L} ]*)$/iu;

/** The speed, if there is one, and the text without it. */
export function partSpeed(text: string): { inputSpeed?: number; rest: string } {
  for (const { 0: phrase, 1: name, 2: figure, 3: unit, index } of text.matchAll(SPEED)) {
    const [before, after] = [text.slice(0, index), text.slice(index + phrase.length)];
    if (!name && (!unit || (OF_OUTPUT.test(before) && !/^(при|at)/i.test(phrase)))) continue;
    const rest = `${before}${after}`.replace(/\(\s*\)/, '').replace(/^[\s,;:.]+|[\s,;:.]+$/g, '');
    return { inputSpeed: Number(figure), rest };
  }
  return { rest: text };
}
