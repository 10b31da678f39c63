// Puts the mistakes of earlier reviews to the test. The run that looks for new ones cannot tell: it checks only what the
// change can have broken, and leaves out what the base has too and what the settings turn off.
import type { Selection } from '../check/request.js';
import type { DetailedFinding } from '../diagnostics/finding.js';
import { isRust } from '../impact/change.js';
import { type Claim, claimOf, keyOf, type Rulings } from '../review/claims.js';
import { fingerprintOf, isAboutMember, shortDigestOf, traceOf } from '../review/marker.js';
import { type Evidence, isHomeOf, ruleOn } from '../review/ruling.js';
import { wordsOf } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import { append } from '../util/collections.js';
import { type FileTree, realPathIn } from '../vfs/file-tree.js';
import { run, type RunOptions } from './run.js';

export interface Recheck extends Pick<RunOptions, 'head' | 'settings' | 'crates'> {
  readonly claims: readonly Claim[];
  readonly reported: readonly DetailedFinding[];
  /** Every file of the head, and those to which code may have moved. */
  readonly paths: readonly string[];
  readonly changed: readonly string[];
}

export async function recheck({ head, settings, crates, reported, ...rest }: Recheck): Promise<Rulings> {
  const claims = unconfirmed(rest.claims, reported);
  if (claims.length === 0) return new Map();
  const lastSeen = new Set(claims.flatMap(({ files }) => files));
  const homes = rest.paths.filter((path) => lastSeen.has(shortDigestOf(path)));
  const candidates = [...new Set([...homes, ...rest.changed.filter(isRust)])];
  const linked = new Set(
    candidates.filter((path) => realPathIn(head, path) !== path).map((path) => realPathIn(head, path)),
  );
  const sources = new Map(
    candidates.filter((path) => homes.includes(path) || !linked.has(path)).map((path) => [path, sourceOf(head, path)]),
  );

  const members = new Set(claims.flatMap((claim) => claim.members));
  const wholly = claims.filter((claim) => claim.members.length === 0);
  const isHomeless = wholly.some((claim) => !homes.some((path) => isHomeOf(claim, path)));
  const files = new Map<string, Selection>();
  for (const [path, source] of sources) {
    const words = new Set([...wordsOf(source?.text ?? ''), ...(source?.text.match(/(?<=\.)\d+/g) ?? [])]);
    const names = [...words].filter((word) => members.has(shortDigestOf(word)));
    if (isHomeless || wholly.some((claim) => isHomeOf(claim, path))) files.set(path, 'all');
    else if (names.length > 0) files.set(path, { lines: [], names });
  }
  const outcome = await run({
    head,
    crates,
    subject: { explain: files },
    settings: { ...settings, ignore: [], rules: {} },
  });

  const evidence = [...sources].map(([path, source]): Evidence => {
    const inFile = <Each extends { file: string }>(all: readonly Each[]): Each[] =>
      all.filter(({ file }) => file === path);
    const findings = inFile(outcome.findings);
    const isWhole = outcome.reached.has(path) && inFile(outcome.skipped).length === 0 && findings.every(isAboutMember);
    return { path, source, isWhole, sites: inFile(outcome.sites), findings, reported: inFile(reported) };
  });
  return new Map(claims.map((claim) => [keyOf(claim), ruleOn(claim, evidence)]));
}

/** Those that the review's own findings do not bear out. Two alike in one function need two findings. */
function unconfirmed(claims: readonly Claim[], reported: readonly DetailedFinding[]): Claim[] {
  const waiting = new Map<string, Claim[]>();
  for (const claim of claims) append(waiting, keyOf(claim), claim);
  for (const finding of reported) waiting.get(keyOf(claimOf(fingerprintOf(finding), traceOf(finding))))?.pop();
  return [...waiting.values()].flatMap((alike) => alike.slice(0, 1));
}

function sourceOf(tree: FileTree, path: string): SourceFile | undefined {
  const content = tree.read(path);
  const text = content.kind === 'text' ? content.text : content.kind === 'missing' ? '' : content.approximation;
  return text === undefined ? undefined : new SourceFile(path, text);
}
