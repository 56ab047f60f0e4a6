const LATEX: Record<string, string> = { cdot: '·', times: '×', circ: '°', leq: '≤', le: '≤', omega: 'ω', eta: 'η' };

/** Undoes what typesetting, PDF viewers and phone keyboards do to a text, without changing what it says. */
export function normalize(text: string): string {
  return (
    text
      .replace(/[º˚]/g, '°')
      .replace(/№/g, ' вариант ')
      .normalize('NFKC')
      .replace(/[\p{Cf}\p{Co}]|[^\P{Cc}\n\t]/gu, '')
      .replace(/[‐-―−]/g, '-')
      .replace(/[^\S\n]+/g, ' ')
      .replace(/\\(?=мин)/g, '/')
      .replace(/\\([a-z]+)/g, (_, command: string) => LATEX[command] ?? '')
      .replace(/[$^{}_]|\*\*/g, '')
      // A word broken across lines.
      .replace(/(?<=\p{L})-(?: ?\n){1,3} ?(?=\p{Ll})/gu, '')
      // A degree sign typed as a raised zero or letter o.
      .replace(/(?<=\d)(?:\s{1,3}0|\s{0,3}[oо])[СC](?!\p{L})/gu, ' °C')
      .replace(/(?<!\p{L})(?:мин|min) ?- ?1(?![\d]|[.,]\d)|(?<=\d |, |\()1\/(?:мин|min)/giu, 'об/мин')
      .replace(/(?<=\d ?)(?:с|c|s|сек)-1(?!\d)/gi, ' рад/с')
      // Section numbers, list numbers and bullets part one statement from the next.
      .replace(/^ ?(?:\d{1,2}(?:\.\d{1,2})+\.? (?=\p{Lu}\p{Ll}{3})|\d{1,2}[.)] |[-•·*] )/gmu, '; ')
  );
}
