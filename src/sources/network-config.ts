// How the network is to be reached, by Cargo's rules: a `CARGO_` variable goes before the configuration files, and a
// nearer file before a farther one. Only the files of whoever runs miscall may be given here, never a pull request's.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ConfigFile } from '../cargo/cargo-config.js';
import { tableAt } from '../cargo/toml.js';
import { DownloadError, errorCode } from './errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface NetworkConfig {
  /** Empty for none at all. Undefined leaves the choice to `HTTPS_PROXY` and its kin. */
  readonly proxy: string | undefined;
  /** More authorities to trust, as PEM. */
  readonly certificates: string | undefined;
  readonly proxyCertificates: string | undefined;
  /** A transfer has stalled once it averages less than `lowSpeedLimit` bytes a second for this long. 0 is never. */
  readonly timeoutSeconds: number;
  readonly lowSpeedLimit: number;
  readonly retries: number;
}

interface Setting {
  readonly value: unknown;
  /** The key or the variable, for a message. */
  readonly name: string;
  /** Where a path starts from. */
  readonly folder: string;
}

/** `files` is nearest first, with absolute folders. Throws a `DownloadError` for a setting that Cargo would refuse. */
export function readNetworkConfig(files: readonly ConfigFile[], env: Environment): NetworkConfig {
  const setting = (section: string, key: string): Setting | undefined => {
    const variable = `CARGO_${section}_${key}`.toUpperCase().replaceAll('-', '_');
    if (env[variable] !== undefined) return { value: env[variable], name: variable, folder: '.' };
    return files
      .map(({ table, folder }) => ({ value: tableAt(table, section)[key], name: `${section}.${key}`, folder }))
      .find(({ value }) => value !== undefined);
  };
  const cainfo = certificatesAt(setting('http', 'cainfo'));
  const certificates = cainfo ?? optionalFile(env.SSL_CERT_FILE);
  const fallbackTimeout = /^\d+$/.test(env.HTTP_TIMEOUT ?? '') ? Number(env.HTTP_TIMEOUT) : 30;
  const proxy = setting('http', 'proxy');
  return {
    proxy: proxy ? textOf(proxy) : gitProxy(env),
    certificates,
    proxyCertificates: certificatesAt(setting('http', 'proxy-cainfo')) ?? certificates,
    timeoutSeconds: countOf(setting('http', 'timeout')) ?? fallbackTimeout,
    lowSpeedLimit: countOf(setting('http', 'low-speed-limit')) ?? 10,
    retries: countOf(setting('net', 'retry')) ?? 3,
  };
}

/** OpenSSL and Node pass over a file of certificates that the environment names and that is not there. */
export function optionalFile(path: string | undefined): string | undefined {
  try {
    return path ? readFileSync(path, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

function textOf({ value, name }: Setting): string {
  if (typeof value !== 'string') throw new DownloadError(`Cargo's setting ${name} must be a string`);
  return value;
}

function countOf(setting: Setting | undefined): number | undefined {
  if (!setting) return undefined;
  if (!/^\d+$/.test(String(setting.value)))
    throw new DownloadError(`Cargo's setting ${setting.name} must be a whole number from 0 up`);
  return Number(setting.value);
}

function certificatesAt(setting: Setting | undefined): string | undefined {
  if (!setting || textOf(setting) === '') return undefined;
  let text: string;
  try {
    text = readFileSync(resolve(setting.folder, textOf(setting)), 'utf8');
  } catch (error) {
    throw new DownloadError(`the file that ${setting.name} names cannot be read (${errorCode(error)})`);
  }
  if (!/-----BEGIN [\w ]*CERTIFICATE-----/.test(text))
    throw new DownloadError(`the file that ${setting.name} names holds no PEM certificate`);
  return text;
}

/** Cargo falls back on the user's and the system's git configuration, but not on a repository's. */
function gitProxy(env: Environment): string | undefined {
  for (const scope of ['--global', '--system']) {
    const { status, stdout } = spawnSync('git', ['config', scope, '--get', 'http.proxy'], { env, encoding: 'utf8' });
    if (status === 0) return stdout.trim();
  }
  return undefined;
}
