import { sum, type Cell } from '../scripts/oracle/support/markdown.js';
import { environmentFor, interpret, type CheckRun, type Report } from '../scripts/oracle/support/miscall.js';
import { run, runOrFail, type Outcome } from '../scripts/oracle/support/process.js';

export interface Setup {
  /** Undefined leaves miscall's side out. */
  cli: string | undefined;
  /** Whether to time Cargo and rust-analyzer. */
  peers: boolean;
  repeats: number;
  /** For the peers' runs that take many seconds. */
  slowRepeats: number;
  rustAnalyzer: string;
}

export interface Timed {
  seconds: number;
  peakBytes: number;
  report: Report;
}

/** Seconds, or undefined for a side that was left out. */
export type Time = number | undefined;

const PRINT_PEAK: string = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

/** A run that fails, or that checks nothing, is an error and never a fast time. */
export async function timeMiscall(cli: string, folder: string, ...args: string[]): Promise<number> {
  return (await runMiscall([cli], folder, args)).seconds;
}

export function weighMiscall(cli: string, folder: string): Promise<Timed> {
  return runMiscall(['--import', PRINT_PEAK, cli], folder, []);
}

/** Times `check --base HEAD`, which must make exactly this many findings. */
export async function timeChange(cli: string, folder: string, findings: number): Promise<Time> {
  const { seconds, report } = await runMiscall([cli], folder, ['--base', 'HEAD']);
  if (report.findings.length === findings) return seconds;
  console.error(`not counted: ${String(report.findings.length)} findings, not ${String(findings)}, in ${folder}`);
  return undefined;
}

async function runMiscall(node: readonly string[], folder: string, args: readonly string[]): Promise<Timed> {
  const outcome: Outcome = await run(process.execPath, [...node, 'check', '--offline', '--format', 'json', ...args], {
    cwd: folder,
    env: environmentFor('with', folder),
    timeoutSeconds: 600,
  });
  const result: CheckRun = interpret(outcome);
  if (result.result !== 'report') throw new Error(`miscall failed in ${folder}: ${result.detail}`);
  const peaks: number[] = [...outcome.stderr.matchAll(/^peak (\d+)$/gm)].map(([, kilobytes]) => Number(kilobytes));
  return { seconds: outcome.seconds, peakBytes: 1024 * Math.max(0, ...peaks), report: result.report };
}

/** Makes `folder` a repository whose one commit holds all its files. */
export async function commitAll(folder: string): Promise<void> {
  const identity: string[] = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];
  await runOrFail('git', ['init', '--quiet'], { cwd: folder });
  await runOrFail('git', ['add', '--force', '.'], { cwd: folder });
  await runOrFail('git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Base'], { cwd: folder });
}

export async function medianOf(repeats: number, once: () => Promise<Time>): Promise<Time> {
  const times: Time[] = [];
  for (let repeat: number = 0; repeat < repeats; repeat++) times.push(await once());
  return median(times);
}

export function median(times: readonly Time[]): Time {
  const sorted: number[] = times.filter((time) => time !== undefined).sort((a, b): number => a - b);
  const middle: number[] = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return sorted.length === 0 ? undefined : sum(middle) / middle.length;
}

export function ratio(slow: Time, fast: Time): number | undefined {
  return slow === undefined || fast === undefined ? undefined : slow / fast;
}

/** Undefined unless every value is there: a mean over some of the crates would pass for one over all. */
export function geometricMean(values: readonly (number | undefined)[]): number | undefined {
  const known: number[] = values.filter((value) => value !== undefined);
  if (known.length === 0 || known.length < values.length) return undefined;
  return Math.exp(sum(known.map((value: number): number => Math.log(value))) / known.length);
}

export function showTime(time: Time): Cell {
  return time === undefined ? '-' : `${time.toFixed(time < 10 ? 2 : 1)} s`;
}

export function showRatio(value: number | undefined): Cell {
  return value === undefined ? '-' : `${value.toFixed(1)}x`;
}
