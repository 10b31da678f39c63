// Which comments to add, change and retire, given what a pull request already carries. Each thread's marker names its
// mistakes, and each of those is matched with a finding, the surest matches first. A finding that no thread holds gets
// a comment if it lies in the diff, and is listed in the review's body if not. A thread without a finding is retired,
// unless its line could not be judged this time.
import type { DetailedFinding, LineRange } from '../diagnostics/finding.js';
import { folderOf, isWithin, nameOf } from '../vfs/paths.js';
import {
  anchorOf,
  gather,
  lineOf,
  listing,
  type ReviewComment,
  showing,
  type Sources,
  suggesting,
} from './comments.js';
import { contains, type Hunks, overlaps } from './hunks.js';
import type { Inspection } from './inspection.js';
import { digestOf, fingerprintOf, isSameSubject, type Marker } from './marker.js';

/** A thread that miscall started. */
export interface Thread {
  readonly id: string;
  readonly commentId: string;
  readonly body: string;
  readonly marker: Marker;
  readonly path: string;
  /** Where it stands in the head; undefined once outdated. */
  readonly lines: LineRange | undefined;
  readonly resolved: boolean;
  readonly canResolve: boolean;
}

/** A review that miscall submitted. Its marker names the mistakes that its body lists. */
export interface PastReview {
  readonly id: string;
  readonly marker: Marker;
}

export interface Situation {
  readonly findings: readonly DetailedFinding[];
  readonly sources: Sources;
  /** Files that could not be checked this time; a manifest stands for its folder. No finding there does not mean fixed. */
  readonly unchecked: ReadonlySet<string>;
  readonly unsureLines: Inspection['unsureLines'];
  readonly hunks: Hunks;
  readonly threads: readonly Thread[];
  readonly reviews: readonly PastReview[];
  readonly maxComments: number;
}

export interface Plan {
  readonly comments: readonly ReviewComment[];
  /** For the new review's body: outside the diff, or over the cap. */
  readonly listed: readonly ReviewComment[];
  readonly overCap: boolean;
  /** `moved`: the thread no longer stands on its mistakes. */
  readonly updates: readonly { thread: Thread; comment: ReviewComment; moved: boolean }[];
  readonly retired: readonly Thread[];
  /** Threads whose mistake was neither found nor ruled out, as when a crate's download fails. */
  readonly undecided: readonly Thread[];
  /** Earlier reviews whose list has shrunk, with what is left of it. */
  readonly relisted: readonly { review: PastReview; listed: readonly ReviewComment[] }[];
  /** Whether accepting every open suggestion fixes all findings. */
  readonly settled: boolean;
}

export function planReview(situation: Situation): Plan {
  const { findings, sources, hunks, threads, maxComments } = situation;
  const { held, unheld } = assign(situation);
  const anchored = unheld.flatMap((finding): [DetailedFinding, LineRange][] => {
    const lines = anchorOf(finding, hunks.get(finding.file) ?? []);
    return lines ? [[finding, lines]] : [];
  });

  const groups: [DetailedFinding[], LineRange][] = [];
  for (const [group, lines] of gather(anchored)) {
    // A batch takes one suggestion for a line, so a newcomer joins the thread that stands there.
    const host = threads.find(
      (thread) => isEditable(thread) && thread.path === group[0]?.file && thread.lines && overlaps(thread.lines, lines),
    );
    if (host) held.set(host, [...(held.get(host) ?? []), ...group]);
    else groups.push([group, lines]);
  }
  const room = Math.max(maxComments - threads.length, 0);
  const comments = groups
    .slice(0, room)
    .map(([group, lines]) => suggesting(group, group[0]?.file ?? '', lines, sources));
  const commented = new Set([...held.values(), ...comments.map((comment) => comment.findings)].flat());

  const standing = [...held]
    .filter(([thread]) => isEditable(thread))
    .map(([thread, own]) => restate(thread, own, sources));
  const open = [...comments, ...standing.map(({ comment }) => comment)];
  const vacant = threads.filter((thread) => isEditable(thread) && thread.marker.state === 'open' && !held.has(thread));
  return {
    comments,
    overCap: groups.length > room,
    ...planLists(
      situation,
      findings.filter((finding) => !commented.has(finding)),
      comments.length > 0,
    ),
    updates: standing.filter(
      ({ thread, comment, moved }) =>
        thread.marker.state !== 'open' || thread.marker.digest !== digestOfComment(comment, moved),
    ),
    retired: vacant.filter((thread) => !isUndecided(thread, situation)),
    undecided: vacant.filter((thread) => isUndecided(thread, situation)),
    settled: open.flatMap((comment) => (comment.settled ? comment.findings : [])).length === findings.length,
  };
}

/** Leaves out lines and commits while the comment stands on its mistake, so that moving it edits nothing. */
export function digestOfComment(comment: ReviewComment, moved: boolean): string {
  const words = comment.findings.map((finding) => [fingerprintOf(finding), finding.message, finding.help]);
  const fixes = [comment.suggestion, comment.diffs.map((diff) => diff.after)];
  return digestOf([words, fixes, moved && [comment.file, comment.lines.first]]);
}

function isEditable(thread: Thread): boolean {
  return !thread.resolved && thread.marker.state !== 'newer';
}

function isUndecided({ path, lines }: Thread, { unchecked, unsureLines }: Situation): boolean {
  const covers = (file: string): boolean =>
    file === path || (nameOf(file) === 'Cargo.toml' && isWithin(path, folderOf(file)));
  const isUnsure = (line: number): boolean => lines !== undefined && contains(lines, { first: line, last: line });
  return [...unchecked].some(covers) || [...(unsureLines.get(path) ?? [])].some(isUnsure);
}

function standsOn(thread: Thread, finding: DetailedFinding): boolean {
  return thread.path === finding.file && thread.lines !== undefined && contains(thread.lines, lineOf(finding));
}

/** Gives each mistake that a thread names its finding, the surest matches first. */
function assign({ findings, threads }: Situation): { held: Map<Thread, DetailedFinding[]>; unheld: DetailedFinding[] } {
  const unheld = new Map(findings.map((finding) => [finding, fingerprintOf(finding)]));
  const held = new Map<Thread, DetailedFinding[]>();
  const slots = new Set(
    threads
      .filter((thread) => thread.marker.state !== 'fixed')
      .flatMap((thread) => thread.marker.mistakes.map((mistake) => ({ thread, mistake }))),
  );
  const passes: ((thread: Thread, finding: DetailedFinding, mistake: string, print: string) => boolean)[] = [
    (thread, finding, mistake, print) => standsOn(thread, finding) && isSameSubject(mistake, print),
    (thread, finding, mistake, print) => mistake === print && thread.path === finding.file,
    (thread, _finding, mistake, print) => mistake === print && thread.lines === undefined,
  ];
  for (const matches of passes) {
    for (const slot of slots) {
      for (const [finding, print] of unheld) {
        if (!matches(slot.thread, finding, slot.mistake, print)) continue;
        held.set(slot.thread, [...(held.get(slot.thread) ?? []), finding]);
        unheld.delete(finding);
        slots.delete(slot);
        break;
      }
    }
  }
  return { held, unheld: [...unheld.keys()] };
}

function restate(thread: Thread, findings: readonly DetailedFinding[], sources: Sources): Plan['updates'][number] {
  if (!thread.lines || !findings.some((finding) => standsOn(thread, finding))) {
    return { thread, comment: showing(findings, sources), moved: true };
  }
  const ordered = findings.toSorted(
    (a, b) => a.range.start.line - b.range.start.line || a.range.start.column - b.range.start.column,
  );
  return { thread, comment: suggesting(ordered, thread.path, thread.lines, sources), moved: false };
}

function planLists(
  { reviews, sources }: Situation,
  uncommented: readonly DetailedFinding[],
  isReviewDue: boolean,
): Pick<Plan, 'listed' | 'relisted'> {
  const waiting = new Map<string, DetailedFinding[]>();
  for (const finding of uncommented) {
    const print = fingerprintOf(finding);
    const alike = waiting.get(print) ?? [];
    waiting.set(print, alike);
    alike.push(finding);
  }
  const relisted: { review: PastReview; listed: ReviewComment[] }[] = [];
  let isListFull = false;
  for (const review of reviews) {
    const { state, mistakes } = review.marker;
    const left = mistakes.flatMap((mistake) => waiting.get(mistake)?.shift() ?? []);
    if (left.length === mistakes.length) isListFull ||= state === 'partial';
    else if (state !== 'newer') relisted.push({ review, listed: listing(left, sources) });
  }
  // What did not fit into one review must not bring another with every run.
  return { relisted, listed: isListFull && !isReviewDue ? [] : listing([...waiting.values()].flat(), sources) };
}
