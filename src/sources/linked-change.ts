// git names a changed file by its real path, while a package may hold it under another, through a symbolic link.
import type { Change, ChangedFile } from '../impact/change.js';
import { type FileContent, type FileTree, realPathIn } from '../vfs/file-tree.js';
import { OverlayTree } from '../vfs/overlay-tree.js';
import { isOutside, isWithin } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';

/** Links may lie in folders that other links lead to. */
const MAX_DEPTH = 4;

/**
 * The change, with each file also under the paths that links give it. `links` are those of the head, and `formerLinks`
 * say where the changed ones led at the base.
 */
export function throughLinks(
  change: Change,
  links: readonly string[],
  formerLinks: ReadonlyMap<string, string>,
): Change {
  const { base, head } = change;
  const files = new Map(change.files.map((file) => [file.after ?? file.before, file]));
  const touched = new Set(change.files.flatMap(({ before, after }) => [before, after].flatMap((path) => path ?? [])));
  const replacements = new Map<string, (() => FileContent) | null>();
  /** By each path, the real one of its content at the base. */
  const origins = new Map<string, string>();
  const add = (path: string, origin: string | undefined): void => {
    const wasThere = origin !== undefined && base.read(origin).kind !== 'missing';
    const isThere = head.read(path).kind !== 'missing';
    const file: ChangedFile = { before: wasThere ? path : undefined, after: isThere ? path : undefined };
    if (wasThere || isThere) files.set(path, file);
    if (origin !== undefined) origins.set(path, origin);
    replacements.set(path, wasThere ? () => base.read(origin) : null);
  };

  // A link that the change made, moved or removed changes all that lies behind it.
  for (const link of new Set([...links.filter((each) => touched.has(each)), ...formerLinks.keys()])) {
    for (const path of sourcesBelow(head, link)) add(path, touched.has(path) ? path : undefined);
    const former = formerLinks.get(link);
    if (former === undefined || isWithin(link, former)) continue;
    for (const path of sourcesBelow(base, former)) add(link + path.slice(former.length), path);
  }

  const steady = links
    .map((link) => [link, realPathIn(head, link)] as const)
    .filter(([link, target]) => !touched.has(link) && !isOutside(target) && !isWithin(link, target));
  let paths = [...touched].filter((path) => /\.(?:rs|toml|lock)$/.test(path));
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    paths = steady.flatMap(([link, target]) =>
      paths.flatMap((path) => {
        const alias = link + path.slice(target.length);
        if (!isWithin(path, target) || replacements.has(alias)) return [];
        add(alias, origins.get(path) ?? path);
        return alias;
      }),
    );
  }
  return replacements.size === 0
    ? change
    : { base: new OverlayTree(base, replacements), head, files: [...files.values()] };
}

function sourcesBelow(tree: FileTree, folder: string): string[] {
  return ['.rs', '.toml', '.lock'].flatMap((suffix) => filesBelow(tree, folder, suffix));
}
