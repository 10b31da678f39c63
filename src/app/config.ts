import { createPrivateKey } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { DEFAULT_MAX_COMMENTS } from '../github/publish.js';
import type { DependencyOptions } from '../sources/dependency-options.js';
import { UsageError } from '../sources/errors.js';

export interface Config {
  readonly appId: number;
  readonly privateKey: string;
  readonly webhookSecret: string;
  readonly port: number;
  readonly host: string;
  readonly apiUrl: string;
  readonly redisUrl: string | undefined;
  readonly logLevel: string;
  readonly dependencies: DependencyOptions;
  readonly maxComments: number;
  readonly failOnFindings: boolean;
  readonly workers: number;
  readonly queueSize: number;
  readonly jobTimeMs: number;
  readonly jobMemoryMb: number;
  readonly graceMs: number;
}

export type Environment = Readonly<Record<string, string | undefined>>;

const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'silent'];

/** Throws one error that names every variable that is missing or wrong, and quotes none of them. */
export function readConfig(environment: Environment): Config {
  const problems: string[] = [];
  const optional = (name: string): string | undefined => environment[name]?.trim() || undefined;
  const checked = (name: string, expected: string, isValid: (text: string) => boolean): string | undefined => {
    const text = optional(name);
    if (text !== undefined && !isValid(text)) problems.push(`${name} must be ${expected}`);
    return text;
  };
  const whole = (name: string, standard: number, least = 1, most = 1_000_000): number => {
    const isValid = (text: string): boolean => /^\d+$/.test(text) && least <= Number(text) && Number(text) <= most;
    return Number(checked(name, `a whole number from ${least} to ${most}`, isValid) ?? standard);
  };
  const flag = (name: string): boolean =>
    /^(true|1)$/i.test(checked(name, '`true` or `false`', (text) => /^(true|false|1|0)$/i.test(text)) ?? '');
  const url = (name: string, scheme: RegExp, expected: string): string | undefined =>
    checked(name, expected, (text) => scheme.test(text) && URL.canParse(text));

  for (const name of ['APP_ID', 'PRIVATE_KEY', 'WEBHOOK_SECRET'])
    if (!optional(name)) problems.push(`${name} is not set`);
  const key = checked(
    'PRIVATE_KEY',
    "the App's private key in PEM form, as it is or in base64",
    (text) => pemOf(text) !== undefined,
  );
  const config: Config = {
    appId: whole('APP_ID', 0, 1, Number.MAX_SAFE_INTEGER),
    privateKey: pemOf(key ?? '') ?? '',
    webhookSecret: environment.WEBHOOK_SECRET ?? '',
    port: whole('PORT', 3000, 0, 65_535),
    host: optional('HOST') ?? 'localhost',
    apiUrl: (url('GITHUB_API_URL', /^https?:/, 'an http or https URL') ?? 'https://api.github.com').replace(/\/+$/, ''),
    redisUrl: url('REDIS_URL', /^rediss?:\/\//, 'a redis:// or rediss:// URL'),
    logLevel: checked('LOG_LEVEL', `one of ${LOG_LEVELS.join(', ')}`, (text) => LOG_LEVELS.includes(text)) ?? 'info',
    dependencies: {
      offline: flag('MISCALL_OFFLINE'),
      registryUrl: url('MISCALL_REGISTRY_URL', /^(sparse\+)?https?:/, 'an http or https URL'),
      cacheDir: optional('MISCALL_CACHE_DIR'),
      maxCacheBytes: whole('MISCALL_CACHE_MB', 1024) * 1024 * 1024,
    },
    maxComments: whole('MISCALL_MAX_COMMENTS', DEFAULT_MAX_COMMENTS, 0),
    failOnFindings: flag('MISCALL_FAIL_ON_FINDINGS'),
    workers: whole('MISCALL_WORKERS', Math.min(Math.max(availableParallelism(), 2), 8), 1, 256),
    queueSize: whole('MISCALL_QUEUE_SIZE', 10_000),
    jobTimeMs: whole('MISCALL_JOB_SECONDS', 180) * 1000,
    jobMemoryMb: whole('MISCALL_JOB_MEMORY_MB', 1024, 16),
    graceMs: whole('MISCALL_GRACE_SECONDS', 20, 0) * 1000,
  };
  if (problems.length > 0) throw new UsageError(problems);
  return config;
}

/** Hosts that take one line for a variable get keys in base64, in quotes, or with `\n` or spaces for line breaks. */
function pemOf(text: string): string | undefined {
  const plain = text.includes('-----') ? text : Buffer.from(text, 'base64').toString();
  const [, kind, body] = /-----BEGIN ([A-Z ]+)-----([^-]+)-----END/.exec(plain) ?? [];
  try {
    const key = createPrivateKey(
      `-----BEGIN ${kind}-----\n${body?.replace(/\\[rn]|\s/g, '')}\n-----END ${kind}-----\n`,
    );
    return key.asymmetricKeyType === 'rsa' ? key.export({ type: 'pkcs8', format: 'pem' }).toString() : undefined;
  } catch {
    return undefined;
  }
}
