import { z } from 'zod';

const Environment = z.object({
  PORT: z.coerce.number('must be a port from 0 to 65535').int().min(0).max(65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: 'must be a postgres:// URL' }).optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'must be a redis:// or rediss:// URL' }).optional(),
  SESSION_SECRET: z.string('must have 32 characters or more').min(32).optional(),
  SESSION_SECONDS: z.coerce
    .number('must be a whole number from 1 to 86400')
    .int()
    .min(1)
    .max(86_400)
    .default(1800),
});

export type Settings = z.infer<typeof Environment>;

/** What the process needs before there is a container. An empty variable counts as unset. */
export function readSettings(): Settings {
  const given = Object.entries(process.env).filter(([, value]) => value !== '');
  const { data, error } = Environment.safeParse(Object.fromEntries(given));
  if (error) throw new Error(error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join(' '));
  return data;
}
