// Finds a file in its crate's module tree, and the items in it that a request selects.
import { tokensOfBody } from '../resolve/bodies.js';
import type { ConstDef, FnDef, ItemDef } from '../resolve/defs.js';
import { ensureExpanded, expandUntil } from '../resolve/item-macros.js';
import { membersOf } from '../resolve/members.js';
import { openFile } from '../resolve/open-file.js';
import { forEachInline, type Import, type Scope } from '../resolve/scope.js';
import { type Doubt, reaches } from '../resolve/unread/doubt.js';
import type { World } from '../resolve/world.js';
import type { Span, Token } from '../syntax/tokens.js';
import { isWithin } from '../vfs/paths.js';
import type { FileRequest, Selection } from './request.js';

export type Located = ItemDef | Import;

/** `members`: only the bodies that may look up a method, a field or `Type::item`. */
export type Interest = 'members' | 'everything';

/** The scopes that hold the file's items, in the first target that has it. */
export function scopesOfFile(world: World, { path, crates }: FileRequest): readonly Scope[] {
  for (const isExhaustive of [false, true]) {
    for (const info of crates) {
      const crate = world.crate(info);
      if (isExhaustive) expandUntil(crate, () => crate.files.has(path));
      const scopes = openFile(crate, path);
      if (scopes.length > 0) return scopes;
    }
  }
  return [];
}

/** For a file that `scopesOfFile` did not find: whether code that cannot be read may declare its module. */
export function mayBeHidden(world: World, { path, crates }: FileRequest): boolean {
  const hides = ({ folders: { children }, unreadNames }: Scope): boolean => {
    if (!isWithin(path, children)) return false;
    const [name = ''] = path.slice(children === '' ? 0 : children.length + 1).split(/\/|\.rs$/);
    return unreadNames.some((doubt) => mayDeclareModule(doubt, name));
  };
  return crates.some((info) => world.crate(info).modules.some(hides));
}

function mayDeclareModule(doubt: Doubt, name: string): boolean {
  if (doubt.cause.kind === 'missing-module' || doubt.cause.kind === 'generated-code') return false;
  const mentions = (token: Token): boolean =>
    token.kind === 'group'
      ? token.tokens.some(mentions)
      : token.kind === 'str'
        ? token.text.includes(name)
        : token.text === name;
  return reaches(doubt, name) && (doubt.types?.some(mentions) ?? true);
}

/** The items with source text in the file, including those that macros wrap or write. */
export function itemsIn(scopes: readonly Scope[], file: FileRequest, interest: Interest): Located[] {
  const items: Located[] = [];
  const isAll = interest === 'everything';
  const add = (def: ItemDef): void => {
    const hasMembers = def.kind === 'impl' || def.kind === 'trait';
    if (!(isAll || hasMembers || hasBody(def)) || !isSelected(def.item.tokens, file)) return;
    if (isAll || (hasBody(def) && mayAccessMember(def))) items.push(def);
    if (hasMembers) membersOf(def).all.forEach(add);
  };
  const visit = (scope: Scope): void => {
    ensureExpanded(scope);
    for (const imported of isAll ? [...[...scope.imports.values()].flat(), ...scope.globs] : [])
      if (typeof imported.source !== 'string' && isSelected(imported.source.segments, file)) items.push(imported);
    scope.defs.forEach(add);
  };
  for (const scope of scopes) forEachInline(scope, visit);
  return items;
}

export function hasBody(item: Located): item is FnDef | ConstDef {
  return 'kind' in item && (item.kind === 'fn' || item.kind === 'const');
}

/** A dot outside a number, a path or a macro call. Large tables have none, and are not worth parsing. */
const MEMBER_ACCESS = /\.(?<!(?<![\w.])\d[\d_]{0,40}\.(?=\d))|::|!/;

function mayAccessMember(def: FnDef | ConstDef): boolean {
  const mayHide = (token: Token): boolean =>
    token.mark !== undefined ||
    (token.kind === 'group' && token.text.length !== 1) ||
    MEMBER_ACCESS.test(token.file.text.slice(token.start, token.end));
  return tokensOfBody(def).some(mayHide);
}

/** Whether any token that the author wrote in the file is selected. */
function isSelected(tokens: readonly Token[], file: FileRequest): boolean {
  return tokens.some((token) => {
    const isWritten = !token.mark && (token.kind !== 'group' || token.text.length === 1);
    if (!isWritten) return token.kind === 'group' && isSelected(token.tokens, file);
    return token.file.path === file.path && touches(token, file.selection);
  });
}

export function touches({ file, start, end }: Span, selection: Selection): boolean {
  if (selection === 'all') return true;
  const { lines, names } = selection;
  if (lines.some(({ first, last }) => start < file.startOfLine(last + 1) && end > file.startOfLine(first))) return true;
  const text = names.length > 0 ? file.text.slice(start, end) : '';
  return names.some((name) => text.includes(name));
}
