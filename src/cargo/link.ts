import { joinPath } from '../vfs/paths.js';
import type { PackageRequest } from './dependency-source.js';
import type { DeclaredDependency, DependencyKind } from './manifest.js';
import type { Package, PackagePlace } from './package.js';
import type { PackageId } from './source-id.js';
import { crateNameOf } from './targets.js';
import { asString, peekTable } from './toml.js';

export type Resolution =
  | { readonly kind: 'found'; readonly place: PackagePlace }
  /** The dependency source does not have it yet, or, without `id`, lacks what decides its version. */
  | { readonly kind: 'absent'; readonly id?: PackageId; readonly requests: readonly PackageRequest[] }
  /** `isUnbuilt`: no build has it, so nothing is lost by not reading it. */
  | { readonly kind: 'unreadable'; readonly reason: string; readonly isUnbuilt?: boolean };

export interface LinkHost {
  /** Changes when the dependency source may have more to give. */
  readonly round: number;
  /** The links that were asked for and led nowhere. */
  readonly wanted: Set<Link>;
  resolve(link: Link): Resolution;
  /** The package, or why its manifest is of no use. */
  open(place: PackagePlace): Package | string;
  opened(link: Link, target: Package): void;
}

/** One declared dependency of a package, followed no further than someone asks. */
export class Link {
  /** Set once the package has been opened. */
  target: Package | undefined;
  private known: Resolution | undefined;
  private knownInRound = 0;
  private name: string | undefined;

  constructor(
    readonly owner: Package,
    readonly declared: DeclaredDependency,
    private readonly host: LinkHost,
  ) {}

  get kind(): DependencyKind {
    return this.declared.kind;
  }

  get isUnconditional(): boolean {
    return !this.declared.optional && this.declared.targetCfg === undefined;
  }

  get resolution(): Resolution {
    if (!this.known || (this.known.kind !== 'found' && this.knownInRound !== this.host.round)) {
      this.known = this.host.resolve(this);
      this.knownInRound = this.host.round;
    }
    return this.known;
  }

  /** Unless it is renamed, Rust code knows a dependency by its `[lib] name`, which only its source can tell. */
  get crateName(): string {
    if (this.name !== undefined) return this.name;
    const { key, renamed } = this.declared;
    const resolution = renamed ? undefined : this.resolution;
    if (resolution?.kind !== 'found') return crateNameOf(key);
    const { manifests, folder } = resolution.place;
    const content = manifests.tree.read(joinPath(folder, 'Cargo.toml'));
    const libraryName = content.kind === 'text' ? asString(peekTable(content.text, 'lib').name) : undefined;
    return (this.name = crateNameOf(libraryName ?? key));
  }

  /** The package if it is at hand, without marking it as wanted. */
  peek(): Package | undefined {
    if (this.target) return this.target;
    const { resolution } = this;
    if (resolution.kind !== 'found') return undefined;
    const opened = this.host.open(resolution.place);
    if (typeof opened === 'string' || !opened.library) {
      this.known = { kind: 'unreadable', reason: typeof opened === 'string' ? opened : 'it has no library' };
      this.knownInRound = this.host.round;
      return undefined;
    }
    this.host.opened(this, opened);
    return (this.target = opened);
  }

  load(): Package | undefined {
    const target = this.peek();
    const isUnbuilt = this.known?.kind === 'unreadable' && this.known.isUnbuilt;
    if (!target && !isUnbuilt) this.host.wanted.add(this);
    return target;
  }
}
