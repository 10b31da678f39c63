// Chooses the versions that Cargo.lock leaves open, by Cargo's own search, so that it ends at the same answer. It takes
// the dependency with the fewest candidates, and activates the first of them that fits: a build holds one version of
// each series, and one package for each native library. At a dead end it returns to the latest choice that had a part
// in it, and tries that one's next candidate. What is not at hand is passed over and asked for, all at once.
import { append } from '../util/collections.js';
import type { Candidate, Candidates } from './candidates.js';
import { type Catalogue, isPending, isUnlisted, type Pending, type Unlisted } from './catalogue.js';
import type { PackageRequest } from './dependency-source.js';
import { isUndecided, type Locks, type Undecided } from './locks.js';
import { Resolve } from './resolve.js';
import type { PackageId, SourceId } from './source-id.js';
import { type Activation, activate, featuresAskedOf, inCargoOrder } from './summary.js';
import { seriesOf } from './versions.js';
import { idOf, type Query, type Workspace } from './workspace.js';

export interface Solution {
  readonly resolve: Resolve;
  /** The crates that have no release to choose, and why. Cargo would stop there, so they have no say in the rest. */
  readonly lacking: ReadonlyMap<string, string>;
}

export interface SolverContext {
  readonly workspace: Workspace;
  readonly locks: Locks;
  readonly catalogue: Catalogue;
  readonly candidates: Candidates;
}

/** One dependency of an activated package. */
interface Need {
  readonly owner: PackageId;
  readonly query: Query;
  readonly features: readonly string[];
  readonly candidates: readonly Candidate[];
  /** The depth of the choice that brought it up. */
  readonly depth: number;
}

interface Choice {
  readonly need: Need;
  /** Makes its need open again. */
  readonly reopen: () => void;
  /** Takes back the candidate that is chosen. */
  readonly undo: (() => void)[];
  /** The depths of the earlier choices that ruled out its candidates so far. */
  readonly culprits: Set<number>;
  tried: number;
  chosen?: PackageId;
}

interface Claim {
  readonly id: PackageId;
  readonly depth: number;
}

/** The members are given, not chosen. */
const GIVEN = -1;
/** A graph of a thousand packages takes about 10,000 steps. */
const MAX_STEPS = 200_000;

export function solve(context: SolverContext): Solution | Pending | Undecided {
  return new Solver(context).solve();
}

class Solver {
  private readonly choices: Choice[] = [];
  /** The open needs of each activation, the oldest activation first. */
  private readonly open: (readonly Need[])[] = [];
  /** Who holds each series, and each native library. */
  private readonly claims = new Map<string, Claim>();
  private readonly features = new Map<string, ReadonlySet<string>>();
  private readonly requests: PackageRequest[] = [];
  private readonly lacking = new Map<string, string>();
  private undecided: Undecided | undefined;

  constructor(private readonly context: SolverContext) {}

  solve(): Solution | Pending | Undecided {
    const { workspace } = this.context;
    const unread = workspace.memberFolders.find((folder) => !workspace.manifestAt(folder));
    if (unread !== undefined) return { reason: `the member in ${unread || '.'} cannot be read` };
    for (const member of workspace.members) {
      const id = idOf(member);
      const activation = activate(inCargoOrder(member), member.features.keys(), 'member');
      for (const key of claimsOf(id, id.source, member.links)) this.claims.set(key, { id, depth: GIVEN });
      this.features.set(id.key, activation.features);
      this.addNeeds(id, activation, GIVEN);
    }
    const failure = this.search();
    if (this.undecided) return this.undecided;
    if (this.requests.length > 0) return { requests: this.requests };
    return failure ?? { resolve: this.graph(), lacking: this.lacking };
  }

  private search(): Undecided | undefined {
    let choice = this.nextChoice();
    let firstDeadEnd: string | undefined;
    for (let steps = 0; choice && !this.undecided; steps++) {
      if (steps === MAX_STEPS) return { reason: 'the search for versions that fit together takes too long' };
      const candidate = choice.need.candidates[choice.tried++];
      if (candidate) {
        if (this.attempt(choice, candidate)) choice = this.nextChoice();
        continue;
      }
      firstDeadEnd ??= choice.need.query.name;
      choice = this.backtrack();
      if (!choice) return { reason: `no version of \`${firstDeadEnd}\` meets all requirements` };
    }
    return undefined;
  }

  private nextChoice(): Choice | undefined {
    const { open } = this;
    const size = (index: number): number => open[index]?.[0]?.candidates.length ?? 0;
    let at = 0;
    // A need with one candidate leaves no choice, so none has to go before it.
    for (let index = 1; index < open.length && size(at) > 1; index++) if (size(index) < size(at)) at = index;
    const needs = open[at] ?? [];
    const [need, ...rest] = needs;
    if (!need) return undefined;
    const left = rest.length > 0 ? [rest] : [];
    open.splice(at, 1, ...left);
    const reopen = (): void => void open.splice(at, left.length, needs);
    const choice: Choice = { need, reopen, undo: [], culprits: new Set([need.depth]), tried: 0 };
    this.choices.push(choice);
    return choice;
  }

  /** Drops the choice that has run out of candidates, and all back to the latest of its culprits. */
  private backtrack(): Choice | undefined {
    const { choices } = this;
    const culprits = choices.at(-1)?.culprits ?? [];
    const depth = Math.max(...culprits);
    for (let choice = choices.at(-1); choice; choice = choices.at(-1)) {
      while (choice.undo.length > 0) choice.undo.pop()?.();
      if (choices.length - 1 === depth) {
        for (const each of culprits) if (each !== depth) choice.culprits.add(each);
        return choice;
      }
      choices.pop()?.reopen();
    }
    return undefined;
  }

  private attempt(choice: Choice, { id, release }: Candidate): boolean {
    const { need, culprits, undo } = choice;
    const { catalogue, locks } = this.context;
    const isTaken = (key: string): boolean => {
      const claim = this.claims.get(key);
      if (claim && claim.id.key !== id.key) culprits.add(claim.depth);
      return claim !== undefined && claim.id.key !== id.key;
    };
    // A patch holds its series in the source that it patches, but only when it first comes in.
    const source = this.features.has(id.key) ? id.source : need.query.source;
    if (claimsOf(id, source, undefined).some(isTaken)) return false;

    const built = locks.built(id);
    const owner = isUndecided(built) ? id : built;
    const found = isUndecided(built) ? built : catalogue.summaryOf(owner, owner === id ? release : undefined);
    const summary = 'dependencies' in found ? found : this.note(id.name, found);
    const activation = summary && activate(summary, need.features, 'dependency');
    const claims = claimsOf(id, source, summary?.links);
    if (activation?.isLacking || claims.some(isTaken)) return false;

    const depth = this.choices.length - 1;
    for (const key of claims) if (!this.claims.has(key)) setUntilUndone(this.claims, key, { id, depth }, undo);
    choice.chosen = id;
    const before = this.features.get(id.key);
    const isNoDefault = (feature: string): boolean => feature === 'default' && !summary?.features.has(feature);
    if (before && need.features.every((feature) => before.has(feature) || isNoDefault(feature))) return true;
    setUntilUndone(this.features, id.key, new Set([...(before ?? []), ...(activation?.features ?? [])]), undo);
    const count = this.open.length;
    if (activation) this.addNeeds(owner, activation, depth);
    undo.push(() => (this.open.length = count));
    return true;
  }

  private addNeeds(owner: PackageId, { dependencies }: Activation, depth: number): void {
    const { workspace, candidates } = this.context;
    const needs = dependencies.flatMap((dependency): Need[] => {
      const query = workspace.queryOf(dependency.declared, owner.source);
      const name = dependency.declared.packageName;
      const offer = query ? candidates.for(owner, query) : { reason: `the source of \`${name}\` is not known` };
      if (!('length' in offer)) this.note(name, offer);
      else if (offer.length === 0 && depth === GIVEN) this.note(name, { lack: 'no release matches' });
      else if (query) return [{ owner, query, features: featuresAskedOf(dependency), candidates: offer, depth }];
      return [];
    });
    if (needs.length > 0) this.open.push(needs.sort((a, b) => a.candidates.length - b.candidates.length));
  }

  private note(name: string, obstacle: Pending | Undecided | Unlisted): undefined {
    if (isPending(obstacle)) this.requests.push(...obstacle.requests);
    else if (isUnlisted(obstacle)) this.lacking.set(name, obstacle.lack);
    else this.undecided ??= obstacle;
    return undefined;
  }

  private graph(): Resolve {
    const { workspace, locks } = this.context;
    const packages = new Map(workspace.members.map(idOf).map((id) => [id.key, id]));
    const dependencies = new Map<string, PackageId[]>();
    for (const { need, chosen } of this.choices) {
      if (!chosen) continue;
      packages.set(chosen.key, chosen);
      append(dependencies, need.owner.key, chosen);
    }
    const resolve = new Resolve();
    for (const id of packages.values()) {
      const built = locks.built(id);
      const replacement = built === id || isUndecided(built) ? undefined : built;
      if (replacement) packages.set(replacement.key, replacement);
      resolve.add(id, dependencies.get(id.key) ?? [], replacement);
    }
    return resolve;
  }
}

function claimsOf({ name, version, source }: PackageId, askedOf: SourceId, links: string | undefined): string[] {
  const series = [...new Set([source, askedOf])].map((each) => `${name} ${seriesOf(version)} ${each}`);
  return links === undefined ? series : [...series, `links=${links}`];
}

function setUntilUndone<Value>(map: Map<string, Value>, key: string, value: Value, undo: (() => void)[]): void {
  const before = map.get(key);
  map.set(key, value);
  undo.push(() => (before === undefined ? map.delete(key) : map.set(key, before)));
}
