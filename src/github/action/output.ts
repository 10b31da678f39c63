// What a run leaves on the runner: its log, annotations and job summary.
import { appendFile } from 'node:fs/promises';
import * as core from '@actions/core';
import { annotationTitle } from '../../report/annotations.js';
import { caveat, coverage, headline, summary } from '../../report/markdown-summary.js';
import { prose } from '../../report/markdown-text.js';
import { printable, withoutControls } from '../../report/terminal.js';
import type { Inspection } from '../../review/inspection.js';

/** The runner drops annotations past ten of a level, and a summary of more than 1 MiB. */
const MAX_ANNOTATIONS = 10;
const MAX_SUMMARY_BYTES = 1_000_000;

/** The runner obeys a line that starts with `::` or holds `##[`. */
export function inert(text: string): string {
  return withoutControls(text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' '))
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1: ');
}

export function log(inspection: Inspection, notes: readonly string[]): void {
  const { findings, skipped, unread, problems } = inspection;
  const lines = [
    ...findings.map(
      ({ file, range: { start }, code, message, help }) =>
        `${file}:${start.line}:${start.column}: ${code || 'error'}: ${message}; ${help}`,
    ),
    ...skipped.map(({ file, reason }) => `Not checked: ${file}: ${reason}`),
    ...unread.map(({ name, version, reason }) => `Unread crate: ${name} ${version}: ${reason}`),
    `${headline(inspection)}. ${coverage(inspection)}`,
    ...caveat(inspection),
    ...notes,
    ...inspection.notes,
  ];
  for (const line of lines) core.info(inert(line));
  if (problems.length > 0) core.warning(inert(problems.join('; ')));
}

/** One line for a run that is not complete, with the first cause. */
export function describeGaps({ completeness, skipped, unread }: Inspection): string {
  const [first, ...others] = [
    ...skipped.filter(({ isExempt }) => !isExempt).map(({ file, reason }) => `${file}: ${reason}`),
    ...unread.map(({ name, version, reason }) => `the crate ${name} ${version}: ${reason}`),
  ];
  const what = completeness === 'failed' ? 'could not check the code' : 'checked the code only in part';
  return inert(`miscall ${what}: ${first}${others.length > 0 ? `; the summary names ${others.length} more` : ''}`);
}

/** Returns a note if some findings got none. */
export function annotate({ findings }: Inspection, level: 'error' | 'warning'): string[] {
  for (const finding of findings.slice(0, MAX_ANNOTATIONS)) {
    const { file, range, message, help } = finding;
    const columns = range.start.line === range.end.line && {
      startColumn: range.start.column,
      endColumn: range.end.column,
    };
    const place = { file: withoutControls(file), startLine: range.start.line, endLine: range.end.line, ...columns };
    core[level]([message, help].map(printable).join('\n').trim(), { title: annotationTitle(finding), ...place });
  }
  return findings.length > MAX_ANNOTATIONS
    ? [`GitHub shows only ${MAX_ANNOTATIONS} annotations for a step; the job summary has the rest.`]
    : [];
}

export async function writeSummary(inspection: Inspection, blobUrl: string, notes: readonly string[]): Promise<void> {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path)
    await appendFile(path, summary(inspection, { blobUrl, notes, command: command(), maxBytes: MAX_SUMMARY_BYTES }));
}

export async function reportUnchecked(reason: string): Promise<void> {
  core.warning(inert(`miscall checked nothing: ${reason}`));
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) await appendFile(path, `## miscall: nothing was checked\n\n${prose(reason)}\n`);
}

/** The very version that ran, where the runner says which that is. */
function command(): string {
  const { GITHUB_ACTION_REPOSITORY: repository = '', GITHUB_ACTION_REF: ref = '' } = process.env;
  const source = `${repository}#${ref}`;
  return /^[\w.-]+\/[\w.-]+#[\w./-]+$/.test(source) ? `npx 'github:${source}'` : 'miscall';
}
