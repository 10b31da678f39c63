// The core's entry: from files and crates to findings. It is synchronous and touches no disk. Each file is found in its
// crate's module tree (locate.ts), and its selected items are visited. A body is inferred with as little reading as will
// do, and again with more only if something fails (passes.ts), once for each `cfg` alternative that matters
// (configurations.ts). A failure that survives all of that without a doubt is proved (verdicts.ts), and goes to the rules
// (diagnose.ts). All state of a check is in its `World`.
import type { CrateInfo } from '../cargo/crate-graph.js';
import { implementedTrait } from '../infer/body.js';
import { withBody } from '../resolve/bodies.js';
import type { TraitDef, Unread } from '../resolve/defs.js';
import { expandCrate } from '../resolve/item-macros.js';
import type { Scope } from '../resolve/scope.js';
import { World } from '../resolve/world.js';
import { append, compareText } from '../util/collections.js';
import { damageIn } from './damage.js';
import { FileAudit } from './file-audit.js';
import { FileReport } from './file-report.js';
import { hasBody, itemsIn, type Located, mayBeHidden, scopesOfFile } from './locate.js';
import { type CheckRequest, type CheckResult, emptyResult, type FileRequest } from './request.js';
import { withAgreedFixes } from './shared-files.js';
import type { Visitor } from './visitor.js';

/** About 60,000 lines. After so much work, it costs little to read again what the next package needs of this one. */
export const SITES_BEFORE_RELEASE = 20_000;

export function check(request: CheckRequest): CheckResult {
  const world = new World(request.std, request.parses, request.harmlessMacros);
  const result = emptyResult();
  let packageId: string | undefined;
  let sitesAtRelease = 0;
  for (const file of request.files.toSorted((left, right) => compareText(left.path, right.path))) {
    request.onFile?.(file.path);
    if (file.crates[0]?.packageId !== packageId && result.stats.sites - sitesAtRelease >= SITES_BEFORE_RELEASE) {
      world.release();
      sitesAtRelease = result.stats.sites;
    }
    packageId = file.crates[0]?.packageId;
    const visitor = request.mode === 'audit' ? new FileAudit() : new FileReport(file.path, request.mode === 'explain');
    checkFile(world, file, visitor, result);
    const first = result.findings.length;
    visitor.addTo(result);
    const agreed = withAgreedFixes(world, file, result.findings.splice(first), (scope) =>
      findingsIn(world, file, scope),
    );
    for (const finding of agreed) result.findings.push(finding);
  }
  for (const [file, reason] of world.skipped) result.skipped.push({ file, reason });
  return result;
}

/** Every file in the module trees of `crates`, with those of them that hold it. */
export function filesOfCrates(
  crates: readonly CrateInfo[],
  { std, parses, harmlessMacros }: Omit<CheckRequest, 'files'>,
): Map<string, CrateInfo[]> {
  const world = new World(std, parses, harmlessMacros);
  const files = new Map<string, CrateInfo[]>();
  for (const info of crates) {
    const crate = world.crate(info);
    try {
      expandCrate(crate);
    } catch {
      // What was found so far stands. The check meets the same error, and reports it.
    }
    for (const path of crate.files.keys()) append(files, path, info);
  }
  return files;
}

/** As one of the modules that hold the file sees it. */
function findingsIn(world: World, file: FileRequest, scope: Scope): CheckResult['findings'] {
  const [report, result] = [new FileReport(file.path, false), emptyResult()];
  checkFile(world, file, report, result, scope);
  report.addTo(result);
  return result.findings;
}

function checkFile(world: World, file: FileRequest, visitor: Visitor, result: CheckResult, only?: Scope): void {
  const { skipped, stats, reached, hidden } = result;
  /** An internal error costs only the piece of work in which it happened. */
  const guard = <Result>(what: string, work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      skipped.push({ file: file.path, reason: `internal error while checking ${what}: ${message}` });
      return undefined;
    }
  };
  const visit = (items: readonly Located[] = [], traits: readonly (TraitDef | Unread)[] = []): void => {
    for (const item of items) {
      const what = 'source' in item ? 'an import' : `\`${item.name}\``;
      if (visitor.interest === 'everything') guard(what, () => visitor.visitDeclaration(item));
      if (!hasBody(item)) continue;
      const inside = { ...file, selection: 'all' } as const;
      const nested = guard(what, () =>
        withBody(item, () => itemsIn(visitor.visitBody(item, traits), inside, visitor.interest)),
      );
      if (nested?.length) visit(nested, [...traits, ...implementedTrait(item)]);
    }
  };
  const scopes = only ? [only] : (guard('the file', () => scopesOfFile(world, file)) ?? []);
  if (scopes.length > 0) reached.add(file.path);
  else if (guard('the file', () => mayBeHidden(world, file))) hidden.add(file.path);
  if (scopes.length > 0 && !world.skipped.has(file.path)) stats.files++;
  visit(guard('the file', () => itemsIn(scopes, file, visitor.interest)));
  guard('the file', () => visitor.visitScopes?.(scopes));
  if (visitor instanceof FileReport) guard('the syntax', () => result.damage.push(...damageIn(file, scopes)));
}
