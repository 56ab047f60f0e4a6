// What is stored, by key. These shapes are format 1: later versions must go on reading them.
import * as z from 'zod';
import { NOTICE_CODES } from '../../core/explain/index.js';
import { METHOD_IDS, taskSchema, valueSchema, valuesSchema } from '../../core/request/index.js';
import { doubtSchema } from '../../core/text/index.js';
import { bindingSchema, NAMES } from '../../report/note/binding.js';
import { LANGUAGES } from '../../report/words.js';

const noticeSchema = z.object({ code: z.enum(NOTICE_CODES) }).catchall(valueSchema);
const remarks = { unread: z.array(z.string()).default([]), inferred: z.array(noticeSchema).default([]) };

export const LONGEST_HISTORY = 10;

/** `settings:<user or chat id>`. */
export const settingsSchema = z.object({
  language: z.enum(LANGUAGES).optional(),
  method: z.enum(METHOD_IDS).optional(),
  /** Searches take in the market series too. */
  market: z.boolean().optional(),
  /** How the user's notes are bound, with the names typed for them. */
  binding: bindingSchema.optional(),
  /** The name that was last asked for: where, in which message, and the calculation whose note is being prepared. */
  naming: z.object({ name: z.enum(NAMES), chat: z.number(), prompt: z.number(), calculation: z.string() }).optional(),
  /** A user's calculations, newest first. */
  history: z.array(z.string()).default([]),
  /** The part that the user has sized alone, until their next calculation. */
  part: z.object({ kind: z.string(), values: valuesSchema, unread: z.array(z.string()).optional() }).optional(),
  /** A supergroup's id from when it was a group: its drafts stay under that. */
  formerId: z.number().optional(),
  /** The day it was last written, so that use renews its lifetime once a day at most. */
  day: z.number().default(0),
});
export type Settings = z.infer<typeof settingsSchema>;

/** `calculation:<id>`. It never changes, so a link always opens the same one; the answer is worked out anew. */
export const calculationSchema = z.object({
  task: taskSchema,
  owner: z.string(),
  ...remarks,
  /** The unit on its first card, or empty for a refusal: if a later release answers otherwise, the card says so. */
  shown: z.string().optional(),
  /** The imported series that it was answered from: if that is removed, the card says so. */
  imported: z.string().optional(),
  /** A student's own figures, when it is the variant that they were checked against. */
  work: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
});
export type Calculation = z.output<typeof calculationSchema>;

/** `message:<chat>:<message id>`, for a card and for the message that asked for it. */
export const linkSchema = z.object({
  calculation: z.string(),
  card: z.number(),
  /** For the asking message: the values that did not come from its own text. */
  base: valuesSchema.optional(),
});
export type Link = z.infer<typeof linkSchema>;

const progressSchema = z.object({
  task: taskSchema,
  /** The input, or the step of the dialogue, whose question is open. */
  asking: z.string().optional(),
  doubts: z.array(doubtSchema).default([]),
  /** Inputs that were given wrongly, and are asked for again. */
  again: z.array(z.string()).default([]),
  /** Optional questions that were passed over. */
  skipped: z.array(z.string()).default([]),
  ...remarks,
});
export type Progress = z.output<typeof progressSchema>;

/** `draft:<chat>:<topic>:<sender>`. */
export const draftSchema = progressSchema.extend({
  /** Its buttons carry the token and the turn, so that an old button cannot answer a new question. */
  token: z.string(),
  turn: z.number(),
  /** `guided` asks the usual questions; `quick` and `edit` only what is missing. */
  mode: z.enum(['guided', 'quick', 'edit']),
  /** Earlier states, for Back. */
  trail: z.array(progressSchema).default([]),
  usualMethod: z.enum(METHOD_IDS).optional(),
  usualMarket: z.boolean().optional(),
  /** The chat that its message ids belong to. They mean nothing once a group has become a supergroup. */
  chat: z.number().optional(),
  /** The message of the open question. */
  prompt: z.number().optional(),
  /** The card that the answer replaces, and the series that it showed. */
  replaces: z
    .object({ calculation: z.string(), card: z.number().optional(), series: z.string().optional() })
    .optional(),
  /** The message that the request was typed in, the keys that it gave, and the values that it changed. */
  source: z.object({ message: z.number(), keys: z.array(z.string()), base: valuesSchema.optional() }).optional(),
});
export type Draft = z.output<typeof draftSchema>;

/**
 * `file:<digest of its content>`: Telegram's id of a document or picture that has been uploaded.
 * `heard:<chat>:<message id>`: a digest of that message's text. `speaker:<a draft's token>`: the chat that began it.
 * `named:<chat>:<user>`: they write there under their own name.
 */
export const textSchema = z.string();
