import * as z from 'zod';
import { SetupError } from './storage/store.js';

const url = (protocol: RegExp, what: string): z.ZodURL => z.url({ protocol, error: `must be ${what}` });
const whole = (min: number, max: number): z.ZodCoercedNumber => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};

export const TELEGRAM = 'https://api.telegram.org';

const configSchema = z
  .object({
    BOT_TOKEN: z
      .string()
      .regex(/^\d+:[\w-]+$/, 'must look like 123456:ABC-def; get one from @BotFather')
      .optional(),
    TELEGRAM_API_ROOT: url(/^https?$/, 'an http or https address')
      .transform((root) => root.replace(/\/+$/, ''))
      .default(TELEGRAM),
    DATA_DIR: z.string().default('data'),
    LOG_LEVEL: z
      .enum(
        ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'],
        'must be trace, debug, info, warn, error, fatal or silent',
      )
      .default('info'),
    REDIS_URL: url(/^rediss?$/, 'a redis:// or rediss:// address')
      .regex(/^\w+:\/\/[^/]*(\/\d*)?(\?.*)?$/, 'may end only in a database’s number, such as /2')
      .optional(),
    WEBHOOK_URL: url(/^https?$/, 'an https address').optional(),
    WEBHOOK_SECRET: z
      .string()
      .regex(/^[\w-]{1,256}$/, 'must be 1 to 256 of A-Z, a-z, 0-9, _ and -')
      .optional(),
    HOST: z.string().default('127.0.0.1'),
    PORT: whole(1, 65535).default(8080),
    METRICS_HOST: z.string().default('127.0.0.1'),
    METRICS_PORT: whole(1, 65535).optional(),
    CONCURRENCY: whole(1, 1000).default(16),
    FLOOD_LIMIT: whole(0, 100_000).default(40),
  })
  .refine(({ WEBHOOK_URL, WEBHOOK_SECRET }) => !WEBHOOK_URL || WEBHOOK_SECRET, {
    path: ['WEBHOOK_SECRET'],
    error: 'is required when WEBHOOK_URL is set',
  });
export type Config = z.infer<typeof configSchema>;

/** An empty setting counts as unset. An error names the setting and never shows its value. */
export function readConfig(environment: NodeJS.ProcessEnv): Config {
  const given = Object.entries(environment).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  const { data, error } = configSchema.safeParse(Object.fromEntries(given), { jitless: true });
  if (data) return data;
  throw new SetupError(`${error.issues[0]?.path.join()} ${error.issues[0]?.message}.`);
}
