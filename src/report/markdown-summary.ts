// The job summary and the check run's: what was found, and what could not be seen.
import { listing, Sources } from '../review/comments.js';
import type { Inspection } from '../review/inspection.js';
import { counted } from './counted.js';
import { listEntry } from './markdown-review.js';
import { bullets, clip, code, fenced, fitting, paragraphs, prose } from './markdown-text.js';
import { describeScope } from './scope.js';

export interface SummaryOptions {
  readonly blobUrl: string;
  /** What became of the findings. Plain text with code in backticks. */
  readonly notes: readonly string[];
  /** How to run miscall on the reader's machine. */
  readonly command: string;
  readonly maxBytes: number;
}

export function headline({ findings, completeness, stats }: Inspection): string {
  if (findings.length > 0) return `${counted(findings.length, 'mistake')} that will not compile`;
  if (completeness === 'failed') return 'The code could not be checked';
  if (completeness === 'partial') return 'Only partly checked, with no mistakes in that part';
  return stats.files === 0 ? 'No Rust code to check' : 'No mistakes found';
}

/** For a run that checked some code and has no findings, what that does not prove. */
export function caveat({ findings, completeness, stats, rules }: Inspection): string[] {
  return findings.length === 0 && completeness !== 'failed' && stats.files > 0 ? [describeScope(rules)] : [];
}

export function coverage({ stats: { files, sites, unsure } }: Inspection): string {
  const checked = `Checked ${counted(sites, 'use')} of a method or field in ${counted(files, 'file')}`;
  if (sites === 0) return files === 0 ? 'No Rust code was checked.' : `${checked}.`;
  return `${checked}; ${unsure} (${((100 * unsure) / sites).toFixed(1)}%) left unsure, and so not judged.`;
}

export function summary(inspection: Inspection, { blobUrl, notes, command, maxBytes }: SummaryOptions): string {
  const { findings, base, unread, skipped, problems } = inspection;
  const section = (title: string, lines: readonly string[]): string | false =>
    lines.length > 0 && paragraphs(`### ${title}`, bullets(lines, maxBytes / 12));
  const isFixable = findings.some((finding) => finding.fix?.applicability === 'machine-applicable');
  const top = paragraphs(
    `## miscall: ${headline(inspection).replace(/^./, (letter) => letter.toLowerCase())}`,
    coverage(inspection),
    ...caveat(inspection),
    ...fitting([...notes, ...inspection.notes], maxBytes / 12, (note) => prose(clip(note, 1000))),
    isFixable && 'In a checkout of this commit, this applies the fixes that need no decision:',
    isFixable && fenced('sh', [`${command} check ${base === undefined ? '' : `--base ${base} `}--fix`]),
  );
  const bottom = paragraphs(
    section('Problems in the settings', problems.map(prose)),
    section(
      'Crates that went unread',
      unread.map(({ name, version, reason }) => `${code(`${name} ${version}`)}: ${prose(reason)}`),
    ),
    section(
      'Files that were not checked',
      skipped.map(({ file, reason }) => `${code(file)}: ${prose(reason)}`),
    ),
  );
  const comments = listing(findings, new Sources(inspection.texts));
  const budget = maxBytes - Buffer.byteLength(top + bottom) - 200;
  const entries = fitting(comments, budget, (comment) => listEntry(comment, blobUrl));
  const rest = comments.slice(entries.length).flatMap((comment) => comment.findings).length;
  return `${paragraphs(top, ...entries, rest > 0 && `${rest} more did not fit here.`, bottom)}\n`;
}
