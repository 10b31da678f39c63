import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Finding, Skipped, Stats } from '../../../src/diagnostics/finding.js';
import { cachePath, REPOSITORY } from './cache.js';
import { lastLines, run, type Outcome } from './process.js';

/** Whether miscall can read the dependencies' source. */
export const MODES = ['with', 'without'] as const;
export type Mode = (typeof MODES)[number];

export interface Report {
  findings: Finding[];
  skipped: Skipped[];
  stats: Stats;
}

export type CheckRun = { seconds: number } & (
  { result: 'report'; report: Report } | { result: 'crash' | 'timeout'; detail: string }
);

export interface CheckOptions {
  cli: string;
  folder: string;
  mode: Mode;
  timeoutSeconds: number;
  paths?: readonly string[];
}

export function findCli(chosen: string | undefined): string {
  const cli: string = resolve(chosen ?? join(REPOSITORY, 'dist', 'cli.js'));
  if (!existsSync(cli)) throw new Error(`${cli} does not exist; run \`npm run bundle\`, or name a bundle with --cli`);
  return cli;
}

/** Nothing that miscall downloaded earlier is visible, and in the mode `without` nothing of Cargo's either. */
export function environmentFor(mode: Mode, folder: string): Record<string, string> {
  const empty: string = cachePath('empty');
  mkdirSync(empty, { recursive: true });
  return {
    MISCALL_CACHE_DIR: empty,
    // The cache may lie inside this repository, which is nothing to do with the crate.
    GIT_CEILING_DIRECTORIES: dirname(folder),
    ...(mode === 'without' ? { CARGO_HOME: empty } : {}),
  };
}

/** Runs the bundled command, as a user would. */
export async function check({ cli, folder, mode, timeoutSeconds, paths = [] }: CheckOptions): Promise<CheckRun> {
  const args: string[] = [cli, 'check', '--offline', '--format', 'json', ...paths];
  const env: Record<string, string> = environmentFor(mode, folder);
  return interpret(await run(process.execPath, args, { cwd: folder, env, timeoutSeconds }));
}

export function interpret({ status, stdout, stderr, seconds, timedOut }: Outcome): CheckRun {
  if (timedOut) return { seconds, result: 'timeout', detail: `stopped after ${seconds.toFixed(0)} s` };
  const report: Report | undefined = parseReport(stdout);
  if (report === undefined || status !== (report.findings.length > 0 ? 1 : 0)) {
    // A run that could check nothing gives its reasons in the report.
    const reasons: string[] = report?.skipped.map(({ file, reason }): string => `${file}: ${reason}`) ?? [];
    return {
      seconds,
      result: 'crash',
      detail: `exit ${String(status)}: ${lastLines([...reasons, stderr].join('\n'), 20)}`,
    };
  }
  // Silence about a crate that was never read proves nothing.
  if (report.stats.files === 0) return { seconds, result: 'crash', detail: 'no file was checked' };
  return { seconds, result: 'report', report };
}

export function isInternalError({ reason }: Skipped): boolean {
  return /internal error/i.test(reason);
}

function parseReport(stdout: string): Report | undefined {
  try {
    const report = JSON.parse(stdout) as Report & { version: unknown };
    return report.version === 1 ? report : undefined;
  } catch {
    return undefined;
  }
}
