import type { PackageRequest } from '../cargo/dependency-source.js';
import type { Link } from '../cargo/link.js';
import type { Package } from '../cargo/package.js';
import type { Projects } from '../cargo/projects.js';
import { crateNameOf } from '../cargo/targets.js';
import type { CrateStore } from '../sources/crate-store.js';

/** How far to guess beyond the crates that were asked for: every wrong guess costs a download, every miss a round. */
export type Lookahead = 're-exports' | 'required';

/** Fetches `wanted`, and what those will probably need in turn. Tells whether any crate can now be read. */
export async function fetchAhead(
  wanted: readonly Link[],
  lookahead: Lookahead,
  projects: Projects,
  store: CrateStore,
): Promise<boolean> {
  const seen = new Set<Package>();
  for (let links = wanted; await store.fetch(links.flatMap(requestsOf));) {
    projects.refresh();
    const opened = [...new Set(links.flatMap((link) => link.peek() ?? []))].filter((each) => !seen.has(each));
    const reach = seen.size > 0 ? 're-exports' : lookahead;
    for (const each of opened) seen.add(each);
    // A link whose version was open has only come a step closer.
    links = [...links.filter((link) => !link.target), ...opened.flatMap((each) => likelyNeededBy(each, reach))];
  }
  return seen.size > 0;
}

/** Tells whether what a check took from the lock files stands, once the manifests that can tell have been fetched. */
export async function confirmLocks(projects: Projects, store: CrateStore): Promise<boolean> {
  while (await store.fetch(projects.neededToConfirmLocks));
  return projects.confirmLocks();
}

/**
 * Dependencies that are not at hand and that `texts` seem to use under another name. `md-5` calls its library `md5`,
 * so the checker cannot know to ask for it.
 */
export function likelyRenamed(owner: Package, texts: readonly string[]): Link[] {
  const names = new Set(owner.links.map(({ declared }) => crateNameOf(declared.key)));
  return owner.links.filter((link) => {
    const parts = crateNameOf(link.declared.key).toLowerCase().split('_');
    if (link.declared.renamed || requestsOf(link).length === 0 || !parts.every((part) => /^\w*$/.test(part)))
      return false;
    const runs = [parts, parts.slice(1), parts.slice(0, -1)];
    const guesses = runs.flatMap((run) => [run.join(''), run.join('_')]).filter((guess) => guess && !names.has(guess));
    const use = new RegExp(`\\b(?:use|crate) (?:${guesses.join('|')})\\b|(?<![\\w:])(?:${guesses.join('|')})::`);
    return guesses.length > 0 && texts.some((text) => use.test(text));
  });
}

function likelyNeededBy({ library, links }: Package, lookahead: Lookahead): Link[] {
  const root = library?.kind === 'lib' ? library.tree.read(library.rootFile) : undefined;
  if (root?.kind !== 'text') return [];
  const exports = root.text.matchAll(/^\s*pub (?:use (?:::)?|extern crate )(\w+)/gm);
  const exported = new Set([...exports].map(([, name]) => name));
  return links.filter((link) => {
    if (exported.has(crateNameOf(link.declared.key))) return link.isUnconditional || isChosen(link);
    return lookahead === 'required' && link.isUnconditional;
  });
}

function isChosen({ resolution }: Link): boolean {
  return resolution.kind === 'absent' && resolution.id !== undefined;
}

function requestsOf({ resolution }: Link): readonly PackageRequest[] {
  return resolution.kind === 'absent' ? resolution.requests : [];
}
