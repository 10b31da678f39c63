// Finds the source of a dependency where Cargo would take it from. Nearly always Cargo.lock binds Cargo to one package,
// and nothing else is read (locks.ts). Where it does not, the whole graph is solved as Cargo would solve it (solver.ts),
// and the answer is read from that. Where neither can be done, the dependency is unreadable: nothing is guessed.
import { Candidates } from './candidates.js';
import { Catalogue, isPending, type Pending } from './catalogue.js';
import type { DependencySource, PackageRequest } from './dependency-source.js';
import type { Link, Resolution } from './link.js';
import { isLockCurrent, type Reach } from './lock-audit.js';
import { isUndecided, Locks, type Undecided } from './locks.js';
import { Overrides } from './overrides.js';
import type { Resolve } from './resolve.js';
import { solve } from './solver.js';
import type { PackageId } from './source-id.js';
import type { BrokenFile } from './toml.js';
import { idOf, type Query, type Workspace } from './workspace.js';

interface Solved {
  readonly locks: Locks;
  readonly lacking: ReadonlyMap<string, string>;
}

const NOT_BUILT: Undecided = { reason: 'no build of the workspace brings it in' };
const NOT_RESOLVED = 'Cargo.lock does not pin it, and its dependent is outside the workspace or comes from `paths`';

export class Resolver {
  private readonly catalogue: Catalogue;
  private ownOverrides: Overrides | undefined;
  private ownLocks: Locks | undefined;
  private candidates: Candidates | undefined;
  private solved: Solved | Pending | Undecided | undefined;
  /** `likely` until the dependencies' own manifests have been held against it. */
  private currency: 'likely' | 'certain' | 'outdated' | undefined;
  private reliesOnLock = false;

  constructor(
    private readonly workspace: Workspace,
    source: DependencySource,
    private readonly report: (problem: BrokenFile) => void,
  ) {
    this.catalogue = new Catalogue(workspace, source);
  }

  /** What Cargo.lock says, be it stale. */
  get lockedGraph(): Resolve {
    return this.locks.resolve;
  }

  /** Every package that a build can hold: Cargo.lock's graph, or the solved one. Undefined if that is not known. */
  get graph(): Resolve | undefined {
    // Cargo resolves without `paths`, whose packages may bring in more.
    if (this.workspace.config.overrideFolders.length > 0) return undefined;
    if (this.isLockCurrent) return this.lockedGraph;
    const solved = this.solution;
    return 'locks' in solved && solved.lacking.size === 0 ? solved.locks.resolve : undefined;
  }

  get overrides(): Overrides {
    return (this.ownOverrides ??= new Overrides(this.workspace));
  }

  /** Whether Cargo would leave Cargo.lock as it is, by the manifests that have been held against it. */
  get isLockCurrent(): boolean {
    return (this.currency ??= this.audit('paths') === true ? 'likely' : 'outdated') !== 'outdated';
  }

  /** Call it when the dependency source has gained something. */
  refresh(): void {
    if (this.solved && isPending(this.solved)) this.solved = undefined;
  }

  resolve(link: Link): Resolution {
    const { owner, declared } = link;
    const { source, packageName } = declared;
    if (source.kind === 'unknown') return unreadable(source.reason);
    const [overriding, rival] = this.overrides.overriding(packageName);
    if (rival !== undefined) return unreadable("`paths` in Cargo's configuration has more than one copy of it");
    if (overriding !== undefined) return this.catalogue.atPath(overriding);
    if (source.kind === 'path' && owner.place.origin === 'path') return this.catalogue.atPath(source.folder);

    const chosen = this.obstacle() ?? this.choose(link);
    if (isUndecided(chosen)) return { kind: 'unreadable', reason: chosen.reason, isUnbuilt: chosen === NOT_BUILT };
    if (isPending(chosen)) return { kind: 'absent', requests: chosen.requests };
    const { manifests, origin, id } = owner.place;
    const isInCheckout = source.kind === 'path' && origin === 'git' && chosen.source === id?.source;
    const folder = isInCheckout ? manifests.confine(source.folder) : undefined;
    if (folder === undefined) return this.catalogue.locate(chosen);
    return { kind: 'found', place: { manifests, folder, origin, id: chosen } };
  }

  /** Notes that an answer holds only if Cargo.lock lists all that is built. */
  relyOnLock(): void {
    this.reliesOnLock = true;
  }

  /** What `confirm` would like to have at hand. */
  get neededToConfirm(): readonly PackageRequest[] {
    const verdict = this.verdict();
    return typeof verdict === 'object' ? verdict.requests : [];
  }

  /** Tells whether the answers so far stand. If not, later ones no longer rely on Cargo.lock being whole. */
  confirm(): boolean {
    const verdict = this.verdict();
    if (verdict !== undefined) this.currency = verdict === true ? 'certain' : 'outdated';
    return verdict === undefined || verdict === true;
  }

  private verdict(): boolean | Pending | undefined {
    if (!this.reliesOnLock || this.currency !== 'likely') return undefined;
    return this.audit(this.overrides.folders.length > 0 ? 'all' : 'passed-on');
  }

  private audit(reach: Reach): boolean | Pending {
    return isLockCurrent(this.workspace, this.locks, this.catalogue, reach);
  }

  private obstacle(): Undecided | undefined {
    const { rootProblems } = this.workspace;
    for (const problem of rootProblems) this.report(problem);
    if (rootProblems[0]) return { reason: `${rootProblems[0].file} cannot be read` };
    const folder = this.overrides.unsearchable;
    if (folder === undefined) return undefined;
    return { reason: `\`paths\` in Cargo's configuration names ${folder}, which cannot be read` };
  }

  private choose({ owner, declared }: Link): PackageId | Pending | Undecided {
    const id = owner.place.id ?? idOf(owner.manifest);
    const query = this.workspace.queryOf(declared, id.source);
    if (!query) return { reason: 'the manifest gives it no version, path or repository' };
    // Cargo builds from the lock file that it has just written. There two requirements can come to share one entry, and
    // only then does `paths` apply.
    const hasTwin = owner.manifest.dependencies.some(
      ({ packageName, requirement }) => packageName === query.name && requirement !== query.requirement,
    );
    const isOverriding = this.overrides.overriding(id.name).length > 0;
    const locked = (hasTwin || isOverriding) && !this.isLockCurrent ? undefined : this.locks.lockedFor(id, query);
    if (locked) return this.locks.built(locked);
    if (declared.optional && this.isLockCurrent && this.lockedGraph.has(id)) {
      this.relyOnLock();
      return NOT_BUILT;
    }
    return this.chooseBySolving(id, query);
  }

  private chooseBySolving(owner: PackageId, query: Query): PackageId | Pending | Undecided {
    const solved = this.solution;
    if (isPending(solved)) return solved;
    if (isUndecided(solved)) return { reason: `its version is open, and ${solved.reason}` };
    const locked = solved.locks.lockedFor(owner, query);
    if (locked) return solved.locks.built(locked);
    const isResolved = solved.locks.resolve.has(owner);
    const lacking = solved.lacking.get(query.name);
    return lacking === undefined && isResolved ? NOT_BUILT : { reason: lacking ?? NOT_RESOLVED };
  }

  private get locks(): Locks {
    return (this.ownLocks ??= Locks.ofLockFile(this.workspace, this.overrides));
  }

  private get solution(): Solved | Pending | Undecided {
    if (this.solved) return this.solved;
    const { workspace, locks, catalogue } = this;
    const candidates = (this.candidates ??= new Candidates(workspace, locks, catalogue));
    const outcome = solve({ workspace, locks, catalogue, candidates });
    return (this.solved = 'resolve' in outcome ? { ...outcome, locks: locks.updatedTo(outcome.resolve) } : outcome);
  }
}

function unreadable(reason: string): Resolution {
  return { kind: 'unreadable', reason };
}
