import type { Edit, Finding, Fix } from '../diagnostics/finding.js';
import { rewriteLines } from '../review/comments.js';
import type { SourceFile } from '../syntax/source-file.js';
import { counted } from './counted.js';
import type { Report } from './report.js';
import { describeScope } from './scope.js';
import { type Paint, printable, widthOf } from './terminal.js';

export type SourceOf = (file: string) => SourceFile;

/** In code points, on each side of what matters in a long line. */
const CONTEXT = 80;

/** The report as rustc would word it. */
export function formatHuman(report: Report, sourceOf: SourceOf, paint: Paint): string {
  const warning = (text: string): string => `${paint('warning', 'warning')}: ${printable(text)}`;
  const lines = [
    ...report.findings.flatMap((finding) => [...describe(finding, sourceOf, paint), '']),
    ...report.skipped.map(({ file, reason }) => warning(`skipped ${file}: ${reason}`)),
    ...describeUnread(report).map(warning),
    ...summarise(report).map((line, index) => (index === 0 ? paint('bold', line) : line)),
  ];
  return `${lines.join('\n')}\n`;
}

/** One line for each reason. */
export function describeUnread({ unread }: Pick<Report, 'unread'>): string[] {
  return [...new Set(unread.map(({ reason }) => reason))].map((reason) => {
    const crates = unread.filter((each) => each.reason === reason).map(({ name, version }) => `${name} ${version}`);
    return `could not read ${crates.join(', ')}: ${reason}`;
  });
}

/** The closing lines of a report. */
export function summarise({ completeness, rules, findings, stats }: Report): string[] {
  const looked = `${counted(stats.sites, 'member access', 'member accesses')}, ${stats.unsure} unsure`;
  const extent = `in ${counted(stats.files, 'file')} (${looked}).`;
  if (findings.length > 0) {
    const fixable = findings.filter(({ fix }) => fix?.applicability === 'machine-applicable').length;
    const gap = completeness === 'complete' ? '' : ' Not everything could be checked.';
    const advice = fixable === 0 ? '' : ` Add --fix to correct ${fixable} of them.`;
    return [`Found ${counted(findings.length, 'mistake')} ${extent}${gap}${advice}`];
  }
  if (completeness === 'failed') return ['The code could not be checked.'];
  if (completeness === 'complete' && stats.files === 0) return ['There was no Rust code to check.'];
  const opening = completeness === 'partial' ? 'Only partly checked: no mistakes' : 'No mistakes found';
  return [`${opening} ${extent}`, describeScope(rules)];
}

function describe(finding: Finding, sourceOf: SourceOf, paint: Paint): string[] {
  const { rule, code, file, range, message, help, fix } = finding;
  const { line, column } = range.start;
  const width = String(Math.max(line, ...(fix?.edits ?? []).map((edit) => edit.range.end.line + 1))).length;
  const gutter = (label: number | '', mark = '|'): string =>
    paint('gutter', `${String(label).padStart(width)} ${mark}`);
  const characters = Array.from(sourceOf(file).lineText(line));
  const end = range.end.line === line ? range.end.column - 1 : characters.length;
  const [before, member, after] = excerpt(characters, column - 1, end);
  const carets = '^'.repeat(Math.max(1, widthOf(member)));
  const advice = help || (fix ? 'change it to' : '');
  return [
    `${paint('error', code ? `error[${code}]` : 'error')}${paint('bold', `: ${printable(message)}`)}`,
    `${' '.repeat(width)}${paint('gutter', '-->')} ${printable(file)}:${line}:${column}`,
    gutter(''),
    `${gutter(line)} ${before}${member}${after}`,
    `${gutter('')} ${' '.repeat(widthOf(before))}${paint('error', `${carets} ${rule}`)}`,
    ...(advice ? [gutter(''), `${paint('help', 'help')}: ${printable(advice)}`] : []),
    ...(fix ? [gutter(''), ...describeFix(fix, file, sourceOf, gutter, paint)] : []),
  ];
}

function describeFix(
  { edits }: Fix,
  findingFile: string,
  sourceOf: SourceOf,
  gutter: (label: number | '', mark?: string) => string,
  paint: Paint,
): string[] {
  return neighbours(edits).flatMap(({ file, first, last, edits: near }) => {
    const { before, after } = rewriteLines(sourceOf(file), { first, last }, near);
    const [removed, added] = [[...before], [...after]];
    while (removed.length > 0 && removed.at(-1) === added.at(-1)) [removed, added].forEach((lines) => lines.pop());
    let line = first;
    for (; removed.length > 0 && removed[0] === added[0]; line++) [removed, added].forEach((lines) => lines.shift());
    const column = (near[0]?.range.start.column ?? 1) - 1;
    const show = (text: string): string => excerpt(Array.from(text), column, column).join('');
    return [
      ...(file === findingFile ? [] : [`${gutter('', ':')} in ${printable(file)}`]),
      ...removed.map((text, index) => `${gutter(line + index, '')}${paint('old', `- ${show(text)}`.trimEnd())}`),
      ...added.map((text, index) => `${gutter(line + index, '')}${paint('new', `+ ${show(text)}`.trimEnd())}`),
    ];
  });
}

interface EditGroup {
  file: string;
  first: number;
  last: number;
  edits: Edit[];
}

/** Edits that share a line are shown together. */
function neighbours(edits: readonly Edit[]): EditGroup[] {
  const groups: EditGroup[] = [];
  for (const edit of edits.toSorted((left, right) => left.range.start.line - right.range.start.line)) {
    const { start, end } = edit.range;
    const group = groups.findLast(({ file, last }) => file === edit.file && start.line <= last);
    if (!group) groups.push({ file: edit.file, first: start.line, last: end.line, edits: [edit] });
    else Object.assign(group, { last: Math.max(group.last, end.line), edits: [...group.edits, edit] });
  }
  return groups;
}

function excerpt(characters: readonly string[], start: number, end: number): [string, string, string] {
  const isLong = characters.length > 2 * CONTEXT;
  const from = isLong ? Math.max(0, start - CONTEXT) : 0;
  const to = isLong ? end + CONTEXT : characters.length;
  const text = (first: number, last: number): string => printable(characters.slice(first, last).join(''));
  return [
    (from > 0 ? '...' : '') + text(from, start),
    text(start, end),
    text(end, to) + (to < characters.length ? '...' : ''),
  ];
}
