// The crates that a crate can name.
import type { Dependency } from '../cargo/crate-graph.js';
import { ALWAYS } from '../cfg/cfg.js';
import { parseCfg } from '../cfg/predicates.js';
import { tokensOf } from '../syntax/lexer.js';
import { memoize } from '../util/memoize.js';
import type { Crate } from './crate.js';
import type { Binding, Def, Unread } from './defs.js';
import { doubtAbout } from './unread/doubt.js';

const INDEXED = new Set(['std', 'core', 'alloc']);
const NOT_INDEXED = new Set(['proc_macro', 'test']);

const bindingsOf = memoize<Crate, Map<string, readonly Binding[]>>(() => new Map());

/** A dependency, or a crate that comes with the compiler. */
export function externCrate(crate: Crate, name: string): readonly Binding[] {
  const known = bindingsOf(crate);
  let bindings = known.get(name);
  if (!bindings) known.set(name, (bindings = findCrate(crate, name)));
  return bindings;
}

/** Whether Cargo.toml lists a dependency that Rust code knows by this name. It opens no other manifest. */
export function isListed(crate: Crate, name: string): boolean {
  const isIt = (each: Dependency): boolean => each.listedName === name && each.name === name;
  return listedNames(crate).has(name) && (crate.info?.dependencies.some(isIt) ?? false);
}

const listedNames = memoize(({ info }: Crate) => new Set(info?.dependencies.map(({ listedName }) => listedName)));

function dependenciesNamed(crate: Crate, name: string): Dependency[] {
  const isAsListed = INDEXED.has(name) || isListed(crate, name);
  return (
    crate.info?.dependencies.filter((each) => (!isAsListed || each.listedName === name) && each.name === name) ?? []
  );
}

function findCrate(crate: Crate, name: string): Binding[] {
  const dependencies = dependenciesNamed(crate, name);
  // `rustc-std-workspace-core` and its kin stand in for the real thing only when std itself is built.
  const real = dependencies.filter((dependency) => !dependency.packageName.startsWith('rustc-std-workspace-'));
  if (real.length > 0 && name !== 'std')
    return real.map((dependency) => dependencyBinding(crate, dependency, real.length));
  let def: Def | undefined;
  if (INDEXED.has(name)) def = crate.world.std.def(name);
  else if (NOT_INDEXED.has(name)) def = unindexed(name);
  return def ? [{ def, cfg: ALWAYS, visibleIn: undefined }] : [];
}

/** A part of the toolchain's libraries that the std index leaves out. */
export function unindexed(path: string): Unread {
  return { kind: 'unread', doubt: doubtAbout('not-indexed', path), packageName: path };
}

export function mayBeTrait({ doubt, name = '' }: Unread): boolean {
  // The unindexed parts have only these traits, all unstable.
  return !doubt.hasNoTraits && (doubt.cause.kind !== 'not-indexed' || /^(ToTokens|MultiSpan|Stats|stats)$/.test(name));
}

function dependencyBinding(crate: Crate, dependency: Dependency, namesakes: number): Binding {
  const { packageName, targetCfg } = dependency;
  const info = dependency.load();
  const def: Def = info
    ? crate.world.crate(info, crate).root
    : { kind: 'unread', doubt: doubtAbout('unread-crate', packageName), packageName };
  const isChosenByTarget = namesakes > 1 && targetCfg !== undefined;
  const cfg = isChosenByTarget ? parseCfg(tokensOf(targetCfg), crate) : ALWAYS;
  return { def, cfg, visibleIn: undefined };
}
