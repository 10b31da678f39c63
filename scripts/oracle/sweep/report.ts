import { join } from 'node:path';
import type { Finding } from '../../../src/diagnostics/finding.js';
import { listSection, percent, sum, table, type Cell } from '../support/markdown.js';
import { isInternalError, MODES, type CheckRun, type Mode, type Report } from '../support/miscall.js';
import { placeOf, type TrueMistake } from './true-mistakes.js';

export interface SweepResult {
  /** `name@version`. */
  crate: string;
  folder: string;
  mode: Mode;
  run: CheckRun;
}

/** Lines for the report, by what they mean. */
export interface Verdict {
  falseAlarms: string[];
  trueMistakes: string[];
  crashes: string[];
  timeouts: string[];
  internalErrors: string[];
  otherSkips: string[];
}

export function verdictOn(results: readonly SweepResult[], known: readonly TrueMistake[]): Verdict {
  const verdict: Verdict = {
    falseAlarms: [],
    trueMistakes: [],
    crashes: [],
    timeouts: [],
    internalErrors: [],
    otherSkips: [],
  };
  for (const { crate, folder, mode, run } of results) {
    if (run.result !== 'report') {
      (run.result === 'crash' ? verdict.crashes : verdict.timeouts).push(`${folder} (${mode}): ${run.detail}`);
      continue;
    }
    const isKnown = (finding: Finding): boolean => known.some((it) => it.crate === crate && it.at === placeOf(finding));
    for (const finding of run.report.findings) {
      const line: string = `${join(folder, placeOf(finding))} (${mode}) ${finding.rule}: ${finding.message}`;
      (isKnown(finding) ? verdict.trueMistakes : verdict.falseAlarms).push(line);
    }
    for (const skipped of run.report.skipped) {
      const line: string = `${join(folder, skipped.file)} (${mode}): ${skipped.reason}`;
      (isInternalError(skipped) ? verdict.internalErrors : verdict.otherSkips).push(line);
    }
  }
  return verdict;
}

export function isClean({ falseAlarms, crashes, timeouts, internalErrors }: Verdict): boolean {
  return falseAlarms.length + crashes.length + timeouts.length + internalErrors.length === 0;
}

/** `most` bounds each list. */
export function sweepReport(results: readonly SweepResult[], known: readonly TrueMistake[], most: number): string {
  const verdict: Verdict = verdictOn(results, known);
  const header: string[] = ["dependencies' source", 'crates', 'files', 'member accesses', 'unsure', 'false alarms'];
  const rows: Cell[][] = MODES.map((mode: Mode) => results.filter((result): boolean => result.mode === mode))
    .filter((some): boolean => some.length > 0)
    .map((some): Cell[] => totals(some, known));
  const slowest: Cell[][] = results
    .toSorted((a, b): number => b.run.seconds - a.run.seconds)
    .slice(0, 10)
    .map(({ crate, mode, run }): Cell[] => [crate, mode, run.seconds.toFixed(1)]);
  return [
    '# Unmodified crates',
    table([...header, 'true mistakes', 'crashes', 'internal errors', 'timeouts'], rows),
    ...listSection('False alarms', verdict.falseAlarms, most),
    ...listSection('Crashes', verdict.crashes, most),
    ...listSection('Internal errors', verdict.internalErrors, most),
    ...listSection('Timeouts', verdict.timeouts, most),
    ...listSection('True mistakes', verdict.trueMistakes, most),
    ...listSection('Skipped for another cause', verdict.otherSkips, most),
    '## Slowest',
    table(['crate', "dependencies' source", 'seconds'], slowest),
  ].join('\n\n');
}

function totals(results: readonly SweepResult[], known: readonly TrueMistake[]): Cell[] {
  const reports: Report[] = results.flatMap(({ run }): Report[] => (run.result === 'report' ? [run.report] : []));
  const total = (key: keyof Report['stats']): number => sum(reports.map(({ stats }): number => stats[key]));
  const { falseAlarms, trueMistakes, crashes, internalErrors, timeouts } = verdictOn(results, known);
  return [
    results[0]?.mode ?? '',
    results.length,
    total('files').toLocaleString('en'),
    total('sites').toLocaleString('en'),
    percent(total('unsure'), total('sites')),
    ...[falseAlarms, trueMistakes, crashes, internalErrors, timeouts].map((list): number => list.length),
  ];
}
