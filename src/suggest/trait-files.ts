// Finds traits by searching text first, so that explaining one mistake does not parse whole crates.
import type { Crate } from '../resolve/crate.js';
import type { TraitDef } from '../resolve/defs.js';
import { externCrate } from '../resolve/extern-crates.js';
import { ensureExpanded } from '../resolve/item-macros.js';
import { openFile } from '../resolve/open-file.js';
import { forEachInline } from '../resolve/scope.js';
import { filesWithTraitMember, isTooLargeToRead, mentions } from '../resolve/text-search.js';
import { memoize } from '../util/memoize.js';

/** As in `futures`, which hands on `futures-util`, which hands on `futures-core`. */
const MAX_FACADES = 2;

/** The traits in the files that declare a member of that name. One whose name a macro supplies is missed. */
export function traitsNear(crate: Crate, member: string): TraitDef[] {
  const traits: TraitDef[] = [];
  for (const path of isTooLargeToRead(crate) ? [] : filesWithTraitMember(crate, member))
    for (const scope of openFile(crate, path))
      forEachInline(scope, (module) => {
        ensureExpanded(module);
        for (const def of module.defs) if (def.kind === 'trait') traits.push(def);
      });
  return traits;
}

/** The crate, and those of its dependencies from which it exports something. */
export function withReexported(crate: Crate, depth = MAX_FACADES): Crate[] {
  if (crate.info?.kind === 'proc-macro' || isTooLargeToRead(crate)) return [];
  return [crate, ...(depth > 0 ? reexportedBy(crate).flatMap((each) => withReexported(each, depth - 1)) : [])];
}

const reexportedBy = memoize((crate: Crate): Crate[] =>
  (crate.info?.dependencies ?? [])
    .filter(({ name }) => ['pub use ', 'pub use ::', 'pub extern crate '].some((lead) => mentions(crate, lead + name)))
    .flatMap(({ name }) => externCrate(crate, name))
    .flatMap(({ def }) => (def.kind === 'module' ? [def.crate] : [])),
);
