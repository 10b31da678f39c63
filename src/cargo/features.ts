import type { Link } from './link.js';
import type { Package } from './package.js';

/**
 * Which features of a dependency are on in every build that holds it, among the builds of the packages being checked.
 * Leaving a feature out is always safe, so a crate that is not at hand simply adds none.
 */
export class CertainFeatures {
  private readonly builds: Build[] = [];
  private readonly checked = new Set<string>();
  private readonly incoming = new Map<Package, Link[]>();
  private readonly answers = new Map<Package, ReadonlySet<string>>();

  /** `mayLeadTo(target)` tells which links are worth following in search of `target`. */
  constructor(private readonly mayLeadTo: (target: Package) => (link: Link) => boolean) {}

  /** Says that code of `root` is checked: its build script, or else any other target. */
  addRoot(root: Package, part: 'script' | 'targets'): void {
    if (this.checked.has(`${part} ${root.id}`)) return;
    this.checked.add(`${part} ${root.id}`);
    this.answers.clear();
    if (part === 'script') this.builds.push(new Build(root, ['build']));
    else this.builds.push(new Build(root, ['normal']), new Build(root, ['normal', 'dev']));
  }

  addLink(link: Link, target: Package): void {
    const links = this.incoming.get(target);
    if (links) links.push(link);
    else this.incoming.set(target, [link]);
  }

  forgetAnswers(): void {
    this.answers.clear();
  }

  of(target: Package): ReadonlySet<string> {
    const known = this.answers.get(target);
    if (known) return known;
    // The project's own features are the user's to choose. The empty answer also ends a cycle.
    this.answers.set(target, new Set());
    if (target.place.origin !== 'path') this.answers.set(target, this.compute(target));
    return this.of(target);
  }

  private compute(target: Package): ReadonlySet<string> {
    let builds = this.builds;
    if (builds.some((build) => !build.featuresOf(target))) {
      this.openAllWaysTo(target);
      const ancestors = this.ancestorsOf(target);
      builds = builds.filter(({ links }) => links.some((link) => link.target && ancestors.has(link.target)));
    }
    let onEveryWay: ReadonlySet<string> | undefined;
    return intersect(builds.map((build) => build.featuresOf(target) ?? (onEveryWay ??= this.onEveryWayTo(target))));
  }

  /** For a package that a build may or may not hold: whichever link brings it in turns these on. */
  private onEveryWayTo(target: Package): ReadonlySet<string> {
    const ways = (this.incoming.get(target) ?? []).map((link) => {
      const features = new Set(requestedThrough(link, this.of(link.owner)));
      for (const feature of features) for (const implied of target.impliedBy(feature)) features.add(implied);
      return new Set([...features].filter((feature) => target.manifest.features.has(feature)));
    });
    return intersect(ways);
  }

  private openAllWaysTo(target: Package): void {
    const mayLead = this.mayLeadTo(target);
    const links = new Set(this.builds.flatMap((build) => build.links));
    const seen = new Set([target]);
    for (const link of links) {
      const next = mayLead(link) ? link.peek() : undefined;
      if (!next || seen.has(next)) continue;
      seen.add(next);
      for (const further of linksBuiltWith(next)) links.add(further);
    }
  }

  private ancestorsOf(target: Package): Set<Package> {
    const ancestors = new Set([target]);
    for (const each of ancestors) {
      for (const link of this.incoming.get(each) ?? []) if (link.kind === 'normal') ancestors.add(link.owner);
    }
    return ancestors;
  }
}

/** The least that Cargo builds for one package: no feature of its own, no platform, and only packages opened so far. */
class Build {
  private readonly features = new Map<Package, Set<string>>();
  private waiting: Link[] | undefined;

  constructor(
    private readonly root: Package,
    private readonly kinds: readonly Link['kind'][],
  ) {}

  get links(): Link[] {
    return this.root.links.filter(({ kind }) => this.kinds.includes(kind));
  }

  /** Undefined unless the build surely holds the package. */
  featuresOf(target: Package): ReadonlySet<string> | undefined {
    const work = this.waiting ?? this.links.filter((link) => link.isUnconditional);
    const waiting = new Set<Link>();
    for (let link = work.pop(); link; link = work.pop()) {
      const next = link.declared.packageName === target.manifest.name ? link.peek() : link.target;
      if (next) work.push(...this.follow(link, next));
      else waiting.add(link);
    }
    this.waiting = [...waiting];
    return this.features.get(target);
  }

  /** Returns the links to follow next, or again because they now carry more features. */
  private follow(link: Link, target: Package): Link[] {
    const known = this.features.get(target);
    const features = known ?? new Set<string>();
    const before = features.size;
    const requested = new Set(requestedThrough(link, this.features.get(link.owner) ?? new Set()));
    for (const feature of requested) {
      if (features.has(feature) || !target.manifest.features.has(feature)) continue;
      features.add(feature);
      for (const implied of target.impliedBy(feature)) requested.add(implied);
    }
    this.features.set(target, features);
    if (known && features.size === before) return [];
    const values = valuesOf(target, features);
    return linksBuiltWith(target).filter(({ declared: { key, optional, targetCfg } }) => {
      if (targetCfg !== undefined) return false;
      return !optional || values.some((value) => value === `dep:${key}` || value.startsWith(`${key}/`));
    });
  }
}

/** A procedural macro's dependencies are built apart, with features of their own. */
function linksBuiltWith(owner: Package): Link[] {
  return owner.library?.kind === 'proc-macro' ? [] : owner.links.filter(({ kind }) => kind === 'normal');
}

function requestedThrough({ owner, declared }: Link, ownerFeatures: ReadonlySet<string>): string[] {
  const forwarded = valuesOf(owner, ownerFeatures).flatMap((value) => {
    const [name, feature] = value.split('/');
    return feature !== undefined && (name === declared.key || name === `${declared.key}?`) ? [feature] : [];
  });
  return [...declared.features, ...(declared.defaultFeatures ? ['default'] : []), ...forwarded];
}

function valuesOf(owner: Package, features: ReadonlySet<string>): string[] {
  return [...features].flatMap((feature) => owner.manifest.features.get(feature) ?? []);
}

function intersect([first, ...others]: readonly ReadonlySet<string>[]): Set<string> {
  return new Set([...(first ?? [])].filter((feature) => others.every((set) => set.has(feature))));
}
