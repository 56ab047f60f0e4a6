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
const POWER_OF_TEN = new RegExp(`${FIGURE}[·∙⋅*×xх] ?)?10(?:\\^\\{?(-?\\d)\\}?|(⁻?[⁰¹²³⁴-⁹]))`, 'g');
const PART_OF_PI = new RegExp(`${FIGURE}[·∙⋅*×]? ?)?π(?:/([1-9]\\d?)(?!\\d))?`, 'g');

/** Undoes what typesetting, PDF viewers and phone keyboards do to a text, without changing what it says. */
export function normalize(text: string): string {
  return (
    text
      .replace(/[º˚]/g, '°')
      .replace(/№/g, ' вариант ')
      .replace(/\\(?=мин)/g, '/')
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
      .replace(/[^\S\n]+/g, ' ')
      // "20к" is twenty thousand, unless it is a designation's field.
      .replace(/(?<=(?:^|[\s=:])\d{1,3}(?:[.,]\d)?)[кk](?![\p{L}\d-])/gu, ' тыс')
      .replace(/[$^{}_]|\*\*/g, '')
      // A word broken across lines.
      .replace(/(?<=\p{L})-(?: ?\n){1,3} ?(?=\p{Ll})/gu, '')
      // A degree sign typed as a raised zero or letter o.
      .replace(/(?<=\d)(?:\s{1,3}0|\s{0,3}[oо])[СC](?!\p{L})/gu, ' °C')
      .replace(/(?<![a-zа-я])(?:мин|min) ?- ?1(?![\d]|[.,]\d)|(?<=\d |, |\()1\/(?:мин|min)/gi, 'об/мин')
      .replace(/(?<=\d ?)(?:с|c|s|сек)-1(?!\d)/gi, ' рад/с')
      // Section numbers, list numbers and bullets part one statement from the next.
      .replace(/^ ?(?:\d{1,2}(?:\.\d{1,2})+\.? (?=\p{Lu}\p{Ll}{3})|\d{1,2}[.)] |[-•·*] )/gmu, '; ')
  );
}
