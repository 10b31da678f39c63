// Which of std's items a project's own Rust can be trusted to have.
import { any, implies, not } from '../../cfg/cfg.js';
import { attributeText } from '../attributes.js';
import type { Crate } from '../crate.js';
import type { Context, ItemDef } from '../defs.js';

/** With no version stated, a project is taken to build with releases this many behind the index. */
const ASSUMED_LAG = 3;

/** For benchmarks, documentation and coverage. */
const TOOL_FEATURES = /^(?:test$|doc_|rustdoc_|coverage_)/;

export function isUnstable(def: ItemDef): boolean {
  return def.scope.crate.isStd && hasMark(def, 'unstable');
}

/** Whether the item or its trait has one of the index's marks: `unstable`, `hidden`, `deprecated` or `platform`. */
export function hasMark(def: ItemDef, mark: string): boolean {
  return def.item.attrs.some(({ name }) => name === mark) || (def.owner !== undefined && hasMark(def.owner, mark));
}

/** Whether every Rust that may build the crate has the item, on every platform. True of anything outside std. */
export function isAvailable(def: ItemDef, user: Crate): boolean {
  if (!def.scope.crate.isStd) return true;
  if (hasMark(def, 'unstable') || hasMark(def, 'platform')) return false;
  const oldest = minorOf(user.info?.rustVersion) ?? minorOf(user.info?.toolchain) ?? indexMinor(user) - ASSUMED_LAG;
  return [def, def.owner].every((each) => {
    const since = each?.item.attrs.find(({ name }) => name === 'since');
    return (minorOf(since && attributeText(since)) ?? 0) <= oldest;
  });
}

/** Whether a path may start with `std`, `alloc` or `core` wherever the context is compiled. */
export function isLinked(name: string, { scope: { crate }, cfg }: Context): boolean {
  if (name === 'core' && crate.edition >= 2018) return true;
  const declared = crate.root.imports.get(name)?.map((each) => each.cfg) ?? [];
  const implicit = name === 'std' ? [not(crate.noStd)] : name === 'core' ? [crate.noStd] : [];
  return implies(cfg, any([...declared, ...implicit]));
}

/** False for what `alloc` or `std` adds to a type of `core`, as `to_vec` to slices, where the crate may do without them. */
export function isInLinkedCrate(def: ItemDef, context: Context): boolean {
  const from = def.scope.crate.isStd ? def.item.attrs.find(({ name }) => name === 'from') : undefined;
  return !from || isLinked('std', context) || isLinked(attributeText(from) ?? 'std', context);
}

/** Only a pinned release that the index covers cannot. */
export function mayOutrunIndex(crate: Crate): boolean {
  return (minorOf(crate.info?.toolchain) ?? Infinity) > indexMinor(crate);
}

/** Whether the place is compiled only with a `#![feature]` that may be one of std's. */
export function usesUnstableStd({ scope, cfg }: Context): boolean {
  return [...scope.crate.unstableFeatures].some(([name, when]) => !TOOL_FEATURES.test(name) && implies(cfg, when));
}

function indexMinor(crate: Crate): number {
  return minorOf(crate.world.std.index.rustVersion) ?? 0;
}

function minorOf(version: string | undefined): number | undefined {
  const minor = /^1\.(\d+)/.exec(version ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}
