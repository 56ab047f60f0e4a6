import { readFileSync, writeFileSync } from 'node:fs';
import { SetupError } from '../bot/storage/store.js';
import type { Words } from '../report/words.js';

/** What follows the command. */
export interface Invocation {
  w: Words;
  words: string[];
  json: boolean;
  /** Show how the text was read. */
  explain?: boolean;
  out?: string;
  /** Every option, by its name. */
  options: Record<string, string | boolean | undefined>;
}

export class UsageError extends Error {
  constructor(w: Words, reason: string) {
    super(w.t('cli-bad-usage', { reason }));
  }
}

export const fileError = (w: Words, file: string, error: unknown): SetupError =>
  new SetupError(
    w.t('cli-file-error', { file, reason: error instanceof Error ? (error.message.split(',')[0] ?? '') : '' }),
  );

function withFile<T>(w: Words, file: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    throw fileError(w, file, error);
  }
}

export const loadFile = (w: Words, file: string): Buffer => withFile(w, file, () => readFileSync(file));

/** Returns the line that says where the file is. */
export function saveFile(w: Words, file: string, content: Uint8Array): string {
  withFile(w, file, () => writeFileSync(file, content));
  return w.t('cli-saved', { file });
}
