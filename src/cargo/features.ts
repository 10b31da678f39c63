import { Build, dependencyEnabledBy, requestedThrough } from './build.js';
import type { Link } from './link.js';
import type { Manifest } from './manifest.js';
import type { Package } from './package.js';

const KINDS_BUILT = { script: [['build']], targets: [['normal'], ['normal', 'dev']] } as const;

/**
 * Which features of a dependency are on in every build that holds it, among the builds of the packages being checked.
 * Leaving a feature out is always safe, so a crate that is not at hand simply adds none. Nor does it take any away:
 * code that reaches the dependency only through that crate is not judged.
 */
export class Features {
  private readonly builds: Build[] = [];
  private readonly widest = new Build('most');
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
    for (const kinds of KINDS_BUILT[part]) this.builds.push(new Build('least').add(root, kinds));
    this.widest.add(root, KINDS_BUILT[part].flat());
  }

  addLink(link: Link, target: Package): void {
    const links = this.incoming.get(target);
    if (links) links.push(link);
    else this.incoming.set(target, [link]);
  }

  forgetAnswers(): void {
    this.answers.clear();
  }

  certainIn(target: Package): ReadonlySet<string> {
    const known = this.answers.get(target);
    if (known) return known;
    // The project's own features are the user's to choose. The empty answer also ends a cycle.
    this.answers.set(target, new Set());
    if (target.place.origin !== 'path') this.answers.set(target, this.compute(target));
    return this.certainIn(target);
  }

  private compute(target: Package): ReadonlySet<string> {
    let builds = this.builds;
    if (builds.some((build) => !build.featuresOf(target))) {
      this.widest.featuresOf(target, this.mayLeadTo(target));
      const ancestors = this.ancestorsOf(target);
      builds = builds.filter(({ links }) => links.some((link) => link.target && ancestors.has(link.target)));
    }
    let onEveryWay: ReadonlySet<string> | undefined;
    return intersect(builds.map((build) => build.featuresOf(target) ?? (onEveryWay ??= this.onEveryWayTo(target))));
  }

  /** For a package that a build may or may not hold: whichever link brings it in turns these on. */
  private onEveryWayTo(target: Package): ReadonlySet<string> {
    const ways = (this.incoming.get(target) ?? []).map((link) => {
      const features = new Set(requestedThrough(link, this.certainIn(link.owner)));
      for (const feature of features) for (const implied of target.impliedBy(feature)) features.add(implied);
      return new Set([...features].filter((feature) => target.manifest.features.has(feature)));
    });
    return intersect(ways);
  }

  private ancestorsOf(target: Package): Set<Package> {
    const ancestors = new Set([target]);
    for (const each of ancestors) {
      for (const link of this.incoming.get(each) ?? []) if (link.kind === 'normal') ancestors.add(link.owner);
    }
    return ancestors;
  }
}

/**
 * Cargo resolves with every feature and platform of every member, so a feature is on in no build if it needs an optional
 * dependency that the package does not get. `resolved` has the names of those that it gets.
 */
export function unusedFeatures({ dependencies, features }: Manifest, resolved: ReadonlySet<string>): Set<string> {
  const isResolved = (key: string): boolean =>
    dependencies.some((each) => each.key === key && resolved.has(each.packageName));
  const lacking = new Set<string | undefined>(
    dependencies.filter(({ key, optional }) => optional && !isResolved(key)).map(({ key }) => key),
  );
  const unused = [...features].filter(([, values]) => values.some((value) => lacking.has(dependencyEnabledBy(value))));
  return new Set(unused.map(([feature]) => feature));
}

function intersect([first, ...others]: readonly ReadonlySet<string>[]): Set<string> {
  return new Set([...(first ?? [])].filter((feature) => others.every((set) => set.has(feature))));
}
