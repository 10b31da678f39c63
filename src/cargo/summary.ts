import { compareText } from '../util/collections.js';
import { type DeclaredDependency, declaredFeatures, dependencySpec } from './manifest.js';
import { asString, asTable, tableAt, tablesIn } from './toml.js';

/** All that the choice of versions needs to know of a package. A `Manifest` is one, and an index has one a release. */
export interface Summary {
  readonly dependencies: readonly DeclaredDependency[];
  readonly features: ReadonlyMap<string, readonly string[]>;
  /** The native library that it links, which no other package of a build may. */
  readonly links: string | undefined;
  readonly rustVersion: string | undefined;
}

export interface ActiveDependency {
  readonly declared: DeclaredDependency;
  /** Those that the package's own features turn on in it. */
  readonly forwarded: readonly string[];
}

export interface Activation {
  /** Those asked for, and all that they turn on. */
  readonly features: ReadonlySet<string>;
  readonly dependencies: readonly ActiveDependency[];
  /** The package lacks a feature that was asked for. */
  readonly isLacking: boolean;
}

/**
 * What `requested` turns on, as Cargo.lock counts it: on every platform, and with `KEY?/FEATURE` bringing in its
 * dependency. Only a member has dev-dependencies.
 */
export function activate(summary: Summary, requested: Iterable<string>, role: 'member' | 'dependency'): Activation {
  const values = new Set(requested);
  const features = new Set<string>();
  const forwarded = new Map<string, string[]>();
  let isLacking = false;
  for (const value of values) {
    const [, key, weak, feature] = /^(?:dep:(?=[^/]*$)|(?=.*\/))([^?/]*)(\?)?(?:\/(.*))?$/.exec(value) ?? [];
    if (key === undefined) {
      features.add(value);
      const implied = summary.features.get(value);
      if (!implied && value !== 'default') isLacking = true;
      for (const each of implied ?? []) values.add(each);
      continue;
    }
    forwarded.set(key, [...(forwarded.get(key) ?? []), ...(feature === undefined ? [] : [feature])]);
    const turnsOnNamesake = feature !== undefined && !weak && summary.features.has(key);
    if (turnsOnNamesake && summary.dependencies.some((each) => each.key === key && each.optional)) values.add(key);
  }
  const dependencies = summary.dependencies
    .filter(({ kind, key, optional }) => (kind !== 'dev' || role === 'member') && (!optional || forwarded.has(key)))
    .map((declared) => ({ declared, forwarded: forwarded.get(declared.key) ?? [] }));
  return { features, dependencies, isLacking };
}

export function featuresAskedOf({ declared, forwarded }: ActiveDependency): string[] {
  return [...declared.features, ...(declared.defaultFeatures ? ['default'] : []), ...forwarded];
}

/** With its dependencies in the order in which Cargo reads a manifest's, which decides between equal claims. */
export function inCargoOrder({ dependencies, features, links, rustVersion }: Summary): Summary {
  const section = ({ kind, targetCfg }: DeclaredDependency): string =>
    targetCfg === undefined
      ? ` ${['normal', 'dev', 'build'].indexOf(kind)}`
      : `${targetCfg} ${['normal', 'build', 'dev'].indexOf(kind)}`;
  const sorted = dependencies.toSorted((a, b) => compareText(section(a), section(b)) || compareText(a.key, b.key));
  return { dependencies: sorted, features, links, rustVersion };
}

/** From one line of a registry's index, parsed. Undefined if it does not list the dependencies. */
export function summaryOfIndexEntry(json: unknown): Summary | undefined {
  const entry = asTable(json);
  if (!entry || !Array.isArray(entry.deps)) return undefined;
  const dependencies = tablesIn(entry.deps).map((each): DeclaredDependency => {
    const { name, req, registry, features, optional, default_features, kind } = each;
    const table = { version: req, package: asString(each.package), features, optional, default_features };
    return {
      ...dependencySpec(asString(name) ?? '', { ...table, 'registry-index': asString(registry) }, ''),
      kind: kind === 'dev' || kind === 'build' ? kind : 'normal',
      targetCfg: undefined,
    };
  });
  return {
    dependencies,
    features: declaredFeatures({ ...tableAt(entry, 'features'), ...tableAt(entry, 'features2') }, dependencies),
    links: asString(entry.links),
    rustVersion: asString(entry.rust_version),
  };
}
