// Whether a mistake that was reported is fixed. The tokens of a file show every place where its member is still used,
// and the check shows which of those it found sound. The mistake is cleared only if none of the rest can be it. So the
// cause of a silence need not be known: damage, a `cfg`, a lost module and an internal error all leave a use unjudged.
import type { JudgedSite } from '../check/request.js';
import { writtenMembers } from '../check/written-members.js';
import type { DetailedFinding } from '../diagnostics/finding.js';
import { lex } from '../syntax/lexer.js';
import type { SourceFile } from '../syntax/source-file.js';
import { leavesOf } from '../syntax/token-queries.js';
import type { Claim, Ruling } from './claims.js';
import { digestOf, fingerprintOf, shortDigestOf } from './marker.js';

/** What a check of the head, with nothing filtered out, learnt of a file that may hold a claim's mistake. */
export interface Evidence {
  readonly path: string;
  /** Undefined if the file cannot be read. */
  readonly source: SourceFile | undefined;
  /** A target reaches it, and what was selected of it has no damage and met no limit. */
  readonly isWhole: boolean;
  readonly sites: readonly JudgedSite[];
  readonly findings: readonly DetailedFinding[];
  /** The findings that the review reports, and so has matched with their comments. */
  readonly reported: readonly DetailedFinding[];
}

/** A use of the member that was not found sound. */
interface Use {
  readonly offset: number;
  readonly name: string;
  /** Undefined if it was never looked up. */
  readonly site: JudgedSite | undefined;
}

/** A receiver that is longer is recognised only by the item around it. */
const MAX_RECEIVER_LENGTH = 1000;

export function isHomeOf({ files }: Claim, path: string): boolean {
  return files.includes(shortDigestOf(path));
}

/** `files` are the one in which it was last seen, if that still exists, and all to which it may have moved. */
export function ruleOn(claim: Claim, files: readonly Evidence[]): Ruling {
  const own = files.filter(({ path }) => isHomeOf(claim, path));
  const homes = own.length > 0 ? own : files;
  const isUnreported = (finding: DetailedFinding, { reported }: Evidence): boolean =>
    fingerprintOf(finding) === claim.fingerprint && !reported.some(({ range }) => isSamePlace(range, finding.range));
  if (homes.some((file) => file.findings.some((finding) => isUnreported(finding, file)))) return 'stands';
  // The only other kind of mistake is damage, of which a whole file has none.
  if (claim.members.length === 0) return homes.every(({ isWhole }) => isWhole) ? 'cleared' : 'unknown';

  const [subject, item] = claim.fingerprint.split('.');
  const isItemSeen = homes.some(({ sites }) => sites.some((site) => digestOf(site.item) === item));
  const mayHold = (file: Evidence): boolean => {
    const { source, isWhole } = file;
    const isHome = homes.includes(file);
    if (!source) return isHome || !isItemSeen;
    return unsoundUses(claim, file, source).some((use) => {
      if (use.site) return digestOf(use.site.item) === item || (!isItemSeen && hasSubject(use, source, subject));
      return (isHome && !(isItemSeen && isWhole)) || hasSubject(use, source, subject);
    });
  };
  return files.some(mayHold) ? 'unknown' : 'cleared';
}

function unsoundUses({ members }: Claim, { isWhole, sites, reported }: Evidence, source: SourceFile): Use[] {
  const tokens = lex(source);
  // Where the file was not read whole, not even the `.` before a name can be relied on.
  const written = isWhole ? writtenMembers(tokens).map(({ name }) => name) : leavesOf(tokens);
  const uses = new Map<number, Use>(
    written.map(({ start, text }) => [start, { offset: start, name: text, site: undefined }]),
  );
  for (const site of sites) {
    const offset = source.offsetAt(site.range.start);
    if (site.answer === 'found') uses.delete(offset);
    else uses.set(offset, { offset, name: site.member, site });
  }
  for (const { range } of reported) uses.delete(source.offsetAt(range.start));
  const names = new Set([...uses.values()].map(({ name }) => name));
  const wanted = new Set([...names].filter((name) => members.includes(shortDigestOf(name))));
  return [...uses.values()].filter(({ name }) => wanted.has(name));
}

/** Only a digest of the receiver is known, so each ending of the text before the name is tried. */
function hasSubject({ offset, name }: Use, { text }: SourceFile, subject: string | undefined): boolean {
  const before = text.slice(Math.max(offset - MAX_RECEIVER_LENGTH, 0), offset).replace(/(?:\.|::)\s*(?:r#)?$/, '');
  const starts = [...before.matchAll(/\w+|\S|$/g)].map(({ index }) => index);
  return starts.some((start) => digestOf([before.slice(start).replace(/\s+/g, ''), name]) === subject);
}

function isSamePlace({ start: one }: DetailedFinding['range'], { start: other }: DetailedFinding['range']): boolean {
  return one.line === other.line && one.column === other.column;
}
