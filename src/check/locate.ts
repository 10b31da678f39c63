// Finds a file in its crate's module tree, and the bodies in it that a request selects.
import { ensureCollected } from '../resolve/collect.js';
import type { Crate } from '../resolve/crate.js';
import type { ConstDef, FnDef, ItemDef } from '../resolve/defs.js';
import { ensureExpanded, expandUntil } from '../resolve/item-macros.js';
import { membersOf } from '../resolve/members.js';
import type { Scope } from '../resolve/scope.js';
import type { World } from '../resolve/world.js';
import type { Span, Token } from '../syntax/tokens.js';
import type { FileRequest, Selection } from './request.js';

/** The scopes that hold the file's items, in the first target that has it. */
export function scopesOfFile(world: World, { path, crates }: FileRequest): readonly Scope[] {
  for (const search of [descend, (root: Scope): void => expandUntil(root.crate, () => root.crate.files.has(path))]) {
    for (const info of crates) {
      const crate: Crate = world.crate(info);
      if (!crate.files.has(path)) search(crate.root, path);
      const scopes = crate.files.get(path);
      if (scopes) return scopes;
    }
  }
  return [];
}

/** Reads only the modules on the usual way to the file. */
function descend(scope: Scope, path: string): void {
  ensureCollected(scope);
  const leadsThere = ({ source, folders }: Scope): boolean =>
    source.kind === 'file'
      ? source.candidates.some((each) => each === path || path.startsWith(each.replace(/(\/mod)?\.rs$/, '/')))
      : path.startsWith(`${folders.children}/`);
  if (scope.crate.files.has(path)) return;
  if (!scope.children.some(leadsThere)) ensureExpanded(scope);
  for (const child of scope.children.filter(leadsThere)) descend(child, path);
}

/** The functions and constants with source text in the file, including those that macros wrap or write. */
export function bodiesIn(scopes: readonly Scope[], file: FileRequest): (FnDef | ConstDef)[] {
  const bodies: (FnDef | ConstDef)[] = [];
  const add = (def: ItemDef): void => {
    if (def.kind === 'adt' || def.kind === 'alias' || !isSelected(def.item.tokens, file)) return;
    if (def.kind === 'impl' || def.kind === 'trait') membersOf(def).all.forEach(add);
    else bodies.push(def);
  };
  const visit = (scope: Scope): void => {
    ensureExpanded(scope);
    scope.defs.forEach(add);
    for (const child of scope.children) if (child.source.kind === 'inline') visit(child);
  };
  scopes.forEach(visit);
  return bodies;
}

/** Whether any token that the author wrote in the file is selected. */
function isSelected(tokens: readonly Token[], file: FileRequest): boolean {
  return tokens.some((token) => {
    const isWritten = !token.mark && (token.kind !== 'group' || token.text.length === 1);
    if (!isWritten) return token.kind === 'group' && isSelected(token.tokens, file);
    return token.file.path === file.path && touches(token, file.selection);
  });
}

function touches({ file, start, end }: Span, selection: Selection): boolean {
  if (selection === 'all') return true;
  const { lines, names } = selection;
  if (lines.some(({ first, last }) => start < file.startOfLine(last + 1) && end > file.startOfLine(first))) return true;
  const text = names.length > 0 ? file.text.slice(start, end) : '';
  return names.some((name) => text.includes(name));
}
