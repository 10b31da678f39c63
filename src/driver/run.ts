// The one run that the command, the library, the Action and the App share. It plans which files to check: all that were
// named, or what a change can have broken. It checks them, fetches the dependencies that the answers turn out to need,
// and checks again (analyse.ts). With a change, it compares the findings with the base's, and keeps the new ones. Last it
// verifies the fixes that reach outside a body, and if asked, applies fixes and starts over. A caller supplies trees and
// settings, and decides nothing about how they are checked, nor whether the run was complete (completeness.ts).
import { unreportedDamage } from '../check/damage.js';
import type { Selection } from '../check/request.js';
import type { Completeness, Skipped } from '../diagnostics/finding.js';
import type { RuleName } from '../diagnostics/rule-list.generated.js';
import { type Change, pathsAtHead } from '../impact/change.js';
import { introduced } from '../impact/introduced.js';
import { rulesOn } from '../settings/settings.js';
import { ParseCache } from '../syntax/parse-cache.js';
import type { FileTree } from '../vfs/file-tree.js';
import { isWithin } from '../vfs/paths.js';
import { analyse, type Analysis, type RunContext } from './analyse.js';
import { completenessOf } from './completeness.js';
import { Fixer } from './fixer.js';
import { omissionsOf } from './omissions.js';
import { verifyProjectFixes } from './project-fixes.js';

export interface RunOptions extends Omit<RunContext, 'parses'> {
  /** Rooted at the repository, which `settings.ignore` and the paths in the outcome are relative to. */
  head: FileTree;
  /**
   * What to report on: everything, what a change introduced, or some lines, whose lookups are explained as well.
   * `unseen` are the folders in which the change could not be followed.
   */
  subject:
    'all' | { change: Omit<Change, 'head'>; unseen?: readonly Skipped[] } | { explain: ReadonlyMap<string, Selection> };
  /** Narrows the subject to these files and folders. A file named here that is in no project is a crate of its own. */
  paths?: readonly string[];
  /** Apply the machine-applicable fixes in memory, and report what remains. */
  fix?: boolean;
}

export interface Outcome extends Analysis {
  completeness: Completeness;
  /** What was looked for. */
  rules: RuleName[];
  /** How many findings were left out because the base has them too. */
  oldFindings: number;
  /** Its tree is the one that the findings are in. */
  fixer: Fixer;
}

/** Of two fixes that collide, one waits, so `fix` checks again until none is left to apply. */
const MAX_FIX_PASSES = 100;

export async function run(options: RunOptions): Promise<Outcome> {
  const { settings, crates, trustedRoot, onFile } = options;
  const context: RunContext = { settings, crates, trustedRoot, onFile, parses: new ParseCache() };
  const fixer = new Fixer(options.head);
  for (let pass = 0; ; pass++) {
    const analysis = await analyseSubject(fixer.tree, options, context);
    const findings = await verifyProjectFixes(analysis.findings, fixer.tree, context);
    if (options.fix && pass < MAX_FIX_PASSES && fixer.apply(findings)) continue;
    const { subject } = options;
    const compared = subject !== 'all' && 'change' in subject ? subject : undefined;
    const changed = compared && new Set(pathsAtHead(compared.change.files));
    const unchecked = [...analysis.skipped, ...unreportedDamage(analysis.damage, findings)];
    const skipped = omissionsOf(unchecked, { ...options, changed, unseen: compared?.unseen });
    const outcome = { ...analysis, findings, skipped };
    return { ...outcome, completeness: completenessOf(outcome, fixer.tree, changed), rules: rulesOn(settings), fixer };
  }
}

async function analyseSubject(
  head: FileTree,
  { subject, paths }: RunOptions,
  context: RunContext,
): Promise<Analysis & Pick<Outcome, 'oldFindings'>> {
  const options = { ...context, tree: head, paths };
  if (subject === 'all') return { ...(await analyse({ ...options, files: 'all' })), oldFindings: 0 };
  if ('explain' in subject)
    return { ...(await analyse({ ...options, files: subject.explain, mode: 'explain' })), oldFindings: 0 };
  const touched = pathsAtHead(subject.change.files);
  const changed = touched.filter((file) => (paths ?? ['']).some((path) => isWithin(file, path)));
  return introduced(
    { ...subject.change, head },
    // The base is a witness wherever a file lay, so it is not narrowed to the named paths.
    (tree, files) =>
      analyse({ ...options, tree, files, ...(tree === head ? { changed } : { paths: ['', ...(paths ?? [])] }) }),
    context.parses,
  );
}
