// Follows a commit's symbolic links as a checkout would, as far as they stay inside the repository.
import { folderOf, isOutside, isWithin, joinPath, nameOf } from '../vfs/paths.js';
import type { Entry, Listing } from './snapshots.js';

/** Links may lead through one another, and each may double what lies below it. */
const MAX_DEPTH = 4;
const MAX_LINKED_FILES = 50_000;

/** Each link costs a request, and most are to a licence or a README. */
export function mayLeadToSource(path: string): boolean {
  return /\.(?:rs|toml|lock)$|^[^.A-Z]+$/.test(nameOf(path));
}

/** Puts in place of each link in `targets` the file or the files that it leads to. Any other link stays a link. */
export function followLinks(listing: Listing, targets: ReadonlyMap<string, string>): Listing {
  const followed = new Map(listing);
  const links = [...targets]
    .map(([link, target]) => [link, joinPath(folderOf(link), target)] as const)
    .filter(([link, target]) => !isOutside(target) && !isWithin(link, target));
  for (let depth = 0; depth < MAX_DEPTH && links.length > 0; depth++) {
    const known: [string, Entry][] = [...followed].filter(([, { kind }]) => kind === 'file');
    for (const [link, target] of links) {
      for (const [path, entry] of known) {
        if (!isWithin(path, target) || followed.size - listing.size >= MAX_LINKED_FILES) continue;
        if (path !== target) followed.delete(link);
        followed.set(link + path.slice(target.length), { ...entry, realPath: entry.realPath ?? path });
      }
    }
  }
  return followed;
}
