import type { FileTree } from '../vfs/file-tree.js';
import type { DependencySource, ListedRelease, Listing, PackageRequest } from './dependency-source.js';
import type { Resolution } from './link.js';
import { isUndecided, type Undecided } from './locks.js';
import { ManifestStore } from './manifest-store.js';
import { CRATES_IO, folderOfSource, type PackageId, type SourceId } from './source-id.js';
import { inCargoOrder, type Summary } from './summary.js';
import { VendorFolder } from './vendor-folder.js';
import type { Workspace } from './workspace.js';

/** The answer needs something that the dependency source does not have yet. */
export interface Pending {
  readonly requests: readonly PackageRequest[];
}

/** The release is not among those that Cargo could use, as when it is offline. */
export interface Unlisted {
  readonly lack: string;
}

export function isPending(value: object): value is Pending {
  return 'requests' in value;
}

export function isUnlisted(value: object): value is Unlisted {
  return 'lack' in value;
}

/** The packages that a workspace can draw on: which exist, what each requires, and where its files are. */
export class Catalogue {
  private readonly stores = new Map<FileTree, ManifestStore>();
  private readonly vendorFolders = new Map<string, VendorFolder>();
  private readonly summaries = new Map<string, Summary>();

  constructor(
    private readonly workspace: Workspace,
    private readonly source: DependencySource,
  ) {
    this.stores.set(workspace.manifests.tree, workspace.manifests);
  }

  /** A locked package that a vendor folder lacks is the same wherever it is read. */
  locate(id: PackageId): Resolution {
    const path = folderOfSource(id.source);
    if (path !== undefined) return this.atPath(path);
    const request = { ...this.listingRequest(id.name), locked: id.locked };
    const vendored = this.vendorFolderOf(id.source)?.find(id.name, id.version);
    const location = vendored ?? this.source.find(request);
    if (!location) return { kind: 'absent', id, requests: [request] };
    const { tree, folder } = location;
    const manifests = this.stores.get(tree) ?? new ManifestStore(tree);
    this.stores.set(tree, manifests);
    const origin = !vendored && id.source.startsWith('git+') ? 'git' : 'published';
    return { kind: 'found', place: { manifests, folder, origin, id } };
  }

  atPath(path: string): Resolution {
    const { manifests } = this.workspace;
    const folder = manifests.confine(path);
    if (folder === undefined) return { kind: 'unreadable', reason: 'its path is outside the repository' };
    return { kind: 'found', place: { manifests, folder, origin: 'path' } };
  }

  /** The releases of a crate in a registry. What a repository holds is known only at a commit in Cargo.lock. */
  listingOf(name: string, source: SourceId): Listing | Pending | Undecided {
    const vendor = source.startsWith('registry+') ? this.vendorFolderOf(source) : undefined;
    if (vendor) return { releases: vendor.copiesOf(name) };
    if (source !== CRATES_IO) return { reason: `\`${name}\` is not from crates.io, and Cargo.lock does not pin it` };
    const replacement = this.workspace.config.replacementOf(source);
    if (replacement && replacement.kind !== 'registry')
      return { reason: `what replaces crates.io cannot be read, and Cargo.lock does not pin \`${name}\`` };
    const request = this.listingRequest(name);
    return this.source.list(request) ?? { requests: [request] };
  }

  /** From the index if the package was found there, or else from its manifest, or else from the index after all. */
  summaryOf(id: PackageId, release?: ListedRelease): Summary | Pending | Unlisted | Undecided {
    const summary = this.summaries.get(id.key) ?? release?.indexed?.summary() ?? this.readSummary(id);
    if ('dependencies' in summary) this.summaries.set(id.key, summary);
    return summary;
  }

  private readSummary(id: PackageId): Summary | Pending | Unlisted | Undecided {
    const resolution = this.locate(id);
    if (resolution.kind === 'found') {
      const found = resolution.place.manifests.packageAt(resolution.place.folder);
      if (found.kind === 'package') return inCargoOrder(found.manifest);
    }
    if (resolution.kind !== 'absent' || id.source !== CRATES_IO)
      return { reason: `the manifest of \`${id.name}\` cannot be read` };
    const listing = this.listingOf(id.name, id.source);
    if (isPending(listing)) return listing;
    if (isUndecided(listing)) return resolution;
    const release = listing.releases.find(({ version }) => version === id.version);
    if (!release && listing.lack !== undefined) return { lack: listing.lack };
    return release?.indexed?.summary() ?? resolution;
  }

  private listingRequest(name: string): PackageRequest {
    return { name, locked: undefined, mirror: this.source.surroundings && this.workspace.config.mirror };
  }

  private vendorFolderOf(source: SourceId): VendorFolder | undefined {
    const { config, manifests } = this.workspace;
    const replacement = config.replacementOf(source);
    const folder = replacement?.kind === 'directory' ? manifests.confine(replacement.folder) : undefined;
    if (folder === undefined) return undefined;
    const vendor = this.vendorFolders.get(folder) ?? new VendorFolder(manifests.tree, folder);
    this.vendorFolders.set(folder, vendor);
    return vendor;
  }
}
