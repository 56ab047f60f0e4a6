// Conditions that a title gives to some variants only: «для вариантов 1–5 червячный», «в чётных вариантах реверс».

export interface Scoped {
  /** The words that name the variants, and those that state the conditions. */
  scope: string;
  text: string;
  holds: (variant: number) => boolean;
}

const LIST = String.raw`\d{1,4}(?:\s?(?:[-–—,…]|\.\.\.|и|and)\s?\d{1,4}(?![.,]\d|\s?(?:ч|h|смен|лет|год)))*(?!\d)`;
const VARIANT = String.raw`(?:вариант\p{L}*|вар\.|variants?)`;
const PARITY = String.raw`(?:(?:не)?ч[её]тн\p{L}+|odd|even)`;
const FOR = String.raw`(?<!\p{L})(?:для|в|у|for|in) `;
const NAMED = `${FOR}${VARIANT} ?№? ?${LIST}|(?:${FOR})?${PARITY} ${VARIANT}|${FOR}${LIST} ${VARIANT}|${VARIANT} ${LIST}(?=:| [-–—] )`;
const FIRST = new RegExp(NAMED, 'iu');
/** Once variants are being named, the word itself may be left out. */
const ANY = new RegExp(`(${NAMED}|(?<=[,;] )${FOR}(?:${LIST}|${PARITY}))`, 'iu');

function holdsFor(scope: string): Scoped['holds'] {
  const spans = [...scope.matchAll(/(\d+)(?:\s?(?:[-–—…]|\.\.\.)\s?(\d+))?/g)];
  if (spans.length === 0) return (variant) => variant % 2 === Number(/неч|odd/i.test(scope));
  return (variant) => spans.some(([, from, to = from]) => variant >= Number(from) && variant <= Number(to));
}

/** Parts lines of text into what they say of every variant, and what of some. */
export function partByScope(lines: string[]): { general: string[]; scoped: Scoped[] } {
  const [general, scoped]: [string[], Scoped[]] = [[], []];
  for (const line of lines) {
    for (const sentence of FIRST.test(line) ? line.split(/(?<=\.)\s+(?=\p{Lu})/u) : [line]) {
      const pieces = FIRST.test(sentence) ? sentence.split(ANY) : [sentence];
      // The variants may be named after their conditions.
      const isAfter = pieces.length > 1 && !/[\p{L}\d]/u.test(pieces.at(-1) ?? '');
      if (!isAfter) general.push(pieces[0] ?? '');
      for (let at = 1; at < pieces.length; at += 2) {
        const scope = pieces[at] ?? '';
        scoped.push({ scope, text: pieces[isAfter ? at - 1 : at + 1] ?? '', holds: holdsFor(scope) });
      }
    }
  }
  return { general, scoped };
}
