// Evidence, from how a module uses an imported name, that the name is no trait. It spares reading the crate behind it.
import type { GenericsNode, ImplItem, Item, TypeNode, UseLeaf } from '../../syntax/ast.js';
import type { Token } from '../../syntax/tokens.js';
import { memoize } from '../../util/memoize.js';
import type { Import, Scope } from '../scope.js';
import { variantsOf } from '../variants.js';

/** The module's declarations use the name as a type. */
export function isProvablyNoTrait(imported: Import, name: string): boolean {
  if (!isNamedInProject(imported, name)) return false;
  return (imported.scope.imports.get(name)?.length ?? 0) === 1 && namesUsedAsTypes(imported.scope).has(name);
}

/**
 * A trait may share its name with a macro or a value, but then it is spelt as traits are. That is a convention and no
 * proof, so it is asked only of other crates' names.
 */
export function isMacroOrValue(imported: Import, name: string): boolean {
  const original = isNamedInProject(imported, name) ? imported.source.segments.at(-1) : undefined;
  if (!original || !/^[a-z_]|^[A-Z0-9_]{3,}$/.test(original.text)) return false;
  const { crate } = imported.scope;
  const { items } = crate.world.parse(crate, original.file.path, original.file.text).parsed;
  return items.some(({ tokens }) => hasUseAsMacroOrValue(tokens, name, undefined));
}

function isNamedInProject(imported: Import, name: string): imported is Import & { source: UseLeaf } {
  return typeof imported.source !== 'string' && name !== '_' && imported.scope.crate.inProject;
}

/** `opening` is the delimiter around the tokens, with the `#` of an attribute. */
function hasUseAsMacroOrValue(tokens: readonly Token[], name: string, opening: string | undefined): boolean {
  return tokens.some((token, index) => {
    const before = index === 0 ? opening : tokens[index - 1]?.text;
    if (token.kind === 'group') {
      const isAttribute = before === '#' && token.text === '[';
      const mayHoldName = token.file.text.slice(token.start, token.end).includes(name);
      return mayHoldName && hasUseAsMacroOrValue(token.tokens, name, isAttribute ? '#[' : token.text);
    }
    const after = tokens[index + 1]?.text ?? '';
    if (token.kind !== 'ident' || token.text !== name || after === '::' || NO_USE_OF_AN_IMPORT.has(before))
      return false;
    const isConstant = /^[A-Z0-9]+(?:_[A-Z0-9]+)+$/.test(name) && BEFORE_A_VALUE.has(before);
    return isConstant || before === '#[' || after === '!' || after === '(' || after === '.';
  });
}

const NO_USE_OF_AN_IMPORT: ReadonlySet<string | undefined> = new Set(['.', '::', 'fn', '$']);
const BEFORE_A_VALUE: ReadonlySet<string | undefined> = new Set(['(', '&', '=', '=>', '==', '!=', '<=', '>=']);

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
