// From findings to whole lines: GitHub's suggestions know no columns, and take one suggestion for a line.
import { addEdits, applyEdits, byPosition } from '../diagnostics/edits.js';
import type { DetailedEdit, DetailedFinding, DetailedFix, Edit, Fix, LineRange } from '../diagnostics/finding.js';
import { SourceFile } from '../syntax/source-file.js';
import { compareText } from '../util/collections.js';
import { contains, hull, overlaps } from './hunks.js';

/** Whole lines of a file, without their endings, before and after some edits. */
export interface Rewrite {
  readonly file: string;
  readonly lines: LineRange;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** What is said at one place. */
export interface ReviewComment {
  readonly file: string;
  readonly lines: LineRange;
  readonly findings: readonly DetailedFinding[];
  /** Replaces exactly `lines`. */
  readonly suggestion: readonly string[] | undefined;
  /** The fixes that the suggestion does not hold. */
  readonly diffs: readonly Rewrite[];
  /** Whether the suggestion fixes every one of the findings. */
  readonly settled: boolean;
}

/** Beyond these a suggestion hides the edit in what it repeats. */
const MAX_SUGGESTED_LINES = 30;
const MAX_SUGGESTED_CHARACTERS = 8000;

/** The head's text of the files that findings and their fixes lie in. */
export class Sources {
  private readonly files: Map<string, SourceFile>;

  constructor(texts: ReadonlyMap<string, string>) {
    this.files = new Map([...texts].map(([path, text]) => [path, new SourceFile(path, text)]));
  }

  rewrite(file: string, lines: LineRange, edits: readonly Edit[]): Rewrite {
    const source = this.files.get(file);
    if (!source) throw new Error(`the text of ${file} is not at hand`);
    return rewriteLines(source, lines, edits);
  }
}

export function rewriteLines(source: SourceFile, lines: LineRange, edits: readonly Edit[]): Rewrite {
  const start = source.startOfLine(lines.first);
  const end = source.startOfLine(lines.last) + source.lineText(lines.last).length;
  const [before, after] = [source.text.slice(start, end), applyEdits(source, edits, start, end)];
  return { file: source.path, lines, before: before.split(/\r?\n/), after: after.split(/\r?\n/) };
}

export function lineOf(finding: DetailedFinding): LineRange {
  return { first: finding.range.start.line, last: finding.range.start.line };
}

/** The lines that a comment on the finding would cover, if it can be made within one of `room`. */
export function anchorOf(finding: DetailedFinding, room: readonly LineRange[]): LineRange | undefined {
  const home = room.find((range) => contains(range, lineOf(finding)));
  const fix = home && localFix(finding, home);
  return home && (fix ? spanOf(finding, fix) : lineOf(finding));
}

/** Merges findings of one file whose anchors share a line. */
export function gather(anchored: readonly (readonly [DetailedFinding, LineRange])[]): [DetailedFinding[], LineRange][] {
  const groups: [DetailedFinding[], LineRange][] = [];
  const sorted = anchored.toSorted(([a, one], [b, other]) => compareText(a.file, b.file) || one.first - other.first);
  for (const [finding, lines] of sorted) {
    const last = groups.at(-1);
    if (last?.[0][0]?.file === finding.file && overlaps(last[1], lines)) {
      last[0].push(finding);
      last[1] = hull([last[1], lines]);
    } else groups.push([[finding], lines]);
  }
  return groups;
}

/** A comment on `lines`, with a suggestion for the fixes that lie within them. */
export function suggesting(
  findings: readonly DetailedFinding[],
  file: string,
  lines: LineRange,
  sources: Sources,
): ReviewComment {
  const edits: Edit[] = [];
  const rest = findings.filter((finding) => {
    const fix = finding.file === file ? localFix(finding, lines) : undefined;
    return !fix || !addEdits(edits, fix.edits);
  });
  const { before, after } = sources.rewrite(file, lines, edits);
  const text = after.join('\n');
  if (text === before.join('\n') || text.length > MAX_SUGGESTED_CHARACTERS || text.includes('\r')) {
    return { ...showing(findings, sources), file, lines };
  }
  return { file, lines, findings, suggestion: after, diffs: diffsOf(rest, sources), settled: rest.length === 0 };
}

/** A comment for a place that takes no suggestion. `findings` is not empty. */
export function showing(findings: readonly DetailedFinding[], sources: Sources): ReviewComment {
  const [file, diffs] = [findings[0]?.file ?? '', diffsOf(findings, sources)];
  return { file, lines: hull(findings.map(lineOf)), findings, suggestion: undefined, diffs, settled: false };
}

/** One comment for each line with findings. */
export function listing(findings: readonly DetailedFinding[], sources: Sources): ReviewComment[] {
  return gather(findings.map((finding) => [finding, lineOf(finding)])).map(([group]) => showing(group, sources));
}

function localFix(finding: DetailedFinding, room: LineRange): Fix | undefined {
  return [finding.fix, finding.inlineFix].find((fix): fix is DetailedFix => {
    if (!fix || fix.edits.some((edit) => edit.file !== finding.file || standsApart(edit, finding))) return false;
    const span = spanOf(finding, fix);
    return contains(room, span) && span.last - span.first < MAX_SUGGESTED_LINES;
  });
}

/** Findings share an import, so it cannot belong to the suggestion of one, however near. */
function standsApart({ isShared = false, range }: DetailedEdit, finding: DetailedFinding): boolean {
  return isShared && range.start.line !== finding.range.start.line;
}

function spanOf(finding: DetailedFinding, fix: Fix): LineRange {
  return hull([lineOf(finding), ...fix.edits.map(linesOf)]);
}

function linesOf({ range }: Edit): LineRange {
  return { first: range.start.line, last: range.end.line };
}

function diffsOf(findings: readonly DetailedFinding[], sources: Sources): Rewrite[] {
  const edits: Edit[] = [];
  for (const { fix } of findings) if (fix) addEdits(edits, fix.edits);
  const groups: { file: string; lines: LineRange; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => compareText(a.file, b.file) || byPosition(a, b))) {
    const last = groups.at(-1);
    if (last?.file === edit.file && edit.range.start.line <= last.lines.last + 1) {
      last.edits.push(edit);
      last.lines = hull([last.lines, linesOf(edit)]);
    } else groups.push({ file: edit.file, lines: linesOf(edit), edits: [edit] });
  }
  return groups.map((group) => sources.rewrite(group.file, group.lines, group.edits));
}
