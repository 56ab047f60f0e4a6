// What makes a note ready to bind: the sheets around its text, and the names on them.
import * as z from 'zod';

export const SHEETS = ['titlePage', 'contents', 'frame'] as const;
export const NAMES = ['student', 'group', 'supervisor', 'code', 'institution', 'department', 'topic', 'city'] as const;
export type Name = (typeof NAMES)[number];

/** In characters: what fits its place on the title page and in the stamp. */
export const LONGEST: Record<Name, number> = {
  student: 60,
  group: 24,
  supervisor: 60,
  code: 40,
  institution: 200,
  department: 120,
  topic: 120,
  city: 40,
};

const text = (name: Name): z.ZodOptional<z.ZodString> => z.string().max(LONGEST[name]).optional();

export const bindingSchema = z.object({
  titlePage: z.boolean().optional(),
  contents: z.boolean().optional(),
  /** The frame and stamp of ГОСТ 2.104. */
  frame: z.boolean().optional(),
  student: text('student'),
  group: text('group'),
  supervisor: text('supervisor'),
  /** The document's designation, such as "ДМ 12.00.000 ПЗ". */
  code: text('code'),
  institution: text('institution'),
  department: text('department'),
  topic: text('topic'),
  city: text('city'),
});
export type Binding = z.infer<typeof bindingSchema>;

export const isBound = (binding: Binding): boolean => SHEETS.some((sheet) => binding[sheet]);

/** Names with no sheet to stand on ask for a title page. */
export const withPlaceForNames = (binding: Binding): Binding =>
  !binding.frame && NAMES.some((name) => binding[name])
    ? { ...binding, titlePage: binding.titlePage ?? true }
    : binding;

/** The stamp has room for a surname alone: "доц. И. И. Петров" and "Петров Иван Ильич" give "Петров". */
export function surnameOf(person: string): string {
  const words = person.split(/[\s,]+|(?<=\.)/).filter(Boolean);
  const full = words.filter((word) => /^\p{Lu}[\p{L}'’-]+$/u.test(word) && !TITLE.test(word));
  const isPatronymic = (word = ''): boolean => /(ич|вна|чна)$/.test(word);
  if (full.length === 3) return full[isPatronymic(full[1]) && !isPatronymic(full[2]) ? 2 : 0] ?? person;
  // Of two words either may be the surname, so both stay.
  return full.length === 1 ? (full[0] ?? person) : person;
}

const TITLE = /^(доцент|профессор|ассистент|старший|преподаватель|студент(ка)?|prof|dr)$/i;
