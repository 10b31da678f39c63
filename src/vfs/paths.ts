import { posix } from 'node:path';

/** Joins and normalises paths of a `FileTree`. A result outside the tree starts with `..` or is absolute. */
export function joinPath(folder: string, path: string): string {
  const relative = path.replaceAll('\\', '/');
  const joined = posix.normalize(isAbsolute(relative) || folder === '' ? relative : `${folder}/${relative}`);
  return joined === '.' || joined === './' ? '' : joined.replace(/(.)\/$/, '$1');
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || isAbsolute(path);
}

/** True for the folder itself too. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '' ? !isOutside(path) : path === folder || path.startsWith(`${folder}/`);
}

/** The folder and those above it, nearest first, as far as the path names them. */
export function ancestorsOf(folder: string): string[] {
  const ancestors = [folder];
  for (let current = folder; current !== '' && nameOf(current) !== '..'; ancestors.push(current)) {
    current = folderOf(current);
    if (current === '' && isOutside(folder)) break;
  }
  return ancestors;
}

function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?\//.test(path);
}
