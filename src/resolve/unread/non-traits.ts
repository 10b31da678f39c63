// Evidence, from how a module uses an imported name, that the name is no trait. It spares reading the crate behind it.
import type { GenericsNode, ImplItem, Item, TypeNode } from '../../syntax/ast.js';
import type { Token } from '../../syntax/tokens.js';
import { memoize } from '../../util/memoize.js';
import type { Import, Scope } from '../scope.js';
import { variantsOf } from '../variants.js';

export function isProvablyNoTrait(imported: Import, name: string): boolean {
  if (typeof imported.source === 'string' || name === '_' || !imported.scope.crate.inProject) return false;
  const original = imported.source.segments.at(-1)?.text ?? name;
  // A trait may share its name with a macro or a function, but then it is spelt as traits are.
  if (/^[a-z_]|^[A-Z0-9_]{3,}$/.test(original) && isUsedAsMacroOrValue(imported, name)) return true;
  return (imported.scope.imports.get(name)?.length ?? 0) === 1 && namesUsedAsTypes(imported.scope).has(name);
}

function isUsedAsMacroOrValue({ source }: Import, name: string): boolean {
  const text = typeof source === 'string' ? '' : (source.segments.at(-1)?.file.text ?? '');
  const isSpeltAsConstant = /^[A-Z0-9]+(?:_[A-Z0-9]+)+$/.test(name);
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const before = text.slice(Math.max(0, at - 2), at);
    if (/[\w.:]$/.test(before)) continue;
    if (isSpeltAsConstant && /[(&]$|[=>] $/.test(before)) return true;
    if (before === '#[' || /^(?:[!(.]|\s+\.)/.test(text.slice(at + name.length, at + name.length + 40))) return true;
  }
  return false;
}

const namesUsedAsTypes = memoize((scope: Scope): ReadonlySet<string> => {
  const names = new Set<string>();
  // Before edition 2021 a bare trait is a type too, though only where a type may be unsized.
  const looksInside = scope.crate.edition >= 2021;
  const note = (type: TypeNode | undefined, ...owners: readonly { generics: GenericsNode }[]): void => {
    if (type?.kind === 'ref' && looksInside) note(type.inner, ...owners);
    if (type?.kind !== 'path' || type.path.qualifier || type.path.global) return;
    const [only, second] = type.path.segments;
    const isParam = owners.some(({ generics }) => generics.params.some(({ name }) => name === only?.name.text));
    if (!only || second || isParam) return;
    names.add(only.name.text);
    if (looksInside) for (const argument of only.args?.types ?? []) note(argument, ...owners);
  };
  const noteItem = (item: Item, ...outer: readonly ImplItem[]): void => {
    if (item.kind === 'fn')
      for (const type of [item.output, ...item.params.map((param) => param.type)]) note(type, item, ...outer);
    else if (item.kind === 'const' || item.kind === 'static') note(item.type, ...outer);
    else if (item.kind === 'type' && looksInside) note(item.type, item, ...outer);
    else if (item.kind === 'impl') {
      if (looksInside) note(item.selfType, item);
      for (const member of item.items) noteItem(member, item);
    }
  };
  for (const def of scope.defs) {
    if (def.kind !== 'adt') noteItem(def.item);
    else
      for (const variant of variantsOf(def) ?? [])
        for (const field of variant.fields.slice(0, looksInside ? undefined : -1)) note(field.node.type, def.item);
  }
  return names;
});

/** The names that follow `fn` in the tokens. */
export function methodNamesIn(tokens: readonly Token[], names = new Set<string>()): Set<string> {
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'group') methodNamesIn(token.tokens, names);
    else if (tokens[index - 1]?.text === 'fn') names.add(token.text);
  }
  return names;
}
