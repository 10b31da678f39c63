// Which comments to add, change and retire, given what a pull request already carries. Each thread's marker names its
// mistakes, and each of those is matched with a finding, the surest matches first. A finding that no thread holds gets
// a comment if it lies in the diff, and is listed in the review's body if not. A thread without a finding is retired
// only if each of its mistakes was checked again and cleared (ruling.ts).
import type { DetailedFinding, LineRange } from '../diagnostics/finding.js';
import { type Claim, claimsOf, keyOf, type Ruling, type Rulings } from './claims.js';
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
  readonly body: string;
  readonly marker: Marker;
}

export interface Situation {
  readonly findings: readonly DetailedFinding[];
  readonly sources: Sources;
  readonly rulings: Rulings;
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
  /** Threads whose mistake is still there, though this run does not report it. */
  readonly unreported: readonly Thread[];
  /** Earlier reviews whose list stays as it is, because a mistake in it was neither found nor cleared. */
  readonly unsettledLists: readonly PastReview[];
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
  const ruled = (ruling: Ruling): Thread[] =>
    vacant.filter((thread) => rulingOn(claimsOf(thread), situation) === ruling);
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
    retired: ruled('cleared'),
    undecided: ruled('unknown'),
    unreported: ruled('stands'),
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

/** The weakest of the rulings. */
function rulingOn(claims: readonly Claim[], { rulings }: Situation): Ruling {
  const all = new Set(claims.map((claim) => rulings.get(keyOf(claim)) ?? 'unknown'));
  return all.has('unknown') ? 'unknown' : all.has('stands') ? 'stands' : 'cleared';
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
  situation: Situation,
  uncommented: readonly DetailedFinding[],
  isReviewDue: boolean,
): Pick<Plan, 'listed' | 'relisted' | 'unsettledLists'> {
  const { findings, reviews, sources } = situation;
  const found = new Set(findings.map(fingerprintOf));
  const waiting = new Map<string, DetailedFinding[]>();
  for (const finding of uncommented) {
    const print = fingerprintOf(finding);
    const alike = waiting.get(print) ?? [];
    waiting.set(print, alike);
    alike.push(finding);
  }
  const relisted: { review: PastReview; listed: ReviewComment[] }[] = [];
  const unsettledLists: PastReview[] = [];
  let isListFull = false;
  for (const review of reviews) {
    const { state, mistakes } = review.marker;
    const left = mistakes.flatMap((mistake) => waiting.get(mistake)?.shift() ?? []);
    // One that is found again has no ruling, and may have got a comment of its own.
    const missing = claimsOf(review).filter(
      (claim) => situation.rulings.has(keyOf(claim)) || !found.has(claim.fingerprint),
    );
    const isUnsettled = left.length < mistakes.length && rulingOn(missing, situation) !== 'cleared';
    if (isUnsettled) unsettledLists.push(review);
    if (isUnsettled || left.length === mistakes.length) isListFull ||= state === 'partial';
    else if (state !== 'newer') relisted.push({ review, listed: listing(left, sources) });
  }
  // What did not fit into one review must not bring another with every run.
  return {
    relisted,
    unsettledLists,
    listed: isListFull && !isReviewDue ? [] : listing([...waiting.values()].flat(), sources),
  };
}
