// Messages are built as plain text with private marks for emphasis, and escaped in one place, on the way out.
// So no text can reach Telegram unescaped, and none of a user's can pass for a tag.

const OPEN = '\ue000';
const CLOSE = '\ue001';
const TAG = /\ue000([^\ue001]*)\ue001/g;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', [OPEN]: '<', [CLOSE]: '>' };

const wrap = (tag: string, text: string, attributes = ''): string =>
  `${OPEN}${tag}${attributes}${CLOSE}${text}${OPEN}/${tag}${CLOSE}`;

export const bold = (text: string): string => wrap('b', text);
export const italic = (text: string): string => wrap('i', text);
/** Monospace: a tap copies it. */
export const mono = (text: string): string => wrap('code', text);
export const block = (text: string): string => wrap('pre', text);
/** Folded until it is tapped. Telegram allows no monospace inside it. */
export const folded = (text: string): string => wrap('blockquote', text, ' expandable');
export const mention = (userId: number, name: string): string => wrap('a', name, ` href="tg://user?id=${userId}"`);

/** Removes the marks from text that a user wrote. */
export const unmarked = (text: string): string => text.replace(/[\ue000\ue001]/g, '');

export const toHtml = (text: string): string => text.replace(/[&<>\ue000\ue001]/g, (mark) => ESCAPES[mark] ?? mark);
export const toPlain = (text: string): string => text.replace(TAG, '');
export const plainLength = (text: string): number => (text.includes(OPEN) ? toPlain(text) : text).length;

type Line = string | false | undefined;

/** Paragraphs of lines; what is empty is left out. */
export function paragraphs(...groups: (Line | Line[])[]): string {
  return groups
    .map((group) => (Array.isArray(group) ? group.filter(Boolean).join('\n') : group))
    .filter(Boolean)
    .join('\n\n');
}

/** Cuts a text into messages of at most `limit` characters: between paragraphs if it can, else between lines. */
export function splitMessage(text: string, limit = 4096): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > limit) {
    const cut = [rest.lastIndexOf('\n\n', limit), rest.lastIndexOf('\n', limit)].find((at) => at > limit / 4);
    // A cut inside a line could part a tag from its end, so such a line loses its emphasis.
    if (cut === undefined && toPlain(rest) !== rest) {
      rest = toPlain(rest);
      continue;
    }
    // Nor may it part the halves of an emoji.
    const end = cut ?? limit - Number((rest.codePointAt(limit - 1) ?? 0) > 0xffff);
    parts.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return [...parts, rest];
}
