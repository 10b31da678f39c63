// Makes the public report from the driver's outcome, by dropping what only a review needs. The files beside this one
// each render a report, or a review, in one format. None of them decides what is reported, and each escapes the user's
// text for its own format.
import type { Finding } from '../diagnostics/finding.js';
import type { Report } from './report.js';

type Results = Omit<Report, 'version'>;

/** Keeps the published fields only, and respells every path. */
export function buildReport(results: Results, respell: (path: string) => string): Report {
  const { completeness, rules, findings, skipped, unread, stats } = results;
  return {
    version: 1,
    completeness,
    rules,
    findings: findings.map((finding) => publicFinding(finding, respell)),
    skipped: skipped.map((each) => ({ ...each, file: respell(each.file) || '.' })),
    unread,
    stats: { files: stats.files, sites: stats.sites, unsure: stats.unsure },
  };
}

export function mergeReports(reports: readonly Report[]): Report {
  const sum = (key: keyof Report['stats']): number => reports.reduce((total, { stats }) => total + stats[key], 0);
  const unread = new Map(
    reports.flatMap((report) => report.unread).map((each) => [`${each.name} ${each.version}`, each]),
  );
  const [completeness = 'complete', other] = new Set(reports.map((report) => report.completeness));
  return {
    version: 1,
    completeness: other ? 'partial' : completeness,
    rules: [...new Set(reports.flatMap(({ rules }) => rules))],
    findings: reports.flatMap(({ findings }) => findings),
    skipped: reports.flatMap(({ skipped }) => skipped),
    unread: [...unread.values()],
    stats: { files: sum('files'), sites: sum('sites'), unsure: sum('unsure') },
  };
}

function publicFinding(
  { rule, code, file, range, message, help, fix }: Finding,
  respell: (path: string) => string,
): Finding {
  const edits = fix?.edits.map((edit) => ({ file: respell(edit.file), range: edit.range, text: edit.text })) ?? [];
  return {
    rule,
    code,
    file: respell(file),
    range,
    message,
    help,
    fix: fix && { applicability: fix.applicability, edits },
  };
}
