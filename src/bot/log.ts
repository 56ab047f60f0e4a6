import { HttpError } from 'grammy';
import { type DestinationStream, destination, type Logger, pino } from 'pino';

/** Replaces each secret in a text. */
export function scrub(text: string, secrets: (string | undefined)[]): string {
  return secrets.reduce<string>((clean, secret) => (secret ? clean.replaceAll(secret, '[secret]') : clean), text);
}

/** JSON lines on standard error. Network errors quote URLs that hold the token, so every line is scrubbed. */
export function createLog(
  level: string,
  secrets: (string | undefined)[],
  stream: DestinationStream = destination({ dest: 2, sync: true }),
): Logger {
  return pino({ level, base: undefined, hooks: { streamWrite: (line) => scrub(line, secrets) } }, stream);
}

/** An error without its payload, which would hold a user's text. A parser's message can quote that too, and is left out. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return 'a value that is not an Error was thrown';
  if (error instanceof HttpError) return `${error.message} ${error.error instanceof Error ? error.error.message : ''}`;
  const frames = (error.stack ?? '').split('\n').filter((line) => line.startsWith('    at '));
  return [`${error.name}: ${error instanceof SyntaxError ? '' : error.message}`, ...frames].join('\n');
}
