import type { Link } from './link.js';
import type { Package } from './package.js';
import { featuresAskedOf } from './summary.js';

/**
 * The packages of a build, with their features, among those opened so far. The `least` that Cargo builds has no feature
 * of the roots' own and no platform; the `most` has all of both.
 */
export class Build {
  /** The links that start from the roots. */
  readonly links: Link[] = [];
  private readonly features = new Map<Package, Set<string>>();
  private waiting: Link[] = [];

  constructor(private readonly extent: 'least' | 'most') {}

  add(root: Package, kinds: readonly Link['kind'][]): this {
    const links = root.links.filter(({ kind }) => kinds.includes(kind));
    const features = new Set(this.extent === 'most' ? root.manifest.features.keys() : []);
    if (this.extent === 'most') this.features.set(root, features);
    this.links.push(...links);
    this.waiting.push(...this.active(links, valuesOf(root, features)));
    return this;
  }

  /** Undefined if the build is not known to hold the package. Opens the links that name it, and those that `opens` accepts. */
  featuresOf(target: Package, opens?: (link: Link) => boolean): ReadonlySet<string> | undefined {
    const work = this.waiting;
    const waiting = new Set<Link>();
    for (let link = work.pop(); link; link = work.pop()) {
      const isOnTheWay = link.declared.packageName === target.manifest.name || opens?.(link);
      const next = isOnTheWay ? link.peek() : link.target;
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
    return this.active(linksBuiltWith(target), valuesOf(target, features));
  }

  private active(links: readonly Link[], values: readonly string[]): Link[] {
    const enabled = new Set(values.map(dependencyEnabledBy));
    return links.filter(
      ({ declared: { key, optional, targetCfg } }) =>
        (targetCfg === undefined || this.extent === 'most') && (!optional || enabled.has(key)),
    );
  }
}

/** The key of the dependency that an entry of a feature's list brings in: `dep:KEY` or `KEY/FEATURE`. */
export function dependencyEnabledBy(value: string): string | undefined {
  return value.startsWith('dep:') ? value.slice('dep:'.length) : /^([^/?]+)\//.exec(value)?.[1];
}

/** A procedural macro's dependencies are built apart, with features of their own. */
function linksBuiltWith(owner: Package): Link[] {
  return owner.library?.kind === 'proc-macro' ? [] : owner.links.filter(({ kind }) => kind === 'normal');
}

export function requestedThrough({ owner, declared }: Link, ownerFeatures: ReadonlySet<string>): string[] {
  const forwarded = valuesOf(owner, ownerFeatures).flatMap((value) => {
    const [name, feature] = value.split('/');
    return feature !== undefined && (name === declared.key || name === `${declared.key}?`) ? [feature] : [];
  });
  return featuresAskedOf({ declared, forwarded });
}

function valuesOf(owner: Package, features: ReadonlySet<string>): string[] {
  return [...features].flatMap((feature) => owner.manifest.features.get(feature) ?? []);
}
