import { join } from 'node:path';
import { listSection, percent, sum, table, type Cell } from '../support/markdown.js';
import { isInternalError, MODES, type CheckRun, type Mode, type Report } from '../support/miscall.js';
import { SETS, type SetName, type Subject } from './sets.js';
import { placeOf } from './true-mistakes.js';

export interface SweepResult {
  set: SetName;
  /** The subject's name. */
  crate: string;
  folder: string;
  mode: Mode;
  run: CheckRun;
  /** The places of the findings that are real errors. */
  trueMistakes: string[];
  examples: number | undefined;
}

/** Lines for the report, by what they mean. */
export interface Verdict {
  falseAlarms: string[];
  trueMistakes: string[];
  crashes: string[];
  timeouts: string[];
  internalErrors: string[];
  /** Silence about code that was never read proves nothing. */
  unchecked: string[];
  otherSkips: string[];
}

export async function judge(subject: Subject, folder: string, mode: Mode, run: CheckRun): Promise<SweepResult> {
  const trueMistakes: string[] = [];
  for (const finding of run.result === 'report' ? run.report.findings : []) {
    if (await subject.isTrueMistake(finding)) trueMistakes.push(placeOf(finding));
  }
  return { set: subject.set, crate: subject.name, folder, mode, run, trueMistakes, examples: subject.examples };
}

export function verdictOn(results: readonly SweepResult[]): Verdict {
  const verdict: Verdict = {
    falseAlarms: [],
    trueMistakes: [],
    crashes: [],
    timeouts: [],
    internalErrors: [],
    unchecked: [],
    otherSkips: [],
  };
  for (const { folder, mode, run, trueMistakes, examples } of results) {
    if (run.result !== 'report') {
      (run.result === 'crash' ? verdict.crashes : verdict.timeouts).push(`${folder} (${mode}): ${run.detail}`);
      continue;
    }
    const { files } = run.report.stats;
    if (examples !== undefined && files < examples) {
      verdict.unchecked.push(`${folder}: only ${String(files)} of ${String(examples)} examples were checked`);
    }
    for (const finding of run.report.findings) {
      const line: string = `${join(folder, placeOf(finding))} (${mode}) ${finding.rule}: ${finding.message}`;
      (trueMistakes.includes(placeOf(finding)) ? verdict.trueMistakes : verdict.falseAlarms).push(line);
    }
    for (const skipped of run.report.skipped.filter(({ isExempt }): boolean => isExempt !== true)) {
      const line: string = `${join(folder, skipped.file)} (${mode}): ${skipped.reason}`;
      (isInternalError(skipped) ? verdict.internalErrors : verdict.otherSkips).push(line);
    }
  }
  for (const set of SETS) {
    const reports: Report[] = reportsOf(results.filter((result): boolean => result.set === set));
    if (reports.length > 0 && reports.every(({ stats }): boolean => stats.sites === stats.unsure)) {
      verdict.unchecked.push(`${set}: no member access got a certain answer`);
    }
  }
  return verdict;
}

export function isClean({ falseAlarms, crashes, timeouts, internalErrors, unchecked }: Verdict): boolean {
  return [falseAlarms, crashes, timeouts, internalErrors, unchecked].every((list): boolean => list.length === 0);
}

/** `most` bounds each list. */
export function sweepReport(results: readonly SweepResult[], most: number): string {
  const verdict: Verdict = verdictOn(results);
  const header: string[] = ['set', "dependencies' source", 'crates', 'files', 'member accesses', 'unsure'];
  const rows: Cell[][] = SETS.flatMap((set: SetName) =>
    MODES.map((mode: Mode) => results.filter((it): boolean => it.set === set && it.mode === mode)),
  )
    .filter((some): boolean => some.length > 0)
    .map(totals);
  const slowest: Cell[][] = results
    .toSorted((a, b): number => b.run.seconds - a.run.seconds)
    .slice(0, 10)
    .map(({ crate, mode, run }): Cell[] => [crate, mode, run.seconds.toFixed(1)]);
  return [
    '# Unmodified code',
    table([...header, 'false alarms', 'true mistakes', 'crashes', 'internal errors', 'timeouts'], rows),
    ...listSection('False alarms', verdict.falseAlarms, most),
    ...listSection('Crashes', verdict.crashes, most),
    ...listSection('Internal errors', verdict.internalErrors, most),
    ...listSection('Timeouts', verdict.timeouts, most),
    ...listSection('Not checked', verdict.unchecked, most),
    ...listSection('True mistakes', verdict.trueMistakes, most),
    ...listSection('Skipped for another cause', verdict.otherSkips, most),
    '## Slowest',
    table(['crate', "dependencies' source", 'seconds'], slowest),
  ].join('\n\n');
}

function totals(results: readonly SweepResult[]): Cell[] {
  const reports: Report[] = reportsOf(results);
  const total = (key: keyof Report['stats']): number => sum(reports.map(({ stats }): number => stats[key]));
  const { falseAlarms, trueMistakes, crashes, internalErrors, timeouts } = verdictOn(results);
  return [
    results[0]?.set ?? '',
    results[0]?.mode ?? '',
    // An example is a crate of its own.
    sum(results.map(({ examples }): number => examples ?? 1)).toLocaleString('en'),
    total('files').toLocaleString('en'),
    total('sites').toLocaleString('en'),
    percent(total('unsure'), total('sites')),
    ...[falseAlarms, trueMistakes, crashes, internalErrors, timeouts].map((list): number => list.length),
  ];
}

function reportsOf(results: readonly SweepResult[]): Report[] {
  return results.flatMap(({ run }): Report[] => (run.result === 'report' ? [run.report] : []));
}
