// A file may be compiled in several places: as a module of two targets, or twice in one. It is checked in the first,
// but an edit to it has to suit them all.
import type { CrateInfo } from '../cargo/crate-graph.js';
import { type DetailedFinding, withoutFix } from '../diagnostics/finding.js';
import { ensureCollected } from '../resolve/collect.js';
import { expandCrate } from '../resolve/item-macros.js';
import type { Scope } from '../resolve/scope.js';
import type { World } from '../resolve/world.js';
import { readText } from '../vfs/file-tree.js';
import { folderOf, nameOf } from '../vfs/paths.js';
import type { FileRequest } from './request.js';

/** A fix stays only if checking the file in each of its places gives that same fix. */
export function withAgreedFixes(
  world: World,
  file: FileRequest,
  findings: readonly DetailedFinding[],
  findingsIn: (scope: Scope) => readonly DetailedFinding[],
): readonly DetailedFinding[] {
  if (!findings.some(({ fix }) => fix)) return findings;
  let scopes: readonly Scope[];
  try {
    scopes = file.crates.flatMap((info) => scopesHolding(world, info, file.path));
  } catch {
    // An internal error in another target costs the fixes, and not the findings.
    return findings.map(withoutFix);
  }
  const views = scopes.length > 1 ? scopes.map(findingsIn) : [];
  const isAgreed = (finding: DetailedFinding, key: 'fix' | 'inlineFix'): boolean =>
    views.every((view) => view.some((other) => isSame([other.range, other[key]], [finding.range, finding[key]])));
  return findings.map((finding) => {
    if (!finding.fix || isAgreed(finding, 'fix'))
      return isAgreed(finding, 'inlineFix') ? finding : { ...finding, inlineFix: null };
    const help = finding.help.replace(/[.?]?$/, (end) => (end === '' ? '; this' : `${end} This`));
    return {
      ...withoutFix(finding),
      help: `${help} file is compiled in several modules, and the edit has to suit them all`,
    };
  });
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** Expanding a target's macros may need its dependencies, so that is done only if its text could lead to the file. */
function scopesHolding(world: World, info: CrateInfo, path: string): readonly Scope[] {
  const names = [nameOf(path).replace(/\.rs$/, ''), nameOf(folderOf(path))].filter(
    (name) => name !== 'mod' && name !== 'src',
  );
  const declaresFiles = (text: string): boolean => /\bmod\s+\S+\s*;|\binclude\s*!/.test(text);
  if (info.rootFile !== path && !declaresFiles(readText(info.tree, info.rootFile) ?? '')) return [];
  const crate = world.crate(info);
  for (const module of crate.modules) ensureCollected(module);
  const mayLeadThere = (other: string): boolean => {
    const text = readText(info.tree, other) ?? '';
    return declaresFiles(text) && names.some((name) => text.includes(name));
  };
  if ([...crate.files.keys()].some(mayLeadThere)) expandCrate(crate);
  return crate.files.get(path) ?? [];
}
