const LATEX: Record<string, string> = {
  cdot: '·',
  times: '×',
  circ: '°',
  leq: '≤',
  le: '≤',
  omega: 'ω',
  eta: 'η',
  pi: 'π',
};

const FIGURE = '(?<![\\d.,])(?:(\\d{1,9}(?:[.,]\\d{1,9})?) ?';
const POWER_OF_TEN = new RegExp(`${FIGURE}[·∙⋅*×x\\u0445] ?)?10(?:\\^\\{?(-?\\d)\\}?|(⁻?[⁰¹²³⁴-⁹]))`, 'g');
const PART_OF_PI = new RegExp(`${FIGURE}[·∙⋅*×]? ?)?π(?:/([1-9]\\d?)(?!\\d))?`, 'g');

/** One line of letters, digits and common signs, that opens with no list's mark: there is nothing to undo. */
const PLAIN = /^(?![-·* ]|\d{1,2}[.)])(?: ?[a-zA-Zа-яА-ЯёЁ\d,.;:!?=/()%°·+<>→-])*$/;

/** Undoes what typesetting, PDF viewers and phone keyboards do to a text, without changing what it says. */
export function normalize(text: string): string {
  if (PLAIN.test(text)) return text;
  return (
    // Dollar signs in pairs around a formula are markup, and else they are money.
    text
      .replace(/\$([^$\n]{0,200}[\\_^=][^$\n]{0,200})\$/g, '$1')
      .replace(/[º˚]/g, '°')
      .replace(/[’ʼ`]/g, "'")
      .replace(/[”″]|''/g, '"')
      .replace(/[⌀∅]/g, 'ø')
      .replace(/№/g, '#')
      .replace(/\\(?=\p{sc=Cyrillic})/gu, '/')
      // A fraction's sign must not run into the whole number before it.
      .replace(/[¼-¾⅐-⅞]/g, ' $&')
      .replace(/\\([a-z]+)/g, (_, command: string) => LATEX[command] ?? '')
      .replace(
        POWER_OF_TEN,
        (_, figure?: string, plain?: string, raised?: string) => `${figure ?? 1}e${plain ?? raised}`,
      )
      .replace(PART_OF_PI, (_, figure?: string, part?: string) =>
        ((Number(figure?.replace(',', '.') ?? 1) * Math.PI) / Number(part ?? 1)).toFixed(4),
      )
      .normalize('NFKC')
      .replace(/[\p{Cf}\p{Co}]|[^\P{Cc}\n\t]/gu, '')
      .replace(/[‐-―−]/g, '-')
      .replace(/⁄/g, '/')
      // A tab between digits parts two cells, where a space might group thousands.
      .replace(/(?<=\d)(\t)(?=\d)|[^\S\n]+/g, (_, tab?: string) => tab ?? ' ')
      .replace(/[\^{}_]|\*\*/g, '')
      // A word broken across lines.
      .replace(/(?<=\p{L})-(?: ?\n){1,3} ?(?=\p{Ll})/gu, '')
      // Section numbers, list numbers and bullets part one statement from the next.
      .replace(/^ ?(?:\d{1,2}(?:\.\d{1,2})+\.? (?=\p{Lu}\p{Ll}{3})|\d{1,2}[.)] |[-•·*] )/gmu, '; ')
  );
}
