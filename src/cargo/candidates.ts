import compare from 'semver/functions/compare.js';
import { type Catalogue, isPending, type Pending, type Unlisted } from './catalogue.js';
import type { ListedRelease, Listing } from './dependency-source.js';
import { isUndecided, type Locks, type Undecided } from './locks.js';
import { folderOfSource, type PackageId, packageId } from './source-id.js';
import { releaseOf } from './toolchain.js';
import { isRustAtLeast, matchesRequirement } from './versions.js';
import { idOf, matches, type Query, type Workspace } from './workspace.js';

export interface Candidate {
  readonly id: PackageId;
  readonly release?: ListedRelease;
}

export type Offer = readonly Candidate[] | Pending | Unlisted | Undecided;

/** The packages that could meet a dependency, in the order in which Cargo tries them. */
export class Candidates {
  private readonly known = new Map<string, Offer>();
  private ownRustVersions: readonly string[] | Undecided | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly locks: Locks,
    private readonly catalogue: Catalogue,
  ) {}

  for(owner: PackageId, query: Query): Offer {
    const folder = folderOfSource(query.source);
    if (folder !== undefined) {
      const manifest = this.workspace.manifestAt(folder);
      return manifest ? [{ id: idOf(manifest) }] : { reason: `the manifest of \`${query.name}\` cannot be read` };
    }
    const locked = this.locks.lockedFor(owner, query);
    if (locked) return isUndecided(locked) ? locked : [{ id: locked }];
    const key = `${query.name} ${query.source} ${query.requirement}`;
    const offer = this.known.get(key) ?? this.search(query);
    if (!isPending(offer)) this.known.set(key, offer);
    return offer;
  }

  private search(query: Query): Offer {
    const { locks } = this;
    const patches = locks.patchesFor(query);
    if (isUndecided(patches)) return patches;
    let listing = this.catalogue.listingOf(query.name, query.source);
    // Only an entry of Cargo.lock could go before a patch, so without one the source need not be seen.
    const isPatched = patches.length > 0 && !locks.resolve.named(query.name).some((id) => matches(query, id));
    if (isPatched && isUndecided(listing)) listing = { releases: [] };
    if (isPending(listing) || isUndecided(listing)) return listing;
    const listed = this.matching(query, listing).filter(({ id }) =>
      patches.every((each) => each.version !== id.version),
    );
    const candidates = [...patches.map((id) => ({ id })), ...listed];
    if (candidates.length === 0 && listing.lack !== undefined) return { lack: listing.lack };
    return candidates.length < 2 ? candidates : this.ranked(candidates);
  }

  /** A yanked release counts only if Cargo.lock has it. */
  private matching({ name, requirement = '*', source }: Query, { releases }: Listing): Candidate[] {
    const entries = this.locks.resolve.named(name);
    return releases.flatMap((release) => {
      const { version, checksum, yanked } = release;
      if (!matchesRequirement(version, requirement)) return [];
      const fresh = packageId(name, version, source, { name, version, source, checksum });
      const id = entries.find(({ key }) => key === fresh.key) ?? fresh;
      return yanked && !this.locks.isPreferred(id) ? [] : [{ id, release }];
    });
  }

  /** The preferred first, then those that most members' Rust can build, then the newest. */
  private ranked(candidates: readonly Candidate[]): Offer {
    const rustVersions = (this.ownRustVersions ??= this.findRustVersions());
    if (isUndecided(rustVersions)) return rustVersions;
    const details = candidates.map(({ id, release }) =>
      rustVersions.length === 0 ? { rustVersion: undefined } : (release?.indexed ?? this.catalogue.summaryOf(id)),
    );
    const requests = details.flatMap((each) => (isPending(each) ? each.requests : []));
    if (requests.length > 0) return { requests };
    const undecided = details.find(isUndecided);
    if (undecided) return undecided;
    const ranks = candidates.map((candidate, index) => {
      const detail = details[index];
      const needed = detail && 'rustVersion' in detail ? detail.rustVersion : undefined;
      const builders = rustVersions.filter((each) => needed === undefined || isRustAtLeast(each, needed)).length;
      return { candidate, builders, preferred: Number(this.locks.isPreferred(candidate.id)) };
    });
    ranks.sort(
      (a, b) =>
        b.preferred - a.preferred || b.builders - a.builders || compare(b.candidate.id.version, a.candidate.id.version),
    );
    return ranks.map(({ candidate }) => candidate);
  }

  /** Without any `rust-version`, Cargo goes by the compiler. Today's stable builds every release. */
  private findRustVersions(): string[] | Undecided {
    const { honoursRustVersion, members, toolchain } = this.workspace;
    if (!honoursRustVersion) return [];
    const declared = members.flatMap(({ rustVersion }) => rustVersion ?? []);
    if (declared.length > 0 || toolchain === undefined || /^(?:stable|beta|nightly)(?!-\d)/.test(toolchain))
      return declared;
    const release = releaseOf(toolchain);
    return release ? [release] : { reason: `the choice depends on the Rust version of the toolchain \`${toolchain}\`` };
  }
}
