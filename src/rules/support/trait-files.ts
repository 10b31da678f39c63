// Finds traits by searching text first, so that explaining one mistake does not parse whole crates.
import { filesBelow } from '../../cargo/walk.js';
import type { Crate } from '../../resolve/crate.js';
import { memoize, type TraitDef } from '../../resolve/defs.js';
import { externCrate } from '../../resolve/extern-crates.js';
import { ensureExpanded } from '../../resolve/item-macros.js';
import { folderOf } from '../../resolve/module-files.js';
import { forEachInline, isTooLargeToRead, mentions, openFile } from '../../resolve/text-search.js';

/** As in `futures`, which hands on `futures-util`, which hands on `futures-core`. */
const MAX_FACADES = 2;

/** The traits in the files that declare a member of that name. One whose name a macro supplies is missed. */
export function traitsNear(crate: Crate, member: string): TraitDef[] {
  const declarations = [`fn ${member}`, `fn r#${member}`, `const ${member}`];
  if (isTooLargeToRead(crate) || !declarations.some((each) => mentions(crate, each))) return [];
  const declaration = new RegExp(`(?:fn|const) (?:r#)?${member}\\b`);
  const traits: TraitDef[] = [];
  for (const { path, text } of filesWithTraits(crate))
    for (const scope of declaration.test(text) ? openFile(crate, path) : [])
      forEachInline(scope, (module) => {
        ensureExpanded(module);
        for (const def of module.defs) if (def.kind === 'trait') traits.push(def);
      });
  return traits;
}

/** Each from its first trait on. */
const filesWithTraits = memoize(({ info }: Crate) =>
  (info ? filesBelow(info.tree, folderOf(info.rootFile), '.rs') : []).flatMap((path) => {
    const content = info?.tree.read(path);
    const start = content?.kind === 'text' ? content.text.search(/^[^/\n]*\btrait /m) : -1;
    return content?.kind === 'text' && start >= 0 ? [{ path, text: content.text.slice(start) }] : [];
  }),
);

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
